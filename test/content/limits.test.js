import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { limits } from '../../plugins/content/files/limits.ts';
import { makeSite, siteYaml } from '../support/site.js';
import { badge, brief, entry, list, listFile, load, loadAward, problemsIn, problemsOf } from './load.js';

const artFile = 'content/badges/art.png';
const withArt = (bytes) => ({ ...badge('image: art.png'), [artFile]: bytes });
const png = await sharp({ create: { width: 64, height: 64, channels: 3, background: 'red' } })
  .png({ compressionLevel: 0 })
  .toBuffer();
const codesOf = async (files) => (await problemsOf(files)).map(({ code }) => code);

test.each([
  [listFile, limits.textFile, 'spring.yaml:'],
  [artFile, limits.imageFile, 'first-robot.md:4'],
  ['content/ledger.lock', limits.ledgerFile, 'ledger.lock:'],
])('%s is refused past its size', async (file, most, place) => {
  const site = makeSite({ ...withArt(png), [file]: '' });
  truncateSync(site.path(file), most + 1);
  expect(brief(await problemsIn(site))).toEqual([`${place} file-too-large`]);
});

test
  .skipIf(process.platform === 'win32')
  .each([listFile, artFile, 'content/site.yaml', 'content/ledger.lock'])(
  'a pipe at %s is refused, not waited for',
  async (file) => {
    const site = makeSite({ ...withArt(png), [file]: null });
    execFileSync('mkfifo', [site.path(file)]);
    expect(await problemsIn(site)).toMatchObject([{ code: 'special-file' }]);
  },
);

describe('an image', () => {
  test('with too many pixels is refused by its header', async () => {
    const huge = Buffer.from(png);
    huge.writeUInt32BE(10_001, 16);
    huge.writeUInt32BE(10_000, 20);
    huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
    expect(await codesOf(withArt(huge))).toEqual(['image-too-large']);
  });

  test('is decoded only if the caller chooses it', async () => {
    const site = makeSite(withArt(png.subarray(0, -200)));
    expect(await problemsIn(site, {})).toMatchObject([{ code: 'bad-image' }]);
    expect(await problemsIn(site, { checkImages: false })).toEqual([]);
  });
});

describe('YAML', () => {
  const levels = (count, alias) =>
    Array.from({ length: count }, (_, n) => `k${n + 1}: &k${n + 1} ${alias(`*k${n}`)}`);
  const bomb = `{k0: &k0 x, ${levels(30, (alias) => `[${alias}, ${alias}, ${alias}]`).join(', ')}}`;
  const schema = (text, ending = 'yaml') => ({ [`content/extensions/own.${ending}`]: text });

  test.each([
    ['an award list', list(`- ${bomb}`)],
    ['an extension', { ...schema('type: object'), ...badge(`extensions: {own: ${bomb}}`) }],
    ["an extension's schema", schema(`type: object\nproperties: ${bomb}`)],
    ['the settings', { 'content/site.yaml': siteYaml(undefined, `lists: ${bomb}`) }],
    ['one long text', entry(`name: &a ${'x'.repeat(90_000)}`, `evidence: [${'*a,'.repeat(5000)}]`)],
  ])('that multiplies aliases in %s is refused', async (_, files) => {
    expect(await codesOf(files)).toEqual(['too-many-aliases']);
  });

  test('may share an anchor between thousands of entries', async () => {
    const first = `- &all {email: a@example.org, narrative: ${'Built it. '.repeat(300)}, listed: true}\n`;
    const others = Array.from({ length: 3000 }, (_, n) => `- {<<: *all, email: a${n}@example.org}`);
    expect((await load(list(first + others.join('\n')))).awards).toHaveLength(3001);
  });

  test.each([
    ['a little', entry(`evidence: ${'['.repeat(60)}${']'.repeat(60)}`)],
    ['far', entry(`evidence: ${'['.repeat(50_000)}`)],
    ['through aliases', list(`- {k0: &k0 x, ${levels(60, (alias) => `[${alias}]`).join(', ')}}`)],
    ['as JSON', schema(`${'{"not":'.repeat(20_000)}{}${'}'.repeat(20_000)}`, 'json')],
  ])('that is nested too deep, %s, is refused', async (_, files) => {
    expect(await codesOf(files)).toEqual(['too-deep']);
  });
});

test('a text may reach its limit, and is refused at its line past it', async () => {
  const longest = 'x'.repeat(limits.textLength);
  expect((await loadAward(entry(`narrative: ${longest}`))).narrative).toBe(longest);
  expect(brief(await problemsOf(entry(`narrative: x${longest}`)))).toEqual(['spring.yaml:5 text-too-long']);
  expect(await codesOf(badge('', 'x'.repeat(limits.markdownLength + 1)))).toEqual(['text-too-long']);
});

describe('a site without keys', () => {
  const { privateKey } = generateKeyPairSync('ed25519');
  const as = (format) => privateKey.export({ type: 'pkcs8', format });

  test.each([
    ['content/pages/about.md', `# About\n${as('pem')}`],
    ['content/.env', as('pem')],
    ['content/notes/old/signing', as('pem')],
    ['content/awards/spring.yaml.bak', as('pem')],
    ['content/signing.der', as('der')],
    ['content/codes/key.json', JSON.stringify(as('jwk'))],
  ])('is refused with a private key in %s', async (file, contents) => {
    expect(await problemsOf({ [file]: contents })).toMatchObject([{ code: 'private-key-in-content', file }]);
  });

  test('is told that keys.yml is not read', async () => {
    expect(brief(await problemsOf({ 'content/keys.yml': 'keys:' }))).toEqual(['keys.yml: misnamed-keys']);
  });
});
