import { expect, test } from 'vitest';
import { badge, brief, entry, list, listFile, load, loadAward, problemsOf } from './load.js';

const schemaFile = 'content/extensions/lab.yaml';
const lab = {
  [schemaFile]: `type: object
definitions: {count: {type: integer, minimum: 42}}
properties:
  otherProperty: {$ref: '#/definitions/count'}
  code: {type: string}
  passed: {type: boolean}
  level: {enum: [1, 2, top]}
  runs: {type: array, items: {properties: {seconds: {type: number}}, additionalProperties: false}}
`,
};
const using = (value) => ({ ...lab, ...badge(`extensions:\n  lab:\n    ${value}`) });

test('values get the types that their schema asks for', async () => {
  const { badges } = await load(
    using('{otherProperty: 42, code: 007, passed: yes, level: 2, runs: {seconds: 1.5}}'),
  );
  expect(badges[0].extensions.own[0].value).toEqual({
    otherProperty: 42,
    code: '007',
    passed: true,
    level: 2,
    runs: [{ seconds: 1.5 }],
  });
});

test.each([
  ['first-robot.md:6 bad-extension-value', 'otherProperty must be at least 42', using('otherProperty: 41')],
  [
    'first-robot.md:6 bad-extension-value',
    'must be a whole number, not "many"',
    using('otherProperty: many'),
  ],
  ['first-robot.md:7 bad-extension-value', 'Did you mean "seconds"', using('runs:\n    - second: 1')],
  ['first-robot.md:6 reserved-key', '"type"', using('type: Assertion')],
  ['first-robot.md: bad-yaml', 'holds itself', using('a: &a {b: *a}')],
  ['first-robot.md:6 address-in-text', 'ada@', using('{private: yes, code: ada@example.org}')],
  ['first-robot.md:6 address-in-text', 'ada@', using('ada@example.org: x')],
  [
    'spring.yaml:5 address-in-text',
    'ada@',
    entry('extensions: {applyLink: "https://example.org/?ada%40example.org"}'),
  ],
  ['first-robot.md:4 unknown-extension', 'Did you mean "applyLink"', badge('extensions: {applylink: x}')],
  ['first-robot.md:4 bad-license', 'CC-BY-SA', badge('extensions: {licence: CC BY 3.0}')],
  ['first-robot.md:4 bad-url', 'web address', badge('endorsements: javascript:x')],
  ['first-robot.md:5 duplicate-key', 'location', badge('location: A\nextensions: {location: B}')],
  [
    'lab.yaml:3 bad-extension-schema',
    'minimum must be a number',
    { ...using('a: 1'), [schemaFile]: 'properties:\n  a:\n    minimum: few' },
  ],
  ['lab.yaml:1 bad-extension-schema', 'resolve', { [schemaFile]: '$ref: other.json' }],
  ['lab.yaml:1 bad-extension-schema', 'keys with values', { [schemaFile]: '' }],
  ['lab.json:2 bad-yaml', 'not valid', { 'content/extensions/lab.json': '{\n"a": 1 "b": 2\n}' }],
  ['license.json: duplicate-name', 'standard', { 'content/extensions/license.json': '{}' }],
  ['a.yaml:1 missing-key', 'subject', { 'content/endorsements/a.yaml': 'issued: 2026-05-04' }],
  [
    'a.yaml:3 address-in-text',
    'ada@',
    { 'content/endorsements/a.yaml': 'issued: 2026-05-04\nsubject: urn:a:b\ncomment: ada@example.org' },
  ],
])('%s says %s', async (where, words, files) => {
  const problems = await problemsOf(files);
  expect(brief(problems)).toEqual([where]);
  expect(problems[0].message + problems[0].remedy).toContain(words);
});

test.each([
  ['http://json-schema.org/draft-04/schema#', { minimum: 1, exclusiveMinimum: true }],
  [undefined, { minimum: 1, exclusiveMinimum: true }],
  ['http://json-schema.org/draft-06/schema#', { exclusiveMinimum: 1 }],
  ['https://json-schema.org/draft/2019-09/schema', { exclusiveMinimum: 1 }],
  ['https://json-schema.org/draft/2020-12/schema', { exclusiveMinimum: 1 }],
])('a schema in %s is enforced', async ($schema, a) => {
  const schema = JSON.stringify({ $schema, properties: { a } }, null, '\t');
  const problems = await problemsOf({
    'content/extensions/lab.json': schema,
    ...badge('extensions: {lab: {a: 1}}'),
  });
  expect(problems.map(({ message }) => message)).toEqual(['a must be more than 1.']);
});

test("an entry's extension replaces only the default of its name", async () => {
  const entries = list('- {email: ada@example.org, extensions: {license: cc0}}')[listFile];
  const { extensions } = await loadAward({
    [listFile]: `extensions: {licence: CC-BY, location: Hall}\n${entries}`,
  });
  expect(extensions).toMatchObject({ license: { id: 'CC-0' }, location: { name: 'Hall' } });
});
