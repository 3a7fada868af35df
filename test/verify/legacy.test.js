import { expect, test } from 'vitest';
import { bake } from '../../plugins/formats/baking/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';
import { identity, version05, version1 } from './legacy-issuer.js';

const elsewhere = 'https://stranger.example/assertion.json';
const hosted = { type: 'hosted', url: address };
const check = (web, input = address, email = 'A@example.com') =>
  verify(input, { fetch: fetchFrom(web), now, email });
const gone = () => new Response('{"revoked":true}', { status: 410 });

test.each([
  ['0.5', version05(), 'ob0.5'],
  ['0.5 with fields of 1.0', version05({ assertion: { verify: hosted, issuedOn: '2013-02-21' } }), 'ob0.5'],
  ['1.0 with a 0.5 badge inside', version1({ assertion: { badge: version05()[address].badge } }), 'ob1.0'],
  ['1.0', version1(), 'ob1.0'],
  ['1.0 whose issuer moved on to 2.0', { ...documents(), [address]: version1()[address] }, 'ob1.0'],
  ['1.1', version1({}, { linked: true }), 'ob1.1'],
])('%s is valid, and its recipient matches', async (_, web, format) => {
  expect(await check(web)).toMatchObject({
    verdict: 'valid',
    format,
    recipient: 'match',
    vouchedBy: address,
  });
  expect((await check(web, address, 'b@example.com')).recipient).toBe('mismatch');
});

test.each([
  ['a Unix expiry in the past', version05({ assertion: { expires: '1361561067' } }), 'expired dates.expired'],
  [
    'a date in the future',
    version1({ assertion: { issuedOn: '2030-01-01' } }),
    'not-yet-valid dates.not-yet',
  ],
  ['30 February', version1({ assertion: { expires: '2033-02-30' } }), 'undetermined structure.unreadable'],
  ['no uid', version1({ assertion: { uid: undefined } }), 'valid'],
  [
    'no uid to look for in the list',
    version1({ assertion: { uid: undefined }, list: { a1: 'Lost' } }),
    'undetermined revocation.no-id',
  ],
  ['a 1.1 badge class without a type', version1({ badge: { type: null } }, { linked: true }), 'valid'],
  ['a profile whose id leads nowhere', version1({ issuer: { id: home } }, { linked: true }), 'valid'],
  ['a home page for its origin', version05({ issuer: { origin: `${home}index.html` } }), 'valid'],
  [
    'its URL in a 2.0 list',
    version1({ list: { revokedAssertions: [address] } }),
    'revoked revocation.revoked',
  ],
  [
    'a listed number for a uid',
    version1({ assertion: { uid: 7 }, list: { 7: '' } }),
    'revoked revocation.revoked',
  ],
  ['a listed uid', version1({ list: { a1: 'Lost' } }), 'revoked revocation.revoked-because'],
  ['a uid that every object has as a key', version1({ assertion: { uid: 'constructor' } }), 'valid'],
  ['a lost list', { ...version1(), [`${home}revoked.json`]: undefined }, 'undetermined fetch.not-found'],
  [
    'no signature',
    version1({ assertion: { verify: { ...hosted, type: 'signed' } } }),
    'undetermined ob2.signature-missing',
  ],
])('a badge with %s', async (_, web, expected) => {
  expect(outcome(await check(web))).toBe(expected);
});

test.each([
  ['410', gone, 'revoked revocation.revoked'],
  ['a stub', { revoked: true }, 'revoked revocation.revoked'],
  ['404', undefined, 'undetermined fetch.not-found'],
  ['the badge as 2.0', documents()[address], 'valid'],
])('a 1.0 copy whose address answers with %s', async (_, answer, expected) => {
  expect(outcome(await check({ ...documents(), [address]: answer }, version1()[address]))).toBe(expected);
});

test('an edited copy is set aside for the hosted one', async () => {
  const copy = version1({
    assertion: { recipient: { type: 'email', hashed: false, identity: 'b@example.com' } },
  });
  expect(await check(version1(), copy[address], 'b@example.com')).toMatchObject({
    recipient: 'mismatch',
    warnings: [{ code: 'ob2.copy-differs' }],
  });
});

test('relative 0.5 addresses hang off the issuer’s origin, and Unix dates are read', async () => {
  const { badge } = await check(version05({ assertion: { evidence: '/log', issued_on: 1361561067 } }));
  expect(badge).toMatchObject({
    image: 'https://badges.example.org/robot.png',
    criteria: { url: 'https://badges.example.org/robot' },
    evidence: [{ url: 'https://badges.example.org/log' }],
    issuedOn: '2013-02-22T19:24:27.000Z',
  });
});

test('a 0.5 copy proves nothing without its address, which an SVG can carry', async () => {
  const copy = { ...version05()[address], recipient: identity };
  expect(outcome(await check(version05(), copy))).toBe('undetermined legacy.needs-address');
  const svg = bake(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), copy, { url: address });
  expect(outcome(await check(version05(), svg))).toBe('valid');
});

test.each([
  ['a 0.5 badge', { [elsewhere]: version05()[address] }, elsewhere],
  [
    'a 0.5 badge behind the issuer’s redirect',
    { [address]: { redirect: elsewhere }, [elsewhere]: version05()[address] },
    address,
  ],
  [
    'a 1.0 badge',
    { ...version1(), [elsewhere]: { ...version1()[address], verify: { ...hosted, url: elsewhere } } },
    elsewhere,
  ],
])('nobody vouches for %s on a stranger’s host', async (_, web, input) => {
  const report = await check(web, input);
  expect(outcome(report)).toBe('undetermined legacy.record-elsewhere');
  expect(report.vouchedBy).toBeUndefined();
});
