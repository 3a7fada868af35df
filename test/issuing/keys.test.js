import { generateKeyPairSync } from 'node:crypto';
import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadPrivateKeys, missingKeys, missingKeysError } from '../../plugins/content/keys/private.ts';
import { decodeSpki, publicHalf } from '../../plugins/content/model/public-key.ts';
import { markCompromised, newKey, rotateKey, siteKeys } from '../../plugins/issuing/keys/index.ts';
import { makeFolder, makeSite } from '../support/site.js';

const [PRIVATE, PUBLIC] = ['.badgewright/private.key', 'content/keys.yaml'];
const states = async ({ workspace }) => (await siteKeys(workspace)).map(({ state }) => state);
const missing = (root, keys, env = {}) => missingKeys(keys, loadPrivateKeys(root, keys, env));
const failure = (action) =>
  Promise.resolve()
    .then(action)
    .catch((error) => error);

async function keyedSite(...types) {
  const site = makeSite();
  for (const type of ['ed25519', ...types]) await newKey(site.workspace, { type });
  return { ...site, keys: await siteKeys(site.workspace), secret: site.read(PRIVATE) };
}

describe('making and replacing keys', () => {
  test('every type goes into one owner-only line that GitLab can mask', async () => {
    const site = await keyedSite('rsa', 'p256');
    expect(site.secret).toMatch(/^[\w.-]{8,5000}$/);
    expect(statSync(site.path(PRIVATE)).mode & 0o777).toBe(0o600);
    expect([...loadPrivateKeys(site.root, site.keys, {}).keys()]).toEqual(['ed25519', 'rsa', 'p256']);
  });

  test('an RSA key brings the Ed25519 key that signs its status lists', async () => {
    const { root, workspace } = makeSite();
    await newKey(workspace, { type: 'rsa' });
    expect([...loadPrivateKeys(root, await siteKeys(workspace), {}).keys()]).toEqual(['ed25519', 'rsa']);
  });

  test('rotation follows a key that was retired by hand, and is refused where there never was one', async () => {
    const site = await keyedSite();
    site.write({ [PUBLIC]: site.read(PUBLIC).replace('state: active', 'state: retired') });
    await rotateKey(site.workspace, { type: 'ed25519' });
    expect(await states(site)).toEqual(['retired', 'active']);
    await expect(rotateKey(site.workspace, { type: 'rsa' })).rejects.toThrow('keys new --type rsa');
  });

  test('a name is derived as it always was', () => {
    const spki = 'MCowBQYDK2VwAyEAAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQE=';
    expect(publicHalf(decodeSpki(spki)).name).toBe('ed25519-182ff9da701f');
  });

  test('of two commands at once, one makes the key and the other points to rotate', async () => {
    const site = makeSite();
    const results = await Promise.allSettled([1, 2].map(() => newKey(site.workspace, { type: 'ed25519' })));
    expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual([
      expect.stringContaining('keys rotate'),
    ]);
    expect(missing(site.root, await siteKeys(site.workspace))).toEqual([]);
  });

  test('rotation keeps comments, and the new secret serves the commits before and after it', async () => {
    const site = await keyedSite();
    site.write({ [PUBLIC]: site.read(PUBLIC).replace('state: active', 'state: active # in the safe') });
    await rotateKey(site.workspace, { type: 'ed25519' });
    expect(site.read(PUBLIC)).toContain('state: retired # in the safe');
    expect(missing(site.root, site.keys)).toEqual([]);
    expect(missing(site.root, await siteKeys(site.workspace))).toEqual([]);
    await rotateKey(site.workspace, { type: 'ed25519', compromised: true });
    expect(await states(site)).toEqual(['retired', 'compromised', 'active']);
    expect(missing(site.root, site.keys)).toEqual(site.keys);
  });

  test('rotation needs no old private half, and names the other keys that are lost', async () => {
    const site = await keyedSite('p256');
    site.write({ [PRIVATE]: null });
    expect((await rotateKey(site.workspace, { type: 'ed25519' })).absent).toEqual([site.keys[1].name]);
    site.write({ [PRIVATE]: `${site.read(PRIVATE)}\n${site.secret}\n` });
    expect(missing(site.root, await siteKeys(site.workspace))).toEqual([]);
  });

  test('a damaged private file is kept', async () => {
    const site = await keyedSite();
    site.write({ [PRIVATE]: site.secret.slice(0, -9) });
    const { setAside } = await rotateKey(site.workspace, { type: 'ed25519' });
    expect(site.read(setAside)).toBe(site.secret.slice(0, -9));
  });

  test('no public half is saved if the private half cannot be', async () => {
    const site = makeSite({ [`${PRIVATE}/in-the-way`]: '' });
    await expect(newKey(site.workspace, { type: 'ed25519' })).rejects.toThrow('cannot be read');
    expect(await states(site)).toEqual([]);
  });

  test('a compromised key is replaced only if active, even while an award list is broken', async () => {
    const site = await keyedSite();
    site.write({ 'content/awards/spring.yaml': '[' });
    const { created } = await rotateKey(site.workspace, { type: 'ed25519' });
    await markCompromised(site.workspace, `did:web:badges.example.org:club#${site.keys[0].name}`);
    expect(await states(site)).toEqual(['compromised', 'active']);
    await markCompromised(site.workspace, created.name);
    expect(await states(site)).toEqual(['compromised', 'compromised', 'active']);
    await expect(markCompromised(site.workspace, site.secret)).rejects.toThrow('No key has that name.');
  });
});

describe('BADGEWRIGHT_KEY', async () => {
  const { keys, secret } = await keyedSite('rsa');
  const { root } = makeFolder();

  test.each([
    ['a final line break', `${secret}\r\n`],
    ['quotes', `"${secret}"`],
    ['a written \\n', `'${secret}\\n'`],
    ['wrapping', secret.replace(/.{64}/g, '$&\n  ')],
    ['its own name', `export BADGEWRIGHT_KEY="${secret}"`],
    ['a byte order mark', `\uFEFF${secret}`],
  ])('is read with %s', (_, BADGEWRIGHT_KEY) => {
    expect(missing(root, keys, { BADGEWRIGHT_KEY })).toEqual([]);
  });

  test.each([
    ['cut short', secret.slice(0, -40)],
    ['without its start', secret.slice(5)],
    ['a path', PRIVATE],
  ])('is refused, and not shown, when %s', async (_, BADGEWRIGHT_KEY) => {
    const error = await failure(() => loadPrivateKeys(root, keys, { BADGEWRIGHT_KEY }));
    expect(error.problems).toMatchObject([{ code: 'damaged-private-key', file: 'BADGEWRIGHT_KEY' }]);
    expect(error.message).not.toMatch(/[\w-]{30}/);
  });

  test('empty, as GitHub passes an unset secret, means missing', () => {
    const env = { BADGEWRIGHT_KEY: '' };
    expect(missingKeysError(root, missing(root, keys, env), env).problems[0].code).toBe(
      'missing-private-key',
    );
  });

  test('holding another key, it is told by both names', async () => {
    const other = await keyedSite();
    const env = { BADGEWRIGHT_KEY: other.secret };
    expect(missingKeysError(root, missing(root, keys, env), env).message).toContain(
      `signs with ${keys[0].name}, but BADGEWRIGHT_KEY holds ${other.keys[0].name}`,
    );
  });
});

describe('content/', async () => {
  const site = await keyedSite();
  const [yaml, otherYaml] = [site.read(PUBLIC), (await keyedSite()).read(PUBLIC)];
  const entryOf = (text) => text.slice(text.indexOf('  - name'));
  const { privateKey } = generateKeyPairSync('ed25519');
  const problemWith = (files) => failure(() => siteKeys(makeSite({ [PUBLIC]: yaml, ...files }).workspace));

  test.each([
    ['bad-key', yaml.replace(/publicKey: .*/, /publicKey: .*/.exec(otherYaml)[0])],
    ['bad-key', yaml.replace(/publicKey: .*/, 'publicKey: abc')],
    ['bad-key-state', yaml.replace('state: active', 'state: compromized')],
    ['duplicate-key', yaml + entryOf(yaml)],
    ['two-active-keys', yaml + entryOf(otherYaml)],
  ])('%s is reported with its line', async (code, text) => {
    const { problems } = await problemWith({ [PUBLIC]: text });
    expect(problems).toMatchObject([{ code, file: PUBLIC, line: expect.any(Number) }]);
  });

  test.each([
    [PUBLIC, `keys: ${site.secret}`],
    ['content/private.key', site.secret],
    ['content/keys/old.pem', privateKey.export({ type: 'pkcs8', format: 'pem' })],
    ['content/old.json', JSON.stringify(privateKey.export({ format: 'jwk' }))],
  ])('a private key in %s is refused and not shown', async (file, text) => {
    const error = await problemWith({ [file]: text });
    expect(error.problems).toMatchObject([{ code: 'private-key-in-content', file, line: 1 }]);
    expect(error.message).not.toMatch(/[\w-]{30}/);
  });
});
