/** Made-up awards in the layouts that badge platforms write. */
import { createHash } from 'node:crypto';
import { CompactSign, exportSPKI, generateKeyPair } from 'jose';
import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom, findings, now } from './issuer.js';

const email = 'ada@example.org';
const v1 = { '@context': 'https://w3id.org/openbadges/v1' };
const v2 = { '@context': 'https://w3id.org/openbadges/v2' };
const robots = { name: 'Robots', description: 'Built one.', image: 'https://images.example/robots.png' };
const school = { name: 'Example School', url: 'https://school.example', email: 'office@school.example' };

function hashed(salt, identity = email) {
  const hex = createHash('sha256')
    .update(identity + (salt ?? ''))
    .digest('hex');
  return { type: 'email', hashed: true, salt, identity: `sha256$${hex}` };
}
const byId = (...documents) => Object.fromEntries(documents.map((document) => [document.id, document]));
const gone = (body) => () => new Response(JSON.stringify(body), { status: 410 });
const check = (input, web, options = { email }) => verify(input, { fetch: fetchFrom(web), now, ...options });

describe('Credly', () => {
  const api = 'https://www.credly.example/api/v1/obi/v2';
  const issuer = { ...v2, type: 'Profile', id: `${api}/issuers/1`, ...school };
  const badge = { ...v2, type: 'BadgeClass', id: `${issuer.id}/badge_classes/2`, ...robots, issuer };
  const award = {
    ...v2,
    type: 'Assertion',
    id: `${api}/badge_assertions/3`,
    badge: badge.id,
    evidence: [],
    issuedOn: '2024-08-30T22:14:09.000Z',
    recipient: hashed(),
    verification: { type: 'hosted' },
  };
  const web = byId(issuer, { ...badge, criteria: { narrative: 'Build one.' } }, award);

  test('has no salt, and answers under a second URL too', async () => {
    const alias = 'https://api.credly.example/v1/obi/v2/badge_assertions/3';
    const report = await check(alias, { ...web, [alias]: award });
    expect([findings(report), report.recipient, report.issuer.id]).toEqual(['valid', 'match', issuer.id]);
  });

  test('revokes with a 410', async () => {
    expect((await check(award, { ...web, [award.id]: gone({ revoked: true }) })).verdict).toBe('revoked');
  });
});

describe('Badgr', () => {
  function served(context, query, more) {
    const at = (path) => `https://api.badgr.example/public/${path}${query}`;
    const issuer = { ...context, type: 'Issuer', id: at('issuers/a'), ...school, description: null };
    const badge = {
      ...context,
      type: 'BadgeClass',
      id: at('badges/b'),
      ...robots,
      description: '',
      criteria: {},
    };
    const award = {
      ...context,
      type: 'Assertion',
      id: at('assertions/c'),
      badge: badge.id,
      issuedOn: '2024-05-01T10:00:00.649696+00:00',
      recipient: hashed('f00d'),
      'extensions:recipientProfile': {
        '@context': 'https://openbadgespec.org/extensions/recipientProfile/context.json',
        type: ['Extension', 'extensions:RecipientProfile'],
        name: 'Ada Example',
      },
      ...more(at('assertions/c')),
    };
    return [award, byId(issuer, { ...badge, issuer: issuer.id }, award)];
  }
  const current = served(v2, '', () => ({ verification: { type: 'HostedBadge' } }));

  test.each([
    ['ob2', current],
    ['ob1.1', served(v1, '?v=1_1', (url) => ({ uid: 'c', verify: { type: 'hosted', url } }))],
  ])('names the earner in an extension, as %s', async (format, [award, web]) => {
    const report = await check(award, web);
    expect([findings(report), report.format, report.earner]).toEqual([
      'valid',
      format,
      { name: 'Ada Example' },
    ]);
  });

  test('revokes with a stub whose reason may be empty', async () => {
    const [award, web] = current;
    const stub = { ...v2, type: 'Assertion', id: award.id, revoked: true, revocationReason: '' };
    expect(findings(await check(award, { ...web, ...byId(stub) }))).toBe('revoked revocation.revoked');
  });
});

describe('Moodle', () => {
  const at = (script) => `https://moodle.example/badges/${script}`;
  const issuer = { ...v2, type: 'Issuer', id: at('issuer_json.php?id=7'), ...school };
  const endorser = {
    id: at('endorsement_json.php?id=7&action=1'),
    name: 'Guild',
    url: 'https://guild.example',
  };
  const endorsement = {
    ...v2,
    type: 'Endorsement',
    id: at('endorsement_json.php?id=7'),
    issuer: endorser,
    issuedOn: '2024-01-01T00:00:00+01:00',
    verification: { type: 'hosted' },
  };
  const badge = {
    ...v2,
    type: 'BadgeClass',
    id: at('badge_json.php?id=7'),
    ...robots,
    criteria: { id: at('badgeclass.php?id=7'), narrative: '' },
    issuer,
    alignments: [{ targetName: 'Soldering', targetUrl: 'https://skills.example/1' }],
    endorsement: endorsement.id,
  };
  const id = at('assertion.php?b=ab12&obversion=2');
  const common = { recipient: hashed('badges1700000000'), evidence: at('badge.php?hash=ab12') };
  const award = {
    ...v2,
    type: 'Assertion',
    id,
    ...common,
    badge,
    verify: { type: 'hosted', url: id },
    issuedOn: '2024-05-01T00:30:00+02:00',
  };

  test.each([
    [{ id: 'https://guild.example/courses', endorsementComment: 'Sound.' }, '+endorsement.about-other'],
    ['https://guild.example/courses', '+endorsement.about-other'],
    ['', '+endorsement.unconfirmed'],
  ])('takes the claim %j of an endorsement from a free field', async (claim, warning) => {
    const report = await check(award, byId(issuer, endorser, { ...endorsement, claim }, badge, award));
    expect(findings(report)).toBe(`valid ${warning}`);
    expect(report.endorsements[0].verdict).not.toBe('valid');
    expect(report.badge).toMatchObject({ issuedOn: award.issuedOn, alignment: [{ name: 'Soldering' }] });
  });

  test('serves 1.0 from one script, with dates as text and a profile without a type', async () => {
    const url = at('assertion.php?b=ab12');
    const old = { ...common, uid: 'ab12', badge: `${url}&action=1`, verify: { type: 'hosted', url } };
    const report = await check(url, {
      [url]: { ...old, issuedOn: '1714557600' },
      [old.badge]: { ...robots, criteria: old.evidence, issuer: `${url}&action=0` },
      [`${url}&action=0`]: { ...school, email: '' },
    });
    expect([findings(report), report.vouchedBy]).toEqual(['valid', url]);
  });

  test('answers 410 for an award that is revoked, but also for a badge that is only switched off', async () => {
    const revoked = { [id]: gone({ id: at('assertion.php?b=ab12'), revoked: true }) };
    expect((await check(award, revoked)).verdict).toBe('revoked');
    const inactive = { ...byId(award), [badge.id]: gone({ id: badge.id, error: 'Not available' }) };
    expect(findings(await check(award, inactive))).toBe('undetermined fetch.gone');
  });
});

describe('edubadges', async () => {
  const at = (path) => `https://api.edubadges.example/public/${path}`;
  const keys = await generateKeyPair('RS256');
  const verification = { type: 'SignedBadge', creator: at('keys/k') };
  const issuer = {
    ...v2,
    type: 'Issuer',
    id: at('issuers/a/pubkey/k'),
    ...school,
    name_dutch: null,
    verification,
    publicKey: verification.creator,
    'extensions:InstitutionNameExtension': {
      '@context': 'https://api.edubadges.example/static/extensions/InstitutionNameExtension/context.json',
      type: ['Extension', 'extensions:InstitutionNameExtension'],
      InstitutionName: 'Example School',
    },
  };
  const badge = {
    ...v2,
    type: 'BadgeClass',
    id: at('badges/b/pubkey/k'),
    ...robots,
    criteria: {},
    issuer: issuer.id,
  };
  const key = {
    type: 'CryptographicKey',
    id: verification.creator,
    owner: issuer.id,
    publicKeyPem: await exportSPKI(keys.publicKey),
  };
  const award = {
    ...v2,
    type: 'Assertion',
    id: 'urn:uuid:1',
    badge: { ...badge, issuer },
    verification,
    evidence: [],
    issuedOn: '2024-05-01T10:00:00.649696+00:00',
    recipient: { ...hashed('f00d', 'an-eduid'), type: 'id' },
  };
  const token = await new CompactSign(Buffer.from(JSON.stringify(award)))
    .setProtectedHeader({ alg: 'RS256' })
    .sign(keys.privateKey);

  test.each([
    [{}, 'valid'],
    [{ email }, 'undetermined recipient.not-email'],
  ])('signs for an eduID, with extensions of its own: with %j it is %s', async (options, expected) => {
    const report = await check(token, byId(issuer, badge, key), options);
    expect(findings(report)).toBe(`${expected} +extension.unreachable`);
  });
});
