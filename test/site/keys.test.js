import { createPrivateKey } from 'node:crypto';
import { compactVerify, decodeProtectedHeader, importJWK, importSPKI, jwtVerify } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { keyFiles } from '../../plugins/site/signing/key-documents.ts';
import { siteKeys } from '../../plugins/issuing/keys/index.ts';
import { makeFolder, makeSite, outputHashes, run } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const did = 'did:web:badges.example.org:club';
const PRIVATE = '.badgewright/private.key';
const site = makeSite();
const saved = makeFolder();
const files = ['credential.json', 'credential.jwt', 'assertion.jws'];
const words = [];
const secrets = new Set();

async function command(args, { status = 0, env } = {}) {
  const result = await site.call(args, { env });
  words.push(result.output);
  expect(result.status, result.output).toBe(status);
  return result;
}

const published = (address) => site.json(`_site/${address.slice(url.length)}`);
const token = (file) => site.read(`_site/awards/ada/${file}`).trim();

/** On the copies that the earner saved after the first build. */
async function verdicts() {
  const found = [];
  for (const file of files) {
    const { stdout } = await site.call([
      'verify',
      saved.path(file),
      '--offline',
      '--json',
      '--map',
      `${url}=_site`,
    ]);
    found.push(JSON.parse(stdout).verdict);
  }
  return found;
}

/** Each private number as bytes, hex and base64, and pieces of the stored text. */
function notePrivateKeys() {
  for (const text of site.read(PRIVATE).split('.').slice(1)) {
    const key = createPrivateKey({ key: Buffer.from(text, 'base64url'), type: 'pkcs8', format: 'der' });
    const number = Buffer.from(key.export({ format: 'jwk' }).d, 'base64url').subarray(0, 24);
    for (const encoding of ['latin1', 'hex', 'base64', 'base64url']) secrets.add(number.toString(encoding));
    secrets.add(text.slice(-24));
  }
}

beforeAll(async () => {
  await run('git', ['init'], { cwd: site.root });
  await command(['keys', 'new']);
  await command(['keys', 'new', '--type', 'RSA', '--json']);
  notePrivateKeys();
  await command(['build']);
  for (const file of files) saved.write({ [file]: token(file) });
});

test('jose accepts the VC-JWT, with the key that its kid names', async () => {
  const header = decodeProtectedHeader(token('credential.jwt'));
  expect(Object.keys(header)).toEqual(['alg', 'kid', 'typ']);
  const { payload } = await jwtVerify(token('credential.jwt'), await importJWK(published(header.kid)), {
    issuer: did,
    requiredClaims: ['sub', 'jti', 'nbf'],
  });
  expect(payload).toMatchObject({ jti: payload.id, sub: payload.credentialSubject.id });
  expect(payload.nbf).toBe(Date.UTC(2026, 4, 4) / 1000);
  expect(payload).not.toHaveProperty('proof');
});

test('jose accepts the signed assertion, with the key that the issuer names', async () => {
  const key = published(site.json('_site/issuer.json').publicKey);
  const { payload } = await compactVerify(
    token('assertion.jws'),
    await importSPKI(key.publicKeyPem, 'RS256'),
  );
  expect(JSON.parse(Buffer.from(payload))).toEqual({
    ...site.json('_site/awards/ada/assertion.json'),
    verification: { type: 'SignedBadge', creator: key.id },
  });
  expect(key.owner).toBe(`${url}issuer.json`);
});

test("at a host's root the DID document is also in .well-known", async () => {
  const paths = keyFiles({ url: 'https://example.org/' }, await siteKeys(site.workspace)).map(
    ({ path }) => path,
  );
  expect(paths).toEqual(expect.arrayContaining(['.well-known/did.json', 'did.json']));
});

test('without the file, check works, a build stops, and the variable gives the same bytes', async () => {
  const [secret, hashes] = [site.read(PRIVATE), outputHashes(site)];
  site.write({ '.badgewright': null });
  try {
    await command(['check']);
    expect((await command(['build'], { status: 1 })).output).toContain('BADGEWRIGHT_KEY');
    await command(['build'], { status: 1, env: { BADGEWRIGHT_KEY: secret.slice(0, -8) } });
    site.write({ _site: null });
    await command(['build'], { env: { BADGEWRIGHT_KEY: `"${secret}"\n` } });
    expect(outputHashes(site)).toEqual(hashes);
  } finally {
    site.write({ [PRIVATE]: secret });
  }
});

describe('what an earner saved', () => {
  test('stays valid after a rotation', async () => {
    await command(['keys', 'rotate']);
    await command(['keys', 'rotate', '--type', 'rsa']);
    notePrivateKeys();
    await command(['build']);
    for (const file of files) expect(token(file)).not.toBe(saved.read(file));
    expect(await verdicts()).toEqual(['valid', 'valid', 'valid']);
  });

  test('is revoked with its award', async () => {
    await command(['revoke', 'ada']);
    await command(['build']);
    const found = await verdicts();
    await command(['revoke', 'ada', '--undo']);
    expect(found).toEqual(['revoked', 'revoked', 'revoked']);
  });

  test('is not trusted once its key is compromised', async () => {
    const keys = JSON.parse((await command(['keys', 'list', '--json'])).stdout);
    const ids = (state) => keys.filter((key) => key.state === state).map(({ name }) => `${did}#${name}`);
    for (const id of ids('retired')) await command(['keys', 'compromised', id]);
    await command(['build']);
    const { assertionMethod, verificationMethod } = site.json('_site/did.json');
    expect(assertionMethod).toEqual(ids('active'));
    expect(verificationMethod.filter(({ revoked }) => revoked).map(({ id }) => id)).toEqual(ids('retired'));
    expect(site.files('_site/keys')).toHaveLength(2);
    expect(await verdicts()).not.toContain('valid');
  });
});

test("no private key is in any other file, in any command's words, or in sight of git", async () => {
  const holdsSecret = (text) => [...secrets].some((secret) => text.includes(secret));
  expect(site.files().filter((file) => holdsSecret(site.bytes(file).toString('latin1')))).toEqual([PRIVATE]);
  expect(words.filter(holdsSecret)).toEqual([]);
  const { stdout } = await run('git', ['status', '--porcelain', '--untracked-files=all'], { cwd: site.root });
  expect(stdout).toContain('content/keys.yaml');
  expect(stdout).not.toContain('.badgewright/');
});
