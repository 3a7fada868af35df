import { expect, test } from 'vitest';
import { loadCatalog } from '../../../plugins/content/index.ts';
import { move } from '../../../plugins/issuing/move.ts';
import { repository, run, siteYaml } from '../../support/site.js';
import { brief, list, listFile, problemsIn } from '../load.js';
import { ledgerFile, published, record } from './published.js';

test('a ledger in the first format is read as it is, and gains the facts that it lacks', async () => {
  const text = `# What Badgewright has published. Commit this file, and leave its editing to the commands.
version 1
site https://badges.example.org/club/ seed=b461b283
former https://old.example.org/
badge first-robot
award ada badge=first-robot date=2026-05-04 issued=2026-05-03T22:00:00Z salt=pepper hash=ebe41303590c450d254bbeacc4ccf12cf6690106fe8ec1fca9349c7a890e3e30 index=7
`;
  const site = (await published()).write({ [ledgerFile]: text });
  expect(await record(site, { frozen: true })).toMatchObject({
    warnings: [],
    awards: [{ recipient: { salt: 'pepper' } }],
  });
  await record(site);
  expect(site.read(ledgerFile).replace(/ criteria=\w{8}/, '')).toBe(text);
  await record(site.edit(listFile, '05-04', '05-05'));
  expect(site.read(ledgerFile)).toMatch(/date=2026-05-05 .* index=7\n/);
});

test("the example's ledger is up to date", async () => {
  expect((await loadCatalog(repository, { frozen: true, checkImages: false })).awards).not.toEqual([]);
});

const untidy = {
  'CRLF and a byte-order mark': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'repeated and unsorted lines': (text) => (text + text).split('\n').reverse().join('\n'),
  'conflict markers': (text) =>
    text.replace(
      /(award a .*\n)(award b .*\n)/,
      '<<<<<<< HEAD\n$1||||||| base\nbadge gone\n=======\n$2>>>>>>> other\n',
    ),
};

test.each(Object.keys(untidy))('a ledger with %s loses nothing, and passes a frozen build', async (name) => {
  const site = await published(list('- {id: a, email: a@example.org}\n- {id: b, email: b@example.org}'));
  const clean = site.read(ledgerFile);
  site.write({ [ledgerFile]: untidy[name](clean) });
  expect(site.read(ledgerFile)).not.toBe(clean);
  expect(await problemsIn(site, { frozen: true })).toEqual([]);
  expect((await loadCatalog(site.root)).ledgerUpdate ?? clean).toBe(clean);
  expect(await problemsIn(site.write({ [listFile]: null }))).toHaveLength(2);
});

test.each([
  ['version 1', 'version 2\nsomething new', 'ledger.lock: newer-ledger'],
  [/.{9}\n$/, '', 'ledger.lock:5 bad-ledger'],
  [/.*/s, '', 'ledger.lock: bad-ledger'],
])('an unreadable ledger stops all but a preview: %s', async (from, to, expected) => {
  const site = (await published()).edit(ledgerFile, from, to);
  expect(brief(await problemsIn(site, { ledger: false }))).toEqual([expected]);
  expect(await problemsIn(site, { url: 'http://localhost/' })).toEqual([]);
});

test('git merges branches that add awards, and an erasure on one of them wins', async () => {
  const site = await published({ 'content/.gitattributes': '*.png binary' });
  expect(site.read('content/.gitattributes')).toBe('*.png binary\nledger.lock merge=union\n');
  async function git(...args) {
    const settings = [
      '-c',
      'user.name=Example',
      '-c',
      'user.email=test@example.org',
      '-c',
      'commit.gpgsign=false',
    ];
    expect(await run('git', [...settings, ...args], { cwd: site.root })).toMatchObject({ status: 0 });
  }
  async function commit(files) {
    await record(site.write(files));
    await git('add', '.');
    await git('commit', '-m', 'Award');
  }
  const award = (id) => ({
    [`content/awards/${id}.yaml`]: list(`- {id: ${id}, email: ${id}@example.org}`)[listFile],
  });
  await git('init', '-b', 'main');
  await commit({});
  await git('switch', '-c', 'other');
  await commit({ ...award('bea'), ...list('- {id: ada, erased: true}') });
  await git('switch', 'main');
  await commit(award('cy'));
  await git('merge', 'other', '-m', 'Merge');

  expect(await problemsIn(site, { frozen: true })).toEqual([]);
  await record(site);
  expect(site.read(ledgerFile).match(/^(award|erased) \w+/gm)).toEqual([
    'award bea',
    'award cy',
    'erased ada',
  ]);
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['a byte-order mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('moving changes only the url of a site.yaml with %s', async (_, encode) => {
  const settings = (url) => encode(siteYaml(`${url}   # für immer`, '  url: https://example.org/\n'));
  const site = await published({ 'content/site.yaml': settings('https://a.example.org/') });
  expect((await move(site.workspace, 'https://b.example.org/')).formerUrls).toEqual([
    'https://a.example.org/',
  ]);
  expect(site.bytes('content/site.yaml')).toEqual(settings('https://b.example.org/'));
  expect(await problemsIn(site, { frozen: true })).toEqual([]);
  expect((await move(site.workspace, 'https://a.example.org/')).formerUrls).toEqual([
    'https://b.example.org/',
  ]);
});
