import { once } from 'node:events';
import { watch } from 'node:fs';
import { expect, test } from 'vitest';
import { eraseInLedger } from '../../plugins/content/ledger/changes.ts';
import { acquireLock } from '../../plugins/storage/lock.ts';
import { ledgerFile, published } from '../content/ledger/published.js';
import { badge, list, listFile } from '../content/load.js';
import { makeSite, outputHashes } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const stub = list('- {id: ada, erased: true}');

async function verdict(site, folder = '_site') {
  const args = [
    'verify',
    `${folder}/awards/ada/badge.png`,
    '--offline',
    '--json',
    '--map',
    `${url}=${folder}`,
  ];
  return JSON.parse((await site.call(args)).stdout).verdict;
}

test('a build that would break an award writes nothing, and check says the same', async () => {
  const site = (await published()).edit(listFile, 'ada@', 'adah@');
  const before = outputHashes(site, '.');
  const [build, check] = await Promise.all([site.run(['build']), site.run(['check'])]);
  expect(build).toMatchObject({ status: 1, stderr: expect.stringContaining('edit ada --email') });
  expect(check).toEqual(build);
  expect(outputHashes(site, '.')).toEqual(before);
  expect((await site.call(['build', '--correct-recipient', 'ada'])).stdout).toContain(
    `Updated ${ledgerFile}`,
  );
  expect(site.read(ledgerFile)).not.toMatch(/@|Ada/);
});

test('check, previews and frozen builds leave no ledger and no lock', async () => {
  const site = makeSite();
  const before = site.files();
  const commands = [['check'], ['build', '--url', 'http://localhost:8080/'], ['build', '--frozen']];
  const results = await Promise.all(commands.map((args) => site.run(args)));
  expect(results.map(({ status }) => status)).toEqual([0, 0, 1]);
  expect(results[2].stderr).toContain('award ada');
  const outputOrCache = /^(_site|\.badgewright\/(cache|\.gitignore))/;
  expect(site.files().filter((file) => !outputOrCache.test(file))).toEqual(before);
});

test('after a move, the former url is built with current revocations', async () => {
  const site = await published();
  expect((await site.call(['build', '--url', 'https://new.example.org/'])).stderr).toContain(
    'badgewright move',
  );
  expect((await site.call(['move', 'https://new.example.org'])).stdout).toContain(`--url ${url} --output`);
  const ledger = site.read(ledgerFile);
  site.edit(listFile, 'listed: true', 'revoked: true\n  - new@example.org');
  expect((await site.call(['build', '--url', url, '--output', 'old'])).status).toBe(0);
  expect(await verdict(site, 'old')).toBe('revoked');
  expect(site.read(ledgerFile)).toBe(ledger);
});

test('an archived badge is advertised nowhere, and its awards stay valid', async () => {
  const site = (await published()).write(badge('archived: true'));
  expect((await site.call(['build', '--frozen'])).status).toBe(0);
  const indexes = ['index.json', 'index.xml', 'list.json', 'list.xml'].map((name) => `badges/${name}`);
  for (const file of [
    'index.html',
    'feed.atom',
    'feed.rss',
    'feed.json',
    '.well-known/badges.json',
    ...indexes,
  ])
    expect(site.read(`_site/${file}`), file).not.toContain('first-robot');
  expect(await verdict(site)).toBe('valid');
});

test('an erased award leaves a bare stub, even if a build was already waiting', async () => {
  const site = await makeSite().build();
  const { salt, identity } = site.json('_site/awards/ada/assertion.json').recipient;
  const release = await acquireLock(site.root);
  const locks = watch(site.path('.badgewright/locks/content'));
  const build = site.build();
  // The build is now asking for the lock.
  await once(locks, 'change');
  locks.close();
  eraseInLedger(site.write(stub).workspace, ['ada']);
  release();
  await build;

  const id = `${url}awards/ada/assertion.json`;
  expect(site.files('_site/awards/ada')).toEqual(['assertion.json', 'index.html']);
  expect(site.json('_site/awards/ada/assertion.json')).toEqual({
    '@context': 'https://w3id.org/openbadges/v2',
    type: 'Assertion',
    id,
    revoked: true,
  });
  expect(site.json('_site/revocations.json').revokedAssertions).toEqual([{ id }]);
  expect(site.read('_site/awards/ada/index.html')).toContain('no longer published');
  expect(site.read('_site/awards/ada/index.html')).not.toMatch(/First Robot|revoked/);
  for (const file of site.files())
    for (const trace of ['Ada Example', salt, identity.slice(7)])
      expect(site.read(file), file).not.toContain(trace);
});
