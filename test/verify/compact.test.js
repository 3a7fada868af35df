import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { base32nopad } from '@scure/base';
import { decode, encode, Tagged } from 'cborg';
import { describe, expect, test } from 'vitest';
import { macBytes, readMac0, readSign1, signedBytes, writeSign1 } from '../../plugins/formats/cbor/cose.ts';
import { decodeCbor } from '../../plugins/formats/cbor/decode.ts';
import { writeCompact } from '../../plugins/formats/cbor/cwt.ts';
import { encodeStatusList } from '../../plugins/formats/status-list.ts';
import { printable } from '../../plugins/formats/cbor/printable.ts';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom, newJwtSigner, OB3, signJwt, VC2 } from '../support/credentials.js';

const issuer = await newJwtSigner('ES256', 'did:web:issuer.example');
const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const signer = (bytes) => sign('sha256', bytes, { key: privateKey, dsaEncoding: 'ieee-p1363' });
const method = { id: `${issuer.id}#paper`, publicKeyJwk: publicKey.export({ format: 'jwk' }) };
const didWith = (paper, assertionMethod = [issuer.keyId, method.id]) => ({
  [issuer.url]: { id: issuer.id, verificationMethod: [issuer.method, paper], assertionMethod },
});

const now = new Date('2026-01-01T00:00:00Z');
const seconds = now.getTime() / 1000;
const LIST = 'https://issuer.example/status/1.json';
const mapOf = (...entries) => new Map(entries);
const place = (index) => mapOf([2, index], [3, LIST]);
const claims = (...entries) => mapOf([1, issuer.id], ['name', 'Example Earner'], ...entries);
const compact = (...entries) => writeCompact('CSC:/1/', claims(...entries), 'paper', signer);
const wrap = (bytes) => `CSC:/1/${base32nopad.encode(bytes)}`;
/** The forms of a signed message that others write, and we do not. */
function otherSign1(headers, payload, { unprotectedHeaders = new Map(), tagged = true, detached } = {}) {
  const { protectedBytes, signature } = readSign1(decodeCbor(writeSign1(headers, payload, signer)));
  const parts = [protectedBytes, unprotectedHeaders, detached ? null : payload, signature];
  return encode(tagged ? new Tagged(18, parts) : parts);
}
const withHeaders = (headers, options) => wrap(otherSign1(headers, encode(claims()), options));
const headers = mapOf([1, -7], [4, 'paper']);

const credential = {
  '@context': [VC2],
  type: ['VerifiableCredential'],
  credentialSubject: { name: 'Example' },
};
const semantic = (members) =>
  writeCompact('CSS:/1/', claims(['vc', { ...credential, ...members }]), 'paper', signer);

const check = (text, web = {}, options = {}) =>
  verify(text, { now, fetch: fetchFrom({ ...didWith(method), ...web }), ...options });

/** The verdict, and what was not in order. */
const summary = ({ verdict, checks }) =>
  [
    verdict,
    ...checks.filter(({ status }) => /failed|undetermined/.test(status)).map(({ code }) => code),
  ].join(' ');

async function listOf(statusPurpose, set, from = issuer) {
  const list = {
    '@context': [VC2],
    type: ['VerifiableCredential', 'BitstringStatusListCredential'],
    issuer: from.id,
    credentialSubject: { type: 'BitstringStatusList', statusPurpose, encodedList: encodeStatusList(set) },
  };
  return { [LIST]: await signJwt(list, from) };
}

describe('reading a token', () => {
  const nested = (depth) => (depth === 0 ? 0 : [nested(depth - 1)]);
  const sign1 = writeSign1(headers, encode(claims()), signer);

  test.each([
    ['as written', compact(), 'valid'],
    ['in lower case and wrapped', compact().toLowerCase().replace(/.{60}/g, '$&\r\n'), 'valid'],
    ['untagged', withHeaders(headers, { tagged: false }), 'valid'],
    ['tagged as a CWT', wrap(Uint8Array.of(0xd8, 61, ...sign1)), 'valid'],
    ['cut short', compact().slice(0, -16), 'invalid cwt.garbled'],
    ['not in base32', 'CSC:/1/0189', 'invalid cwt.garbled'],
    ['without a payload', withHeaders(headers, { detached: true }), 'invalid cwt.garbled'],
    ['of a later version', compact().replace('/1/', '/2/'), 'undetermined cwt.unknown-prefix'],
    ['nested too deep', compact(['deep', nested(40)]), 'undetermined cwt.over-limit'],
    ['too large', `CSC:/1/${'A'.repeat(3_200_008)}`, 'undetermined cwt.over-limit'],
    ['without a key id', withHeaders(mapOf([1, -7])), 'undetermined structure.unreadable'],
    [
      'semantic without a credential',
      compact().replace('CSC', 'CSS'),
      'invalid structure.missing structure.unreadable',
    ],
    ['with a date in words', compact([4, 'tomorrow']), 'undetermined structure.unreadable'],
    ['with a bare status', semantic({ credentialStatus: LIST }), 'undetermined status.bad-entry'],
    ['with no context', semantic({ '@context': null }), 'valid'],
    [
      'expired, under another prefix',
      semantic({ validUntil: '2025-01-01T00:00:00Z' }).replace('CSS', 'CSC'),
      'expired dates.expired',
    ],
    [
      'with two issuers',
      semantic({ issuer: 'did:web:other.example' }),
      'undetermined credential.jwt-differs',
    ],
  ])('%s', async (_, text, expected) => {
    expect(summary(await check(text))).toBe(expected);
  });

  test('claims are plain JSON, none hides another, and they are shown though the signature fails', async () => {
    const odd = claims(['iss', 'other'], ['raw', new Tagged(64, Uint8Array.of(255))], [9, NaN]);
    const report = await check(writeCompact('CSC:/1/', odd, 'paper', () => new Uint8Array(64)));
    expect(summary(report)).toBe('invalid signature.mismatch');
    expect([report.vouchedBy, report.issuer.id, report.earner]).toEqual([undefined, undefined, undefined]);
    expect(report.badge.claims).toEqual({
      iss: issuer.id,
      'iss (3)': 'other',
      name: 'Example Earner',
      raw: '_w',
      9: 'NaN',
    });
  });
});

test.each([
  [compact(), 'Example Earner'],
  [semantic(), 'Example'],
  [semantic({ credentialSubject: { givenName: 'Ada', familyName: 'Example' } }), 'Ada Example'],
  [semantic({ credentialSubject: { type: 'Product', name: 'Robot' } }), undefined],
])('the earner’s name is that of the subject (%#)', async (text, name) => {
  const report = await check(text);
  expect([report.issuer.id, report.earner?.name]).toEqual([issuer.id, name]);
});

describe('the signature', () => {
  const unprotected = withHeaders(mapOf([4, 'paper']), { unprotectedHeaders: mapOf([1, -7]) });
  const ed25519 = generateKeyPairSync('ed25519').publicKey.export({ format: 'jwk' });

  test.each([
    ['an unprotected algorithm', unprotected, {}, 'invalid signature.refused'],
    [
      'another algorithm',
      withHeaders(mapOf(...headers, [1, -8])),
      {},
      'undetermined signature.unknown-algorithm',
    ],
    [
      'a critical header',
      withHeaders(mapOf(...headers, [2, [99]])),
      {},
      'undetermined signature.unknown-algorithm',
    ],
    ['an issuer that is no did:web', compact([1, issuer.url]), {}, 'undetermined key.unknown-method'],
    ['an unlisted key', withHeaders(mapOf(...headers, [4, 'gone'])), {}, 'undetermined key.not-found'],
    ['a key not for assertions', compact(), didWith(method, []), 'undetermined key.other-purpose'],
    [
      'a withdrawn key',
      compact(),
      didWith({ ...method, revoked: '2025-01-01T00:00:00Z' }),
      'invalid key.withdrawn',
    ],
    [
      'a key of another kind',
      compact(),
      didWith({ ...method, publicKeyJwk: ed25519 }),
      'undetermined key.unusable',
    ],
  ])('with %s', async (_, text, web, expected) => {
    expect(summary(await check(text, web))).toBe(expected);
  });

  test('no address in a token is asked for until it holds', async () => {
    const fetch = fetchFrom(didWith(method, []));
    await check(compact([-65537, place(1)]), {}, { fetch });
    expect(fetch.asked).toEqual([issuer.url]);
  });

  test.each([
    [issuer.id, 'valid'],
    ['issuer.example', 'valid'],
    [`${issuer.id}:other`, 'invalid trust.not-listed'],
  ])('trusting %s', async (entry, expected) => {
    expect(summary(await check(compact(), {}, { trust: [entry] }))).toBe(expected);
  });
});

describe('dates and status', () => {
  test('dates keep the issuer’s offset, unless the token’s own are stricter', async () => {
    const dates = { validFrom: '2025-05-21T00:00:00+02:00', validUntil: '2027-05-21T00:00:00.5+02:00' };
    const [nbf, exp] = Object.values(dates).map((date) => Math.floor(Date.parse(date) / 1000));
    const badgeUntil = async (end) => {
      const dated = claims([5, nbf], [4, end], ['vc', { ...credential, ...dates }]);
      return (await check(writeCompact('CSS:/1/', dated, 'paper', signer))).badge;
    };
    expect(await badgeUntil(exp)).toMatchObject({ issuedOn: dates.validFrom, expires: dates.validUntil });
    expect((await badgeUntil(exp - 60)).expires).toBe('2027-05-20T21:59:00.000Z');
  });

  test.each([
    ['not-before', compact([5, seconds + 1]), 'not-yet-valid'],
    ['expiry', compact([4, seconds]), 'expired'],
    ['expiry', semantic({ validUntil: '2025-01-01T00:00:00Z' }), 'expired'],
    ['revocation', compact([-65537, place(7)]), 'revoked'],
  ])('%s is checked unless turned off', async (id, text, verdict) => {
    const web = await listOf('revocation', [7]);
    expect((await check(text, web)).verdict).toBe(verdict);
    const report = await check(text, web, { skip: [id] });
    expect(report.verdict).toBe('valid');
    expect(report.checks.filter((made) => made.id === id)).toMatchObject([{ status: 'skipped' }]);
  });

  test.each([
    ['a clear entry', [-65537, place(6)], () => listOf('revocation', [7]), 'valid'],
    ['a suspension', ['suspension', place(7)], () => listOf('suspension', [7]), 'revoked status.suspended'],
    ['a claim of another shape', [-65537, 'x'], () => ({}), 'undetermined status.bad-entry'],
    [
      'a list in another form',
      [-65537, place(6)],
      () => ({ [LIST]: '\xd2\x84' }),
      'undetermined status.unreadable',
    ],
    [
      'a list that another keeps',
      [-65537, place(7)],
      async () => listOf('revocation', [7], await newJwtSigner()),
      'revoked revocation.revoked',
    ],
  ])('%s', async (_, claim, web, expected) => {
    expect(summary(await check(compact(claim), await web()))).toBe(expected);
  });
});

describe('a semantic credential', () => {
  const CONTEXT = 'https://issuer.example/context.json';
  const own = { '@context': [VC2, CONTEXT], credentialSubject: { grade: 'A', seat: 4 } };

  test.each([
    [{ grade: 'urn:x:grade', seat: 'urn:x:seat' }, []],
    [{ grade: 'urn:x:grade' }, [{ code: 'cwt.undefined-terms', params: { terms: 'seat' } }]],
    [{ grade: 7 }, [{ code: 'context.invalid' }]],
    [undefined, [{ code: 'context.unreachable', params: { url: CONTEXT } }]],
  ])('stays valid with the context %j', async (context, warnings) => {
    const report = await check(semantic(own), { [CONTEXT]: context && { '@context': context } });
    expect(report).toMatchObject({ verdict: 'valid', warnings });
  });

  test('names its badge and its recipient', async () => {
    const identityHash = `sha256$${createHash('sha256').update('earner@example.orgsalt').digest('hex')}`;
    const identifier = {
      type: 'IdentityObject',
      identityType: 'emailAddress',
      hashed: true,
      salt: 'salt',
      identityHash,
    };
    const id = 'https://issuer.example/awards/1/';
    const text = semantic({
      '@context': [VC2, OB3],
      id,
      credentialSubject: { type: 'AchievementSubject', achievement: { name: 'First Robot' }, identifier },
    });
    expect(await check(text, {}, { email: 'earner@example.org' })).toMatchObject({
      verdict: 'valid',
      recipient: 'match',
      warnings: [],
      badge: { id, name: 'First Robot' },
    });
    expect((await check(text, {}, { email: 'other@example.org' })).recipient).toBe('mismatch');
  });
});

test('a detached payload is covered by a signature and by a MAC', () => {
  const payload = Uint8Array.of(1, 2);
  const parts = decode(otherSign1(mapOf([1, 5]), payload, { tagged: false, detached: true }), {
    useMaps: true,
  });
  const covered = [Uint8Array.of(0xa1, 1, 5), new Uint8Array(), payload];
  expect(decode(signedBytes(readSign1(parts), payload))).toEqual(['Signature1', ...covered]);
  expect(decode(macBytes(readMac0(new Tagged(17, parts)), payload))).toEqual(['MAC0', ...covered]);
  expect(readSign1(new Tagged(17, parts))).toBeUndefined();
});

test('an integer too large for JSON keeps every digit', () => {
  expect(printable([2n ** 60n])).toEqual(['1152921504606846976']);
});
