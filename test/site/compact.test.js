import { createPublicKey, verify } from 'node:crypto';
import { base32nopad } from '@scure/base';
import { decode, encode } from 'cborg';
import yaml from 'js-yaml';
import jsonld from 'jsonld';
import { beforeAll, expect, test } from 'vitest';
import { bundledContext } from '../../plugins/formats/json-ld/contexts.ts';
import { newKey, rotateKey } from '../../plugins/issuing/keys/index.ts';
import { makeSite, outputHashes, siteYaml } from '../support/site.js';

const url = 'https://badges.example.org/club/';
const entry = (id, more) => ({
  id,
  badge: 'first-robot',
  issued: '2026-05-04',
  email: `${id}@example.org`,
  ...more,
});
const awardList = (more) =>
  yaml.dump([
    entry('ada', { name: 'Ada Example', expires: '2030-01-01' }),
    entry('unnamed'),
    entry('longer', { name: '語'.repeat(80) }),
    entry('long', { name: '語'.repeat(120) }),
    entry('longest', { name: '𠮷'.repeat(100), badge: 'long' }),
    entry('withdrawn', { name: 'Wim Example', ...(more && { revoked: 'Issued in error' }) }),
    entry('paused', { name: 'Pia Example', ...(more && { suspended: 'Under review' }) }),
  ]);

let site;
beforeAll(async () => {
  site = makeSite({
    'content/site.yaml': siteYaml(url, 'timezone: Europe/London\n'),
    'content/awards/spring.yaml': awardList(),
    'content/badges/long.md': `---\nname: ${'é'.repeat(100)}\ndescription: Long.\n---\nDo it.\n`,
  });
  expect((await site.call(['keys', 'new', '--type', 'P-256'])).stdout).toMatch(/ed25519-.*\n.*p256-/);
  await site.build();
}, 120_000);

const textOf = (id) => site.read(`_site/awards/${id}/credential.cwt.txt`);
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (each instanceof Map ? Object.fromEntries(each) : each)));

/** Reads and checks a credential with none of the verifier's code. */
function open(text) {
  const bytes = base32nopad.decode(text.replace(/^CSS:\/1\//, ''));
  expect(bytes[0]).toBe(0xc0 + 18);
  const [protectedBytes, , payload, signature] = decode(bytes.subarray(1));
  const [header, claims] = [protectedBytes, payload].map((part) => decode(part, { useMaps: true }));
  const keyId = `${claims.get(1)}#${Buffer.from(header.get(4))}`;
  const { verificationMethod, assertionMethod } = site.json('_site/did.json');
  const method = verificationMethod.find(({ id }) => id === keyId);
  const key = {
    key: createPublicKey({ key: method.publicKeyJwk, format: 'jwk' }),
    dsaEncoding: 'ieee-p1363',
  };
  const signed = encode(['Signature1', protectedBytes, new Uint8Array(), payload]);
  const genuine = verify('sha256', signed, key, signature) && assertionMethod.includes(keyId);
  return { alg: header.get(1), claims: plain(claims), method, genuine };
}

test('node:crypto accepts the signature, with the key that iss and kid name', () => {
  expect(open(textOf('ada'))).toMatchObject({ alg: -7, genuine: true, method: { type: 'JsonWebKey2020' } });
});

test('the claims name the award, and the same status bit as its full credential', () => {
  const { credentialStatus, credentialSubject, validFrom, validUntil } = site.json(
    '_site/awards/ada/credential.json',
  );
  const revocation = {
    2: Number(credentialStatus.statusListIndex),
    3: credentialStatus.statusListCredential,
  };
  const suspension = { ...revocation, 3: `${url}status/suspension-1.json` };
  expect(open(textOf('ada')).claims).toMatchObject({
    1: 'did:web:badges.example.org:club',
    4: Math.floor(Date.parse(validUntil) / 1000),
    5: Date.parse(validFrom) / 1000,
    [-65537]: revocation,
    suspension,
    vc: {
      id: `${url}awards/ada/`,
      credentialSubject: {
        name: 'Ada Example',
        achievement: { name: 'First Robot' },
        identifier: [credentialSubject.identifier[0]],
      },
    },
  });
  const { claims } = open(textOf('unnamed'));
  expect(claims).not.toHaveProperty('4');
  expect(claims.vc.credentialSubject).not.toHaveProperty('name');
  expect(claims[7]).not.toEqual(open(textOf('ada')).claims[7]);
});

test('a date that is not in UTC is also given with its offset', () => {
  const { vc } = open(textOf('ada')).claims;
  expect([vc.validFrom, vc.validUntil]).toEqual(['2026-05-04T00:00:00+01:00', undefined]);
});

test('its contexts define every term', async () => {
  const documentLoader = async (documentUrl) => ({ documentUrl, document: bundledContext(documentUrl) });
  await expect(
    jsonld.expand(open(textOf('ada')).claims.vc, { documentLoader, safe: true }),
  ).resolves.toHaveLength(1);
});

test('to stay scannable it drops those dates first, then the identifier, and then shortens names', () => {
  const { vc } = open(textOf('longer')).claims;
  expect([vc.validFrom, vc.credentialSubject.identifier]).toEqual([undefined, [expect.anything()]]);
  const subjectOf = (id) => open(textOf(id)).claims.vc.credentialSubject;
  const type = 'AchievementSubject';
  expect(subjectOf('long')).toEqual({ type, name: '語'.repeat(120), achievement: { name: 'First Robot' } });
  expect(subjectOf('longest')).toEqual({
    type,
    name: `${'𠮷'.repeat(29)}…`,
    achievement: { name: `${'é'.repeat(58)}…` },
  });
  for (const id of ['long', 'longest']) expect(textOf(id).length).toBeLessThanOrEqual(1637);
});

test('a build without the cache gives the same bytes', async () => {
  const before = outputHashes(site);
  await site.write({ _site: null, '.badgewright/cache': null }).build();
  expect(outputHashes(site)).toEqual(before);
});

test('revoking or suspending removes the file, and rotating keeps old paper genuine', async () => {
  const printed = textOf('ada');
  await rotateKey(site.workspace, { type: 'p256' });
  await site.write({ 'content/awards/spring.yaml': awardList(true) }).build();
  for (const id of ['withdrawn', 'paused']) {
    expect(site.files(`_site/awards/${id}`)).not.toContain('credential.cwt.txt');
    expect(site.read(`_site/awards/${id}/index.html`)).not.toContain('CSS:/1/');
  }
  expect(textOf('ada')).not.toBe(printed);
  expect([open(printed).genuine, open(textOf('ada')).genuine]).toEqual([true, true]);
});

test('what a compromised key signed is no longer vouched for', async () => {
  const printed = textOf('ada');
  await rotateKey(site.workspace, { type: 'p256', compromised: true });
  await site.build();
  expect([open(printed).genuine, open(textOf('ada')).genuine]).toEqual([false, true]);
});

test('a url too long for any code gives a warning, and a certificate with one code', async () => {
  const far = makeSite({}, `${url}${'department/'.repeat(14)}`);
  await newKey(far.workspace, { type: 'p256' });
  const { status, output } = await far.call(['build']);
  expect([status, output]).toEqual([0, expect.stringContaining('ada got no compact credential')]);
  expect(far.read('_site/awards/ada/index.html')).not.toContain('id="compact"');
});
