import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { Session } from '../../plugins/verify/session.ts';
import { lookUpStatus } from '../../plugins/verify/standards/vc/status/bit-lists.ts';
import {
  badgeCredential,
  fetchFrom,
  newJwtSigner,
  newSigner,
  sign,
  signJwt,
  VC2,
} from '../support/credentials.js';
import { now, outcome } from './issuer.js';

const club = await newJwtSigner();
const stranger = await newJwtSigner();
const url = 'https://issuer.example/status/1';

function encode(firstBytes, length = 16_384) {
  const bytes = Buffer.alloc(length);
  bytes.set(firstBytes);
  return `u${gzipSync(bytes).toString('base64url')}`;
}

/** Index 1 is set. */
function list(subject = {}, members = {}) {
  const { type = 'BitstringStatusList' } = subject;
  return {
    '@context': [VC2],
    id: url,
    type: ['VerifiableCredential', `${type}Credential`],
    issuer: club.id,
    credentialSubject: { type, statusPurpose: 'revocation', encodedList: encode([0b0100_0000]), ...subject },
    ...members,
  };
}

function entry(index, members) {
  return {
    type: 'BitstringStatusListEntry',
    statusPurpose: 'revocation',
    statusListCredential: url,
    statusListIndex: String(index),
    ...members,
  };
}

const served = (...changes) => signJwt(list(...changes), club);

async function check(credentialStatus, found) {
  const badge = await signJwt(badgeCredential(club, { credentialStatus }), club);
  return verify(badge, { now, fetch: fetchFrom({ [url]: await found }) });
}

const suspension = { statusPurpose: 'suspension' };
const wide = { statusSize: 2 };
const list2021 = { type: 'StatusList2021', encodedList: encode([0b0100_0000]).slice(1) };
const list2020 = {
  type: 'RevocationList2020',
  statusPurpose: undefined,
  encodedList: encode([0b1100_0001]).slice(1),
};
const entry2020 = (index) => ({
  type: 'RevocationList2020Status',
  revocationListCredential: url,
  revocationListIndex: String(index),
});

test.each([
  ['a clear bit', entry(0), {}, 'valid'],
  ['a set bit', entry(1), {}, 'revoked revocation.revoked'],
  ['an index given as a number', entry(0, { statusListIndex: 1 }), {}, 'revoked revocation.revoked'],
  ['the last index', entry(131_071), {}, 'valid'],
  ['an index past the end', entry(131_072), {}, 'undetermined status.out-of-range'],
  ['a negative index', entry(-1), {}, 'undetermined status.bad-entry'],
  ['an empty index', entry(''), {}, 'undetermined status.bad-entry'],
  ['a suspension', entry(1, suspension), suspension, 'revoked status.suspended'],
  ['a list for another purpose', entry(0), suspension, 'undetermined status.other-purpose'],
  [
    'an unknown purpose',
    entry(0, { statusPurpose: 'constructor' }),
    {},
    'undetermined status.unknown-purpose',
  ],
  ['two bits of which one is set', entry(0, wide), {}, 'revoked revocation.revoked'],
  ['two clear bits', entry(1, wide), {}, 'valid'],
  ['no bits at all', entry(1, { statusSize: 0 }), {}, 'undetermined status.bad-entry'],
  ['a second entry that is set', [entry(0), entry(1)], {}, 'revoked revocation.revoked'],
  ['too many entries', Array(9).fill(entry(0)), {}, 'undetermined status.too-many'],
  ['an unknown type', { type: 'LedgerStatus' }, {}, 'undetermined status.unknown-type'],
  ['a list that is not gzip', entry(0), { encodedList: 'uAAAA' }, 'undetermined status.unreadable'],
  ['a list of another type', entry(0), list2021, 'undetermined status.unreadable'],
  ['StatusList2021, clear', entry(0, { type: 'StatusList2021Entry' }), list2021, 'valid'],
  ['StatusList2021, set', entry(1, { type: 'StatusList2021Entry' }), list2021, 'revoked revocation.revoked'],
  ['RevocationList2020, set from both ends', entry2020(0), list2020, 'revoked revocation.revoked'],
  ['RevocationList2020, set from the left', entry2020(1), list2020, 'undetermined status.ambiguous'],
  ['RevocationList2020, set from the right', entry2020(6), list2020, 'undetermined status.ambiguous'],
  ['RevocationList2020, clear', entry2020(2), list2020, 'valid'],
])('%s', async (_, status, subject, expected) => {
  expect(outcome(await check(status, served(subject)))).toBe(expected);
});

test.each([
  ['is missing', () => undefined, 'fetch.not-found'],
  ['is an error page', () => '<h1>Oops</h1>', 'status.unreadable'],
  ['is unsigned', () => list(), 'status.unconfirmed'],
  ['is signed by a stranger', () => signJwt(list(), stranger), 'status.unconfirmed'],
  ['has expired', () => served({}, { validUntil: '2021-01-01T00:00:00Z' }), 'status.unconfirmed'],
  ['inflates past the cap', () => served({ encodedList: encode([], 10_000_001) }), 'status.too-large'],
])('a list that %s settles nothing', async (_, make, code) => {
  expect(outcome(await check(entry(0), make()))).toBe(`undetermined ${code}`);
});

describe('a list that another keeps for the issuer', () => {
  const kept = signJwt(list({}, { issuer: stranger.id }), stranger);

  test.each([
    [0, 'valid'],
    [1, 'revoked'],
  ])('decides on index %i, with a warning', async (index, verdict) => {
    expect(await check(entry(index), kept)).toMatchObject({
      verdict,
      warnings: [{ code: 'status.other-signer', params: { url, signer: stranger.id } }],
    });
  });

  test('settles nothing over http, where anyone could put one in its place', async () => {
    const statusListCredential = url.replace('https', 'http');
    const badge = badgeCredential(club, { credentialStatus: entry(0, { statusListCredential }) });
    const fetch = fetchFrom({ [statusListCredential]: await kept });
    expect(outcome(await verify(await signJwt(badge, club), { now, fetch }))).toBe(
      'undetermined status.foreign',
    );
  });
});

test('a revocation bit beside a suspension is told as the suspension', async () => {
  const both = served({ statusPurpose: ['revocation', 'suspension'] });
  expect(outcome(await check([entry(1), entry(1, suspension)], both))).toBe('revoked status.suspended');
  expect(outcome(await check([entry(1), entry(0, suspension)], both))).toBe('revoked revocation.revoked');
});

test('a list that names itself as its status is read once', async () => {
  expect(outcome(await check(entry(0), served({}, { credentialStatus: entry(0) })))).toBe('valid');
});

test('a status message is passed on', async () => {
  const statusMessage = ['pending', 'under review'].map((message, at) => ({ status: `0x${at}`, message }));
  const purpose = { statusPurpose: 'message' };
  const report = await check(entry(1, { ...purpose, statusMessage }), served(purpose));
  expect(report).toMatchObject({ verdict: 'valid', warnings: [{ params: { status: 'under review' } }] });
});

test('with embedded proofs, neither editing the list nor renaming the status undoes a revocation', async () => {
  const issuer = await newSigner();
  const badge = await sign(badgeCredential(issuer, { credentialStatus: entry(1) }), issuer);
  const real = await sign(list({}, { issuer: issuer.id }), issuer);
  const run = (input, found) => verify(input, { now, fetch: fetchFrom({ [url]: found }) });
  expect(outcome(await run(badge, real))).toBe('revoked revocation.revoked');

  const cleared = { ...real, credentialSubject: { ...real.credentialSubject, encodedList: encode([]) } };
  expect(outcome(await run(badge, cleared))).toBe('undetermined status.unconfirmed');
  const { credentialStatus, ...rest } = badge;
  const renamed = { ...rest, 'https://www.w3.org/2018/credentials#credentialStatus': credentialStatus };
  expect((await run(renamed, real)).verdict).toBe('invalid');
});

test('a bit can be looked up without a credential', async () => {
  const session = new Session({ now, fetch: fetchFrom({ [url]: await served() }) });
  const query = {
    url,
    issuer: club.id,
    purpose: 'revocation',
    index: 1,
    size: 1,
    type: 'BitstringStatusList',
  };
  expect(await lookUpStatus(query, session)).toEqual({ value: 1 });
  expect(await lookUpStatus({ ...query, purpose: 'suspension' }, session)).toMatchObject({
    problem: { code: 'status.other-purpose' },
  });
});

describe('1EdTechRevocationList', () => {
  const { id } = badgeCredential(club);

  test.each([
    ['names others', { revokedCredentials: [{ id: 'urn:example:other' }] }, 'valid'],
    [
      'names it',
      { revokedCredentials: [{ id, revocationReason: 'Error' }] },
      'revoked revocation.revoked-because',
    ],
    ['names it under the singular', { revokedCredential: [{ id }] }, 'revoked revocation.revoked'],
    ['has reinstated it', { revokedCredentials: [{ id, revoked: false }] }, 'valid'],
    ['is some other document', { error: 'Busy' }, 'undetermined status.unreadable'],
    [
      'has entries without ids',
      { revokedCredentials: [{ credential: id }] },
      'undetermined status.unreadable',
    ],
    ['is another issuer’s', { issuer: stranger.id, revokedCredentials: [] }, 'undetermined status.foreign'],
    [
      'has a bad proof',
      { issuer: club.id, proof: {}, revokedCredentials: [] },
      'undetermined status.unconfirmed',
    ],
    ['is missing', undefined, 'undetermined fetch.not-found'],
  ])('that %s', async (_, found, expected) => {
    expect(outcome(await check({ id: url, type: '1EdTechRevocationList' }, found))).toBe(expected);
  });
});
