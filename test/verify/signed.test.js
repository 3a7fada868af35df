import { createHmac, generateKeyPairSync, sign } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bake } from '../../plugins/formats/baking/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';
import { version1 } from './legacy-issuer.js';

const rsa = (modulusLength) => generateKeyPairSync('rsa', { modulusLength });
const [ours, theirs, weak] = [rsa(2048), rsa(2048), rsa(1024)];
const pem = ({ publicKey }, type = 'spki') => publicKey.export({ type, format: 'pem' });
const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
const check = (token, web) => verify(token, { fetch: fetchFrom(web), now, email: 'a@example.com' });

function signed(payload, { privateKey } = ours, alg = 'RS256') {
  const body = `${encode({ alg })}.${encode(payload)}`;
  return `${body}.${sign('sha256', Buffer.from(body), { key: privateKey, dsaEncoding: 'ieee-p1363' }).toString('base64url')}`;
}

describe('2.0', () => {
  const [keyUrl, otherUrl, strangeUrl] = [
    `${home}key.json`,
    `${home}old-key.json`,
    'https://stranger.example/key',
  ];
  const id = 'urn:uuid:52e4c6b3-8c13-4fa8-8482-a5cf34ef37a9';
  const key = (id, publicKeyPem, owner = `${home}issuer.json`) => ({ id, owner, publicKeyPem });
  const award = (creator, more) => ({
    ...documents()[address],
    id,
    verification: { type: 'SignedBadge', creator },
    ...more,
  });
  const web = ({ issuer, list, ...more } = {}) => ({
    ...documents({ issuer: { publicKey: keyUrl, ...issuer }, list }),
    [keyUrl]: key(keyUrl, pem(ours)),
    [otherUrl]: key(otherUrl, pem(theirs)),
    [strangeUrl]: key(strangeUrl, pem(theirs)),
    ...more,
  });
  const token = signed(award(keyUrl));
  const [header, payload, signature] = token.split('.');
  const hmacBody = `${encode({ alg: 'HS256' })}.${payload}`;
  const curve = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const served = (...args) => ({ [keyUrl]: key(keyUrl, ...args) });

  test('the issuer that names the key vouches', async () => {
    expect(await check(token, web())).toMatchObject({
      verdict: 'valid',
      format: 'ob2',
      recipient: 'match',
      vouchedBy: `${home}issuer.json`,
    });
  });

  test.each([
    ['wrapped lines', `${token.replace(/.{70}/g, '$&\r\n')}\n`, {}, 'valid'],
    [
      'a picture around it',
      bake(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), token),
      {},
      'valid',
    ],
    ['a PKCS #1 key with CRLF', token, served(pem(ours, 'pkcs1').replaceAll('\n', '\r\n')), 'valid'],
    ['an elliptic-curve key', signed(award(keyUrl), curve, 'ES256'), served(pem(curve)), 'valid'],
    [
      'a key inside the profile',
      token,
      { issuer: { publicKey: key(keyUrl, pem(ours)) }, [keyUrl]: undefined },
      'valid',
    ],
    [
      'no creator and several keys',
      signed(award()),
      { issuer: { publicKey: [otherUrl, `${home}lost`, keyUrl] } },
      'valid',
    ],
    ['no creator and no key that fits', signed(award(), theirs), {}, 'invalid signature.mismatch'],
    [
      'no creator and a lost key',
      signed(award()),
      { issuer: { publicKey: [otherUrl, `${home}lost`] } },
      'undetermined fetch.not-found',
    ],
    ['no key at all', signed(award()), { issuer: { publicKey: undefined } }, 'undetermined key.none'],
    ['a key of another owner', token, served(pem(ours), strangeUrl), 'undetermined key.other-owner'],
    ['a garbled key', token, served('nonsense'), 'undetermined key.unusable'],
    ['a short key', signed(award(keyUrl), weak), served(pem(weak)), 'undetermined key.weak'],
    [
      'an edited payload',
      `${header}.${encode(award(keyUrl, { narrative: 'Best' }))}.${signature}`,
      {},
      'invalid signature.mismatch',
    ],
    ['the algorithm none', `${encode({ alg: 'none' })}.${payload}.`, {}, 'invalid signature.refused'],
    [
      'an HMAC of the public key',
      `${hmacBody}.${createHmac('sha256', pem(ours)).update(hmacBody).digest('base64url')}`,
      {},
      'invalid signature.refused',
    ],
    ['base64 padding', `${token}==`, {}, 'valid'],
    ['its end missing', token.slice(0, 200), {}, 'invalid signature.garbled'],
    ['a date without a time', signed(award(keyUrl, { issuedOn: '2026-05-04' })), {}, 'valid'],
    [
      'no id to look for in the list',
      signed(award(keyUrl, { id: undefined })),
      { list: { revokedAssertions: id } },
      'undetermined revocation.no-id',
    ],
    [
      'a record that is meant to be hosted',
      signed(documents()[address]),
      {},
      'undetermined structure.unreadable',
    ],
    ['a list of one entry', token, { list: { revokedAssertions: id } }, 'revoked revocation.revoked'],
    [
      'a past expiry',
      signed(award(keyUrl, { expires: '2026-05-05T00:00:00Z' })),
      {},
      'expired dates.expired',
    ],
  ])('a signed badge with %s', async (_, input, changes, expected) => {
    expect(outcome(await check(input, web(changes)))).toBe(expected);
  });

  test('an id at another issuer does not borrow that award’s endorsement', async () => {
    const guild = 'https://guild.example.net/';
    const [borrowed, endorsement] = [`${guild}assertion.json`, `${guild}endorsement.json`];
    const praise = { id: endorsement, claim: borrowed, issuer: `${guild}issuer.json` };
    const input = signed(award(keyUrl, { id: borrowed, endorsement }));
    const report = await check(input, web({ ...documents({}, guild), [endorsement]: praise }));
    expect(report.warnings).toMatchObject([{ code: 'endorsement.about-other' }]);
  });

  const issuer = { ...documents()[`${home}issuer.json`], publicKey: key(strangeUrl, pem(theirs)) };
  const badge = { ...documents()[`${home}badge.json`], id, issuer };
  test.each([
    ['a key that the issuer does not name', award(strangeUrl)],
    ['a key that only an embedded issuer names', award(strangeUrl, { badge })],
  ])('%s leaves the signature intact and nobody vouching', async (_, assertion) => {
    const report = await check(signed(assertion, theirs), web());
    expect(outcome(report)).toBe('undetermined key.not-named');
    expect(report.checks).toContainEqual(expect.objectContaining({ id: 'signature', status: 'passed' }));
    expect(report.vouchedBy).toBeUndefined();
  });
});

describe('1.x', () => {
  const [keyUrl, strangeUrl] = [`${home}key.pem`, 'https://stranger.example/key.pem'];
  const neighbourUrl = 'https://badges.example.org/other/key.pem';
  const award = (url) => version1({ assertion: { verify: { type: 'signed', url } } })[address];
  const web = (changes) => ({
    ...version1(changes),
    [keyUrl]: pem(ours, 'pkcs1'),
    [strangeUrl]: pem(theirs),
    [neighbourUrl]: pem(theirs),
    [`${home}evidence/`]: `<pre>${pem(theirs)}</pre>`,
  });

  test.each([
    ['the issuer’s key', signed(award(keyUrl)), {}, 'valid', keyUrl],
    [
      'a listed uid',
      signed(award(keyUrl)),
      { list: { a1: 'Lost' } },
      'revoked revocation.revoked-because',
      keyUrl,
    ],
    ['the wrong key', signed(award(keyUrl), theirs), {}, 'invalid signature.mismatch', undefined],
    [
      'a stranger’s key',
      signed(award(strangeUrl), theirs),
      {},
      'undetermined legacy.key-elsewhere',
      undefined,
    ],
    [
      'a neighbour’s key',
      signed(award(neighbourUrl), theirs),
      { issuer: { verification: { startsWith: home } } },
      'undetermined legacy.key-elsewhere',
      undefined,
    ],
    [
      'a key in the issuer’s scope',
      signed(award(keyUrl)),
      { issuer: { verification: { startsWith: home } } },
      'valid',
      keyUrl,
    ],
    [
      'a key that a page of the issuer’s quotes',
      signed(award(`${home}evidence/`), theirs),
      {},
      'undetermined key.unusable',
      undefined,
    ],
    ['a lost key', signed(award(`${home}lost.pem`)), {}, 'undetermined fetch.not-found', undefined],
  ])('a signed badge with %s', async (_, token, changes, expected, vouchedBy) => {
    const report = await check(token, web(changes));
    expect([outcome(report), report.vouchedBy, report.format]).toEqual([expected, vouchedBy, 'ob1.0']);
  });
});
