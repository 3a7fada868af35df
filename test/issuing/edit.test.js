import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { editList } from '../../plugins/issuing/list-editor/index.ts';

const editBytes = (bytes, changes, unsetDefaults) =>
  Buffer.from(
    editList('list.yaml', bytes, () => ({
      entries: new Map(Object.entries(changes).map(([index, change]) => [Number(index), change])),
      unsetDefaults,
    })),
  );
const edit = (text, ...rest) => editBytes(Buffer.from(text), ...rest).toString();

const revoke = { set: { revoked: 'Oops' } };
const undo = { unset: ['revoked'] };
const seal = { set: { id: 'x', earner: 'e' }, unset: ['email'] };
const erase = { replace: { id: 'x', erased: true } };
const remove = { remove: true };
const stub = '{ id: x, erased: true }';

// prettier-ignore
test.each([
  ['a bare address', '- a@x.org # hi\n\n- b@x.org\n', { 0: revoke }, '- email: a@x.org # hi\n  revoked: Oops\n\n- b@x.org\n'],
  ['a quoted mailbox, without a last line end', "awards:\n-   'A <a@x.org>'", { 0: revoke }, "awards:\n-   email: 'A <a@x.org>'\n    revoked: Oops"],
  ['an entry that ends in block text', '- narrative: |\n    # a\n\n# b\n- b@x.org\n', { 0: revoke }, '- narrative: |\n    # a\n  revoked: Oops\n\n# b\n- b@x.org\n'],
  ['a flow map', '- {email: a@x.org,} # hi\n', { 0: revoke }, '- {email: a@x.org, revoked: Oops,} # hi\n'],
  ['a flow list', '[a@x.org, email: b@x.org]', { 0: revoke, 1: revoke }, '[{ email: a@x.org, revoked: Oops }, { email: b@x.org, revoked: Oops }]'],
  ['a single address', 'awards: a@x.org\nbadge: b\n', { 0: revoke }, 'awards: { email: a@x.org, revoked: Oops }\nbadge: b\n'],
  ['keys in capitals', 'Awards:\n  - REVOKED: old # why\n', { 0: revoke }, 'Awards:\n  - REVOKED: Oops # why\n'],
  ['an empty value', '- revoked: # why\n  name: A\n', { 0: revoke }, '- revoked: Oops # why\n  name: A\n'],
  ['an entry after an empty item', '-\n- name: A\n', { 1: revoke }, '-\n- name: A\n  revoked: Oops\n'],
  ['the key beside the dash', '- revoked: x\n  name: A\n', { 0: undo }, '- name: A\n'],
  ['a key with a comment', '- name: A\n  revoked: x # why\n', { 0: undo }, '- name: A\n  # why\n'],
  ['the only key', '- revoked: x\n- b@x.org\n', { 0: undo }, '- {}\n- b@x.org\n'],
  ['flow keys', '- { a: b, revoked: x }\n- { revoked: x, a: b }\n', { 0: undo, 1: undo }, '- { a: b }\n- { a: b }\n'],
  ['an address, in place', '- email: a@x.org # hi\n  name: A\n', { 0: seal }, '- id: x # hi\n  earner: e\n  name: A\n'],
  ["an entry's comments, and no others", '# head\n- b@x.org # b\n  # b too\n# a\n- name: A # a\n  # a\n# c\n- c@x.org\n', { 1: erase }, `# head\n- b@x.org # b\n  # b too\n- ${stub}\n# c\n- c@x.org\n`],
  ["an entry below the file's heading", '# head\n- a@x.org\n', { 0: erase }, `# head\n- ${stub}\n`],
  ['an entry below a disabled one', 'awards:\n  # - b@x.org\n  - a@x.org\n', { 0: erase }, `awards:\n  # - b@x.org\n  - ${stub}\n`],
  ['comments in a flow list', '[\n  # a\n  a@x.org, # a\n  b@x.org # b\n]', { 0: erase }, `[\n  ${stub},\n  b@x.org # b\n]`],
  ['a single entry', 'awards:\n  name: A # a\nbadge: b\n', { 0: erase }, `awards: ${stub}\nbadge: b\n`],
  ['neighbours', '- a@x.org\n- b@x.org\n- c@x.org\n', { 0: remove, 1: remove }, '- c@x.org\n'],
  ['the only entry', '# head\n- a@x.org\n', { 0: remove }, '# head\n'],
  ['an entry that another merges', '- &a {name: A, badge: b}\n- <<: *a\n  name: B\n', { 0: erase }, `- ${stub}\n- badge: b\n  name: B\n`],
  ['a merged entry, alone', '- &a {name: A}\n- <<: *a\n', { 0: revoke }, '- &a {name: A, revoked: Oops}\n- name: A\n'],
  ['a key that comes by merge', '- &a {revoked: x, name: A}\n- <<: *a\n', { 1: undo }, '- &a {revoked: x, name: A}\n- name: A\n'],
  ['an entry whose value has an alias', '- evidence: &e [u, v]\n- evidence: *e\n', { 0: erase }, `- ${stub}\n- evidence: [u, v]\n`],
  ['beside an alias, which stays', '- evidence: &e [u]\n- evidence: *e\n', { 0: revoke }, '- evidence: &e [u]\n  revoked: Oops\n- evidence: *e\n'],
  ['an aliased address', '- email: &m a@x.org\n- *m\n', { 0: seal, 1: seal }, '- id: x\n  earner: e\n- id: x\n  earner: e\n'],
])('edits %s', (_, before, changes, after) => {
  expect(edit(before, changes)).toBe(after);
});

test('drops defaults with the entry that they described', () => {
  const before = 'Email: a@x.org # hers\nbadge: b\nawards:\n  - issued: 2026-05-04\nname: A';
  expect(edit(before, { 0: erase }, ['email', 'name'])).toBe(`badge: b\nawards:\n  - ${stub}\n`.trimEnd());
});

describe.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('keeps %s', (_, encode) => {
  test.each(['\n', '\r\n', '\r', '\r\r\n'])('with %j, with and without a byte-order mark', (end) => {
    for (const mark of ['', '\uFEFF']) {
      const file = (text) => encode(mark + text.replaceAll('\n', end));
      const edited = editBytes(file('- Zoë 🤖 <z@x.org>\n# é\n- b@x.org\n'), { 0: revoke, 1: erase });
      expect(edited).toEqual(file(`- email: Zoë 🤖 <z@x.org>\n  revoked: Oops\n- ${stub}\n`));
    }
  });
});

test('any text is written so that it reads back the same', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc.constantFrom('null', '1e3', 'a: b', 'a #b', 'a:'),
  );
  fc.assert(
    fc.property(texts, (revoked) => {
      const edited = edit('- name: A\n- { name: A }\n', { 0: { set: { revoked } }, 1: { set: { revoked } } });
      expect(parse(edited).map((entry) => entry.revoked)).toEqual([revoked, revoked]);
    }),
  );
});

test('refuses an edit that would alter another value', () => {
  // `|+` keeps the blank lines after the text, and the new key would come before them.
  expect(() => edit('- narrative: |+\n    a\n\n- b@x.org\n', { 0: revoke })).toThrow(
    /list\.yaml.*without altering/,
  );
});
