import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { expect, test } from 'vitest';
import { writeLedger } from '../../plugins/content/ledger/file.ts';
import { stampOf } from '../../plugins/content/files/folder.ts';
import { makeFolder, makeSite, outputHashes, siteYaml } from '../support/site.js';
import { badge, entry, listFile, problemsIn, problemsOf } from './load.js';

const makeOutside = () => makeFolder({ 'notes.yaml': 'confidential: 1\n', 'deep/confidential.png': 'x' });

function link(site, file, target) {
  site.write({ [file]: null });
  mkdirSync(dirname(site.path(file)), { recursive: true });
  symlinkSync(target, site.path(file));
  return site;
}

function expectRefusal(problems) {
  expect(problems.map(({ code }) => code)).toContain('outside-site');
  expect(JSON.stringify(problems)).not.toContain('confidential');
}

const folders = ['awards', 'badges', 'codes', 'endorsements', 'extensions', 'pages', 'submissions', 'trust'];

test.each([
  ...['site.yaml', 'keys.yaml', 'mentors.yaml', 'ledger.lock'].map((file) => [file, 'notes.yaml']),
  ...folders.flatMap((folder) => [
    [folder, '.'],
    [`${folder}/linked.yaml`, 'notes.yaml'],
  ]),
])('a link out of the site at content/%s is refused unread', async (file, target) => {
  expectRefusal(await problemsIn(link(makeSite(), `content/${file}`, makeOutside().path(target))));
});

test('content/ itself cannot be a link out of the site', async () => {
  const other = makeSite();
  const site = link(makeFolder(), 'content', other.path('content'));
  expectRefusal(await problemsIn(site));
  expect(() => writeLedger(site.root, 'content', 'version 1\n')).toThrow('outside the site');
  expect(other.files()).not.toContain('content/ledger.lock');
});

test("a link to the site's git or machine folder is refused", async () => {
  for (const file of ['.git/config', '.badgewright/private.key']) {
    const site = makeSite({ [file]: '# confidential' });
    expectRefusal(await problemsIn(link(site, 'content/pages/about.md', site.path(file))));
  }
});

test.each(['ledger.lock', '.gitattributes'])('the ledger is not written through a link at %s', (name) => {
  const outside = makeOutside();
  const before = outputHashes(outside, '.');
  const site = link(makeSite(), `content/${name}`, outside.path('notes.yaml'));
  expect(() => writeLedger(site.root, 'content', 'version 1\n')).toThrow('outside the site');

  writeLedger(link(site, `content/${name}`, outside.path('absent')).root, 'content', 'version 1\n');
  expect(outputHashes(outside, '.')).toEqual(before);
});

test('an image path cannot leave the site, nor learn the names there', async () => {
  const [site, outside] = [makeSite(), makeOutside()];
  const way = relative(site.path('content/badges'), outside.root);
  expectRefusal(await problemsIn(site.write(badge(`image: ${way}/deep/confidentail.png`))));
  link(site, 'content/art', outside.path('deep'));
  expectRefusal(await problemsIn(site.write(badge('image: ../art/confidentail.png'))));
});

test.each(['../up', '/root', 'a/b', 'a\\b', '..', 'c:'])(
  '%s is no id, handle, language or slug',
  async (name) => {
    const cases = [
      [entry(`id: '${name}'`), 'bad-id'],
      [entry(`handle: '${name}'`), 'bad-handle'],
      [entry(`language: '${name}'`), 'bad-language'],
      [entry(`badge: '${name}'`), 'unknown-badge'],
      [badge(`language: '${name}'`), 'bad-language'],
      [{ 'content/site.yaml': siteYaml(undefined, `language: '${name}'`) }, 'bad-language'],
    ];
    for (const [files, code] of cases) expect(await problemsOf(files)).toMatchObject([{ code }]);
  },
);

test('links within the site are followed, once each', async () => {
  const site = makeSite();
  cpSync(site.path('content/awards'), site.path('lists'), { recursive: true });
  link(link(site, 'content/awards', '../lists'), 'lists/again', '.');
  expect(await problemsIn(site)).toEqual([]);
  const before = stampOf(site.path('content'));
  expect(stampOf(site.path('content'))).toBe(before);
  expect(stampOf(site.write({ [listFile]: '' }).path('content'))).not.toBe(before);
});
