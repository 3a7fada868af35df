/** Made-up badges in the layouts that other platforms write. */
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { encodeStatusList } from '../../plugins/formats/status-list.ts';
import { verify } from '../../plugins/verify/index.ts';
import {
  badgeCredential,
  fetchFrom,
  newJwtSigner,
  newSigner,
  OB3,
  presentation,
  sign,
  signJwt,
  VC1,
  VC2,
} from '../support/credentials.js';
import { now, outcome } from './issuer.js';

const EXTENSIONS = 'https://purl.imsglobal.org/spec/ob/v3p0/extensions.json';
const email = 'ada@example.org';
const hashedEmail = {
  type: 'IdentityObject',
  identityType: 'emailAddress',
  hashed: true,
  salt: 'pepper',
  identityHash: `sha256$${createHash('sha256').update(`${email}pepper`).digest('hex')}`,
};
const { achievement } = badgeCredential({}).credentialSubject;

const check = (input, web, options) => verify(input, { now, fetch: fetchFrom(web), ...options });
const warningsOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('DCC: a status service with a key of its own, and a wallet that shares without signing', async () => {
  const [college, service] = await Promise.all([newSigner(), newSigner()]);
  const suite = 'Ed25519Signature2020';
  const statusListCredential = 'https://status.example/Q2W9';
  const list = {
    '@context': [VC2],
    id: statusListCredential,
    type: ['VerifiableCredential', 'BitstringStatusListCredential'],
    issuer: service.id,
    credentialSubject: {
      type: 'BitstringStatusList',
      statusPurpose: 'revocation',
      encodedList: encodeStatusList([2]),
    },
  };
  const web = { [statusListCredential]: await sign(list, service, { suite }) };

  test.each([
    ['1', 'valid', { name: 'Ada Example' }],
    ['2', 'revoked', undefined],
  ])('index %s is %s', async (statusListIndex, verdict, earner) => {
    const members = {
      '@context': [
        VC1,
        'https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.1.json',
        'https://www.w3.org/ns/credentials/status/v1',
      ],
      validFrom: undefined,
      issuanceDate: '2024-05-01T00:00:00Z',
      credentialStatus: {
        type: 'BitstringStatusListEntry',
        statusPurpose: 'revocation',
        statusListIndex,
        statusListCredential,
      },
    };
    const unsigned = JSON.parse(
      JSON.stringify(badgeCredential(college, members, { id: undefined, name: 'Ada Example' })),
    );
    const shared = presentation({}, [await sign(unsigned, college, { suite })]);
    expect(await check(shared, web)).toMatchObject({ verdict, earner, parts: [{ verdict, earner }] });
  });
});

test('Credly: a did:web deep in a platform’s API, and the standard’s schema under 1EdTech’s type', async () => {
  const issuer = await newSigner('did:web:platform.example:api:v1:obi:v3:issuers:0a1b2c3d');
  const schema =
    'https://purl.imsglobal.org/spec/ob/v3p0/schema/json/ob_v3p0_achievementcredential_schema.json';
  const members = {
    '@context': [VC2, OB3, EXTENSIONS],
    credentialSchema: [{ id: schema, type: '1EdTechJsonSchemaValidator2019' }],
  };
  const badge = await sign(badgeCredential(issuer, members), issuer);
  expect(await check(badge, issuer.documents)).toMatchObject({ verdict: 'valid', warnings: [] });
});

describe('Badgr, as Open Educational Badges runs it: the key in a profile, and a list for each award', async () => {
  const issuer = await newSigner('https://platform.example/public/issuers/a1?v=3_0', 'key-0');
  const id = 'https://platform.example/public/assertions/b2?v=3_0';
  const credentialStatus = {
    id: 'https://platform.example/public/assertions/b2/revocations',
    type: '1EdTechRevocationList',
  };
  const members = { '@context': [VC2, OB3, EXTENSIONS], id, credentialStatus, evidence: [] };
  const subject = {
    id: undefined,
    identifier: [hashedEmail],
    achievement: { ...achievement, criteria: { narrative: '' } },
  };
  const signed = await sign(JSON.parse(JSON.stringify(badgeCredential(issuer, members, subject))), issuer);
  const badge = { ...signed, proof: [signed.proof] };
  const web = (revokedCredential = [], profile = {}) => ({
    [issuer.id]: {
      id: issuer.id,
      type: 'Issuer',
      verificationMethod: { ...issuer.method, type: 'DataIntegrityProof' },
      ...profile,
    },
    [credentialStatus.id]: { id: credentialStatus.id, issuer: issuer.id, revokedCredential },
  });

  test('is valid, though the profile gives the key no purpose', async () => {
    const report = await check(badge, web(), { email });
    expect([outcome(report), report.recipient, ...warningsOf(report)]).toEqual([
      'valid',
      'match',
      'key.no-purpose',
    ]);
  });

  test('is not confirmed where the profile gives the key another purpose', async () => {
    const report = await check(badge, web([], { authentication: [issuer.keyId] }));
    expect(outcome(report)).toBe('undetermined key.other-purpose');
  });

  test('is revoked by its list', async () => {
    const report = await check(badge, web([{ id, revoked: true, revocationReason: '' }]));
    expect(outcome(report)).toBe('revoked revocation.revoked');
  });

  test('is undetermined with a term that its signer passed over', async () => {
    const credentialSubject = { ...badge.credentialSubject, activityFormat: 'Online' };
    const report = await check({ ...badge, credentialSubject }, web());
    expect(outcome(report)).toBe('undetermined proof.unread context.undefined');
  });
});

describe('edubadges: a token from an agent, with terms of its own and empty fields', async () => {
  const agent = await newJwtSigner('ES256', 'did:web:agent.example');
  const alignment = [{ type: ['Alignment'], targetName: 'Level 5', targetUrl: '', targetCode: null }];
  const subject = { identifier: [hashedEmail], achievement: { ...achievement, ECTS: 2.5, alignment } };
  const issuedBy = (issuer) =>
    signJwt({ iss: agent.id, vc: badgeCredential(issuer, { validFrom: undefined }, subject) }, agent);

  test('is valid with its slips', async () => {
    const report = await check(await issuedBy(agent), agent.documents, { email });
    expect([outcome(report), ...warningsOf(report)]).toEqual([
      'valid',
      'structure.slip-missing',
      'structure.slip-malformed',
    ]);
  });

  test('is undetermined where it names an issuer’s page that lists no key', async () => {
    const report = await check(
      await issuedBy({ id: 'https://platform.example/ob3/issuers/a1' }),
      agent.documents,
    );
    expect(outcome(report)).toBe('undetermined credential.jwt-differs fetch.not-found');
  });
});
