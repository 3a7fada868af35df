import { expect, test } from 'vitest';
import { pinpoint } from '../../plugins/storage/problems.ts';
import { formatHmailto } from '../../plugins/formats/identity.ts';
import { siteYaml } from '../support/site.js';
import { badge, badgeFile, brief, entry, list, listFile, load, loadAward } from './load.js';

test('a small site gets the defaults', async () => {
  const { site, badges, awards, warnings } = await load({
    'content/site.yaml': siteYaml('https://EXAMPLE.org/club'),
  });
  const url = 'https://example.org/club/';
  expect(site).toMatchObject({
    url,
    preview: false,
    language: 'en',
    timezone: 'UTC',
    pageSize: 50,
    issuer: { url },
  });
  expect(badges).toMatchObject([
    { priority: 0.5, archived: false, numberedCriteria: ['Build it.', 'Show it.'] },
  ]);
  expect(pinpoint(awards[0].place)).toEqual({ file: listFile, line: 4 });
  expect(warnings).toEqual([]);
});

test("a url given by the caller replaces the site's", async () => {
  expect((await load({}, { url: 'http://localhost:8080' })).site).toMatchObject({
    url: 'http://localhost:8080/',
    preview: true,
  });
});

test('scalars keep the text that was typed', async () => {
  const { site, badges, awards } = await load({
    'content/site.yaml':
      'url: https://example.org\nidSeed: 12e45678\nlanguage: no\nissuer: {name: 007, email: a@example.org}',
    ...badge('version: 1.10\ntags: [2026, 0x1F, "", true]\npriority: "0.8"\narchived: YES\nimage:'),
    ...entry('name: no', 'id: 0012', 'listed: Yes', 'narrative: ""', 'expires: ~', 'revoked: False'),
  });
  expect(site).toMatchObject({ idSeed: '12e45678', language: 'no', issuer: { name: '007' } });
  expect(badges[0]).toMatchObject({
    version: '1.10',
    tags: ['2026', '0x1F', 'true'],
    priority: 0.8,
    archived: true,
  });
  expect(awards[0]).toMatchObject({
    name: 'no',
    id: '0012',
    listed: true,
    narrative: undefined,
    revoked: undefined,
  });
});

test('shorthands stand for lists and entries', async () => {
  const { badges } = await load({
    ...badge(
      'tags: a, b, a\nlocation: Hall 2\nlanguage: PT_br\nalignment: {name: N, url: "https://example.org/n"}\nrelated: [other, "https://example.org/b.json"]',
    ),
    'content/badges/other.md': badge('priority: 0\nlocation: {latitude: -1.5, longitude: 0}')[badgeFile],
  });
  expect(badges[0]).toMatchObject({
    tags: ['a', 'b'],
    language: 'pt-BR',
    location: { name: 'Hall 2' },
    alignment: [{ name: 'N', url: 'https://example.org/n' }],
    related: [{ badge: { slug: 'other' } }, { url: 'https://example.org/b.json' }],
  });
  expect(badges[1].location).toEqual({ geo: { latitude: -1.5, longitude: 0 } });
});

test.each([
  ['Ada Example <ADA@example.org>', 'ada@example.org', 'Ada Example'],
  [`'"Example, Ada" <ada@example.org>'`, 'ada@example.org', 'Example, Ada'],
  ['ada@example.org <ada@example.org>', 'ada@example.org', undefined],
  ['jo\u0308rg@example.org', 'j\u00f6rg@example.org', undefined],
  ['mailto:ada@example.org\u200e', 'ada@example.org', undefined],
  ["o'neil+x@example.org", "o'neil+x@example.org", undefined],
  ['李明 <李明@例子.example>', '李明@例子.example', '李明'],
])('reads the entry %s', async (typed, email, name) => {
  expect(await loadAward(list(`- ${typed}`))).toMatchObject({ email, name });
});

test.each([
  ['a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['blank lines first', (text) => `\n\n${text}`],
])('reads files saved with %s', async (_, save) => {
  const award = await loadAward({
    [badgeFile]: save(badge()[badgeFile]),
    [listFile]: save(entry('name: Åsa 李')[listFile]),
  });
  expect(award).toMatchObject({ name: 'Åsa 李', badge: { criteria: '1. Build it.\n2. Show it.' } });
});

test('a bare list can share keys by merging, and comes out newest first', async () => {
  const { awards } = await load({
    [listFile]:
      '- &a {id: old, badge: first-robot, issued: 2026-01-01, email: a@example.org}\n-\n- {<<: *a, id: new, issued: 2026-02-01}',
  });
  expect(awards.map(({ id, place }) => [id, place.line])).toEqual([
    ['new', 3],
    ['old', 1],
  ]);
});

test('a sealed entry is the same award without its address', async () => {
  const { id, recipient, earner } = await loadAward(entry());
  const sealed = await loadAward(
    list(`- id: ${id}\n  recipient: ${formatHmailto(recipient)}\n  earner: ${earner}\n  revoked: A mistake`),
  );
  expect(sealed).toMatchObject({ id, recipient, earner, email: undefined, revoked: { reason: 'A mistake' } });
});

test('private evidence stays behind', async () => {
  const award = await loadAward(
    entry(
      'evidence:',
      '- https://example.org/a',
      '- {name: Mail from ada@example.org, private: yes}',
      '- {name: Log, meets: [2, 1]}',
    ),
  );
  expect(award.evidence).toEqual([
    { url: 'https://example.org/a', meets: [] },
    { name: 'Log', meets: [1, 2] },
  ]);
});

test("hidden files, editors' leavings and empty lists are passed over", async () => {
  const names = ['awards/.a.yaml', 'awards/a.yaml~', 'awards/#a.yaml#', 'badges/._a.md', 'badges/README.md'];
  const leavings = Object.fromEntries(names.map((name) => [`content/${name}`, '{']));
  expect(await load({ ...leavings, 'content/awards/empty.yaml': '# Soon\n' })).toMatchObject({
    warnings: [],
  });
});

test.each([
  ['spring.yaml:2 future-date', list('- a@example.org\n- b@example.org'), '2026-05-03'],
  ['site.yaml:1 http-url', { 'content/site.yaml': siteYaml('http://example.org/') }],
  ['site.yaml:1 private-url', { 'content/site.yaml': siteYaml('https://192.168.1.2/') }],
  ['site.yaml: no-id-seed', { 'content/site.yaml': siteYaml().replace(/idSeed.*/, '') }],
  ['more.csv: ignored-file', { 'content/awards/more.csv': 'a,b' }],
  ['spring.yaml:5 cut-text', entry('narrative: Came in at #1')],
])('warns: %s', async (expected, files, today = '2027-01-01') => {
  expect(brief((await load(files, { now: new Date(today) })).warnings)).toEqual([expected]);
});
