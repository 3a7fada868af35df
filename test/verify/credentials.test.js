import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import {
  badgeCredential,
  fetchFrom,
  newJwtSigner,
  newSigner,
  OB3,
  sign,
  signJwt,
  VC1,
  VC2,
} from '../support/credentials.js';
import { now, outcome } from './issuer.js';

const club = await newSigner('did:web:issuer.example');
const jwtClub = await newJwtSigner();
const seconds = (date) => Date.parse(date) / 1000;

function check(input, { web, ...options } = {}) {
  return verify(input, { now, fetch: fetchFrom({ ...club.documents, ...web }), ...options });
}

const signed = (members, subject) => sign(badgeCredential(club, members, subject), club);
const token = (members, subject) => signJwt(badgeCredential(jwtClub, members, subject), jwtClub);

test('a badge needs nothing but its issuer’s key, and its details are reported', async () => {
  const schema =
    'https://purl.imsglobal.org/spec/ob/v3p0/schema/json/ob_v3p0_achievementcredential_schema.json';
  const fetch = fetchFrom(club.documents);
  const badge = await signed({
    validUntil: '2030-01-01T00:00:00Z',
    evidence: [{ id: 'https://issuer.example/video', type: ['Evidence'], name: 'Video' }],
    credentialSchema: [{ id: schema, type: 'JsonSchema' }],
  });
  expect(await verify(badge, { now, fetch })).toMatchObject({
    verdict: 'valid',
    format: 'ob3',
    vouchedBy: club.url,
    issuer: { id: club.id, name: 'Example Robotics Club' },
    badge: {
      name: 'First Robot',
      criteria: { narrative: 'Build one.' },
      evidence: [{ url: 'https://issuer.example/video', name: 'Video' }],
      issuedOn: '2020-01-01T00:00:00.000Z',
      expires: '2030-01-01T00:00:00.000Z',
    },
  });
  expect(fetch.asked).toEqual([club.url]);
});

test('an edited badge is invalid, and one signed by a stranger is undetermined', async () => {
  expect(outcome(await check({ ...(await signed()), name: 'Doctorate' }))).toBe('invalid signature.mismatch');
  const report = await check(await sign(badgeCredential(club), await newSigner()));
  expect([outcome(report), report.vouchedBy]).toEqual(['undetermined key.untied', undefined]);
});

test('a credential that is no badge shows its claims', async () => {
  const credentialSubject = { id: 'did:example:earner', name: 'Ada' };
  const document = { '@context': [VC2], type: ['VerifiableCredential'], issuer: club.id, credentialSubject };
  expect(await check(await sign(document, club))).toMatchObject({
    verdict: 'valid',
    format: 'vc',
    badge: { claims: credentialSubject },
  });
});

const { achievement } = badgeCredential(club).credentialSubject;

const withWarnings = (report) => [outcome(report), ...report.warnings.map(({ code }) => code)].join(' ');
const [omission, slip] = ['valid structure.slip-missing', 'valid structure.slip-malformed'];
const unreadable = 'undetermined structure.unreadable';

test.each([
  ['an expiry in the past', { validUntil: '2021-01-01T00:00:00Z' }, {}, 'expired dates.expired'],
  ['an expiry under the older name', { expirationDate: '2021-01-01T00:00:00Z' }, {}, 'expired dates.expired'],
  [
    'an expiry without a time',
    { validUntil: '2021-01-01' },
    {},
    'expired dates.expired structure.slip-malformed',
  ],
  ['an expiry that is no date', { validUntil: 'soon' }, {}, unreadable],
  [
    'an expiry before its start',
    { validUntil: '2019-01-01T00:00:00Z' },
    {},
    'expired dates.expired dates.backwards',
  ],
  ['a start in the future', { validFrom: '2031-01-01T00:00:00Z' }, {}, 'not-yet-valid dates.not-yet'],
  ['a time without a zone', { validFrom: '2020-01-01T00:00:00' }, {}, 'valid'],
  ['a start that is no date', { validFrom: 'soon' }, {}, unreadable],
  ['no start', { validFrom: undefined }, {}, omission],
  ['no id', { id: undefined }, {}, omission],
  ['version 1.1', { '@context': [VC1, OB3], issuanceDate: '2020-01-01T00:00:00Z' }, {}, 'valid'],
  ['version 1.1 and no issuanceDate', { '@context': [VC1, OB3] }, {}, omission],
  ['contexts out of order', { '@context': [OB3, VC2] }, {}, slip],
  ['no context of the data model', { '@context': [OB3] }, {}, unreadable],
  ['the context of 2.0 as well', { '@context': [VC2, OB3, 'https://w3id.org/openbadges/v2'] }, {}, 'valid'],
  ['no badge type', { type: ['VerifiableCredential'] }, {}, slip],
  ['an issuer of no type', { issuer: { id: jwtClub.id } }, {}, slip],
  ['no issuer', { issuer: undefined }, {}, `${unreadable} key.no-controller`],
  ['no criteria', {}, { achievement: { ...achievement, criteria: {} } }, slip],
  ['its name outside the achievement', {}, { achievement: { ...achievement, name: undefined } }, omission],
  ['no name at all', { name: undefined }, { achievement: { ...achievement, name: undefined } }, unreadable],
  ['no achievement', {}, { achievement: undefined }, `${unreadable} structure.slip-missing`],
  [
    'a status that is only a URL',
    { credentialStatus: 'https://issuer.example/' },
    {},
    `${unreadable} status.bad-entry`,
  ],
])('a badge with %s', async (_, members, subject, expected) => {
  expect(withWarnings(await check(await token(members, subject)))).toBe(expected);
});

test('a slip is no way round the signature', async () => {
  const { proof, ...unsigned } = await signed();
  expect(outcome(await check({ ...unsigned, validFrom: undefined }))).toBe('invalid proof.none');
  expect(outcome(await check({ ...unsigned, validFrom: undefined, proof }))).toBe(
    'invalid signature.mismatch',
  );
});

test('a learner record is not valid on the strength of its own signature', async () => {
  const record = {
    '@context': [VC2],
    type: ['VerifiableCredential', 'ClrCredential'],
    issuer: jwtClub.id,
    credentialSubject: { type: 'ClrSubject', verifiableCredential: [badgeCredential(club)] },
  };
  expect(outcome(await check(await signJwt(record, jwtClub)))).toBe('undetermined credential.learner-record');
});

describe('the earner’s name', () => {
  const named = { type: 'IdentityObject', identityType: 'name', hashed: false, identityHash: 'Ada Example' };

  test.each([
    ['an identifier', { identifier: [named] }, 'Ada Example'],
    ['the subject’s name', { name: 'Ada Example' }, 'Ada Example'],
    ['both', { identifier: named, name: 'Spring course' }, 'Ada Example'],
    ['its parts', { givenName: 'Ada', familyName: 'Example' }, 'Ada Example'],
    ['a hash', { identifier: [{ ...named, identityHash: `sha256$${'0'.repeat(64)}` }] }, undefined],
    ['a student number', { identifier: [{ ...named, identityType: 'sisSourcedId' }] }, undefined],
    ['the badge’s own name', { name: achievement.name }, undefined],
  ])('from %s', async (_, subject, name) => {
    const { verdict, earner } = await check(await token({}, subject));
    expect([verdict, earner?.name]).toEqual(['valid', name]);
  });

  test('is left out, as the issuer’s id is, unless the issuer signed it', async () => {
    const badge = await signed({}, { identifier: [named] });
    expect(await check(badge)).toMatchObject({ earner: { name: 'Ada Example' }, issuer: { id: club.id } });
    for (const forgery of [
      JSON.stringify(badge).replace('Ada Example', 'Eve Example'),
      { ...badge, credentialSubject: { ...badge.credentialSubject, givenName: 'Eve' } },
      await sign(badgeCredential(club, {}, { identifier: [named] }), await newSigner()),
    ]) {
      const { earner, issuer } = await check(forgery);
      expect([earner, issuer]).toEqual([undefined, { name: 'Example Robotics Club' }]);
    }
  });
});

describe('as a JWT', () => {
  const claims = {
    iss: jwtClub.id,
    sub: 'did:example:earner',
    jti: 'https://issuer.example/credentials/1',
    nbf: seconds('2020-01-01T00:00:00Z'),
    exp: seconds('2030-01-01T00:00:00Z'),
  };
  const badge = badgeCredential(jwtClub, { validUntil: '2030-01-01T00:00:00.400Z' });

  test('it may be the payload, the vc claim or enveloped', async () => {
    const flat = await signJwt({ ...badge, ...claims }, jwtClub);
    const enveloped = {
      '@context': VC2,
      type: 'EnvelopedVerifiableCredential',
      id: `data:application/vc+jwt,${flat}`,
    };
    for (const input of [flat, await signJwt({ vc: badge, ...claims }, jwtClub), enveloped]) {
      expect(await check(input)).toMatchObject({ verdict: 'valid', format: 'ob3' });
    }
  });

  test.each([
    [{ iss: 'did:example:other' }, 'undetermined credential.jwt-differs'],
    [{ sub: 'did:example:other' }, 'undetermined credential.jwt-differs'],
    [{ jti: 'urn:example:other' }, 'valid credential.jwt-differs'],
    [{ nbf: claims.nbf + 60 }, 'valid credential.jwt-differs'],
    [{ exp: claims.exp + 60 }, 'valid credential.jwt-differs'],
    [{ nbf: claims.exp - 60 }, 'not-yet-valid dates.not-yet credential.jwt-differs'],
    [{ exp: claims.nbf + 60 }, 'expired dates.expired credential.jwt-differs'],
    [{ validUntil: '2021-01-01T00:00:00Z' }, 'expired dates.expired credential.jwt-differs'],
  ])('where the two differ by %j', async (change, expected) => {
    expect(withWarnings(await check(await signJwt({ ...badge, ...claims, ...change }, jwtClub)))).toBe(
      expected,
    );
  });

  test.each([VC1, VC2])('dates keep the issuer’s offset under %s', async (context) => {
    const dates = { validFrom: '2020-01-01T01:00:00+01:00', validUntil: '2030-01-01T01:00:00+01:00' };
    const vc = { ...badge, ...dates, '@context': [context, OB3] };
    expect(await check(await signJwt({ vc, ...claims }, jwtClub))).toMatchObject({
      verdict: 'valid',
      warnings: [],
      badge: { issuedOn: dates.validFrom, expires: dates.validUntil },
    });
  });

  test('claims stand in for what the credential leaves out', async () => {
    const vc = { '@context': [VC1], type: ['VerifiableCredential'], credentialSubject: { name: 'Ada' } };
    const report = await check(
      await signJwt({ vc, ...claims, exp: seconds('2021-01-01T00:00:00Z') }, jwtClub),
    );
    expect(outcome(report)).toBe('expired dates.expired');
    expect(report).toMatchObject({
      issuer: { id: claims.iss },
      badge: { id: claims.jti, claims: { id: claims.sub } },
    });
  });

  test('an exp that is no number is not ignored', async () => {
    expect(outcome(await check(await token({ exp: '2021' })))).toBe('undetermined credential.jwt-differs');
  });
});

describe('the recipient', () => {
  const identity = { type: 'IdentityObject', identityType: 'emailAddress' };
  const identityHash = `sha256$${createHash('sha256').update('ada@example.orgpepper').digest('hex')}`;

  test.each([
    ['a hashed address', { identifier: [{ ...identity, hashed: true, identityHash, salt: 'pepper' }] }],
    ['a plain address', { identifier: [{ ...identity, hashed: false, identityHash: 'ada@example.org' }] }],
    [
      'a hash said not to be one',
      { identifier: [{ ...identity, hashed: false, identityHash, salt: 'pepper' }] },
    ],
    ['a mailto id', { id: 'mailto:ada%40example.org' }],
  ])('may be %s', async (_, subject) => {
    const badge = await token({}, subject);
    expect(await check(badge, { email: 'Ada@example.org' })).toMatchObject({
      verdict: 'valid',
      recipient: 'match',
    });
    expect(outcome(await check(badge, { email: 'bob@example.org' }))).toBe('invalid recipient.mismatch');
  });

  test('may be a DID, which no email address can be compared with', async () => {
    const badge = await token();
    expect((await check(badge, { email: 'did:example:earner' })).recipient).toBe('match');
    expect(outcome(await check(badge, { email: 'did:example:other' }))).toBe(
      'invalid recipient.did-mismatch',
    );
    expect(outcome(await check(badge, { email: 'ada@example.org' }))).toBe(
      'undetermined recipient.not-email',
    );
  });

  test('draws a warning where there is none', async () => {
    const report = await check(await token({}, { id: undefined }));
    expect(report).toMatchObject({ verdict: 'valid', warnings: [{ code: 'recipient.none' }] });
  });
});

test.each([
  ['fits', 'JsonSchema', { required: ['name'] }, 'valid'],
  ['does not fit', 'JsonSchema', { required: ['evidence'] }, 'valid schema.breaks'],
  ['is missing', 'JsonSchema', undefined, 'valid schema.unreachable'],
  ['is of an unknown kind', 'ShaclValidator2017', {}, 'valid schema.unknown-type'],
])('a schema that %s', async (_, type, schema, expected) => {
  const id = 'https://issuer.example/schema.json';
  expect(
    withWarnings(await check(await token({ credentialSchema: { id, type } }), { web: { [id]: schema } })),
  ).toBe(expected);
});

describe('an endorsement', async () => {
  const guild = await newSigner();
  const jwtGuild = await newJwtSigner();
  const endorsement = (issuer, members, id = achievement.id) => ({
    ...badgeCredential(issuer, { id: `urn:example:${issuer.alg}`, ...members }),
    type: ['VerifiableCredential', 'EndorsementCredential'],
    credentialSubject: { id, type: ['EndorsementSubject'], endorsementComment: 'Sound work.' },
  });
  const carrying = async (members) => check(await token({}, { achievement: { ...achievement, ...members } }));

  test('as a JWT may stand under an embedded proof', async () => {
    const endorsementJwt = [await signJwt(endorsement(jwtGuild), jwtGuild)];
    const report = await check(await sign(badgeCredential(guild, { endorsementJwt }), guild));
    expect(report.checks.find(({ id }) => id === 'context').status).toBe('passed');
  });

  test('is confirmed, embedded or as a JWT', async () => {
    const report = await carrying({
      endorsement: [await sign(endorsement(guild), guild)],
      endorsementJwt: [await signJwt(endorsement(jwtGuild), jwtGuild)],
    });
    expect(outcome(report)).toBe('valid');
    expect(report.endorsements).toMatchObject(
      [guild, jwtGuild].map(({ id }) => ({
        about: 'badge',
        verdict: 'valid',
        vouchedBy: id,
        comment: 'Sound work.',
      })),
    );
  });

  test('is confirmed inside a badge with an embedded proof', async () => {
    const endorsed = { ...achievement, endorsement: [await sign(endorsement(guild), guild)] };
    const report = await check(await signed({}, { achievement: endorsed }));
    expect(report).toMatchObject({ verdict: 'valid', endorsements: [{ verdict: 'valid' }] });
  });

  test('that has lapsed is a warning', async () => {
    const lapsed = await sign(endorsement(guild, { validUntil: '2021-01-01T00:00:00Z' }), guild);
    expect(await carrying({ endorsement: [lapsed] })).toMatchObject({
      verdict: 'valid',
      warnings: [{ code: 'endorsement.expired' }],
    });
  });

  test('that is borrowed, edited or no endorsement does not count, and takes nothing from the badge', async () => {
    const borrowed = await sign(endorsement(guild, {}, 'https://other.example/badge'), guild);
    const edited = { ...(await sign(endorsement(guild), guild)), name: 'The best' };
    for (const [one, code] of [
      [borrowed, 'endorsement.about-other'],
      [edited, 'endorsement.not-by-endorser'],
      ['https://other.example/praise', 'endorsement.unconfirmed'],
    ]) {
      const report = await carrying({ endorsement: [one] });
      expect([withWarnings(report), report.endorsements[0].verdict]).toEqual([`valid ${code}`, 'invalid']);
    }
  });
});
