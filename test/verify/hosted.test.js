import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { address, documents, fetchFrom, findings, home, now, outcome } from './issuer.js';
import { verifyHosted } from '../../plugins/verify/hosted.ts';

const check = (web, input = address, options = {}) =>
  verify(input, { fetch: fetchFrom(web), now, ...options });
const sound = documents();
const { recipient } = sound[address];
const past = '2026-05-05T00:00:00Z';

test('a sound badge is valid, and the report says who vouches for it', async () => {
  const evidence = ['https://example.org/video', { id: 'javascript:alert(1)', name: 'Log' }];
  const report = await check(documents({ assertion: { evidence }, badge: { tags: 'robots' } }));
  expect(report).toMatchObject({
    verdict: 'valid',
    format: 'ob2',
    vouchedBy: `${home}issuer.json`,
    warnings: [],
  });
  expect(report.issuer.name).toBe('Example Club');
  expect(report.badge).toEqual({
    id: address,
    name: 'First Robot',
    description: 'Built a robot.',
    image: `${home}badge.png`,
    criteria: { narrative: 'Build it.' },
    evidence: [{ url: 'https://example.org/video' }, { name: 'Log' }],
    tags: ['robots'],
    issuedOn: '2026-05-04T00:00:00.000Z',
  });
});

test.each([
  [{ assertion: { verification: undefined, verify: { type: 'hosted' }, type: ['Assertion'] } }, 'valid'],
  [{ issuer: { type: 'Profile', email: undefined, verification: undefined } }, 'valid'],
  [{ assertion: { badge: { ...sound[`${home}badge.json`], id: 'urn:uuid:1' } } }, 'valid'],
  [{ assertion: { issuedOn: '2026-05-04T02:00:00.5+0200', expires: '2027-01-01T00:00Z' } }, 'valid'],
  [{ assertion: { expires: past } }, 'expired dates.expired'],
  [{ assertion: { issuedOn: '2026-06-01T00:00:01Z' } }, 'not-yet-valid dates.not-yet'],
  [{ assertion: { expires: '2026-01-01T00:00:00Z' } }, 'expired dates.expired'],
  [{ assertion: { verification: { type: 'SignedBadge' } } }, 'undetermined ob2.signature-missing'],
  [{ badge: { issuer: { id: 'urn:uuid:1', name: 'Club' } } }, 'undetermined ob2.issuer-unlinked'],
  [{ assertion: { revoked: true } }, 'revoked revocation.revoked'],
  [{ list: { revokedAssertions: address } }, 'revoked revocation.revoked'],
  [
    { list: { revokedAssertions: { id: address, revocationReason: 'Error' } } },
    'revoked revocation.revoked-because',
  ],
  [{ list: { revokedAssertions: [`${address}x`, {}] } }, 'valid'],
  [{ list: { type: undefined, revokedAssertions: undefined } }, 'undetermined revocation.unreadable-list'],
  [
    { assertion: { expires: past }, list: { revokedAssertions: [address] } },
    'revoked revocation.revoked dates.expired',
  ],
])('%j is %s', async (changes, expected) => {
  expect(outcome(await check(documents(changes)))).toBe(expected);
});

describe('an issuer’s slip', () => {
  const [missing, malformed] = ['valid +structure.slip-missing', 'valid +structure.slip-malformed'];
  const unknown = 'undetermined structure.unreadable';
  const of = (changes) => ({ assertion: { recipient: { ...recipient, ...changes } } });

  test.each([
    [{ assertion: { issuedOn: undefined } }, missing],
    [{ assertion: { issuedOn: 'last May' } }, unknown],
    [{ assertion: { expires: '' } }, malformed],
    [{ assertion: { expires: '2027-01-01' } }, malformed],
    [{ assertion: { expires: 1777939200 } }, 'expired dates.expired +structure.slip-malformed'],
    [{ assertion: { expires: '2027-02-30T00:00:00Z' } }, unknown],
    [{ assertion: { expires: '05/06/2027' } }, unknown],
    [{ assertion: { expires: 0 } }, unknown],
    [{ assertion: { revoked: 'false' } }, malformed],
    [{ assertion: { revoked: 'True' } }, 'revoked revocation.revoked'],
    [{ assertion: { revoked: 1 } }, unknown],
    [{ assertion: { type: 'assertion', evidence: 'Saw it.' } }, malformed],
    [{ assertion: { type: 'Application' } }, unknown],
    [{ issuer: { id: 'urn:uuid:1' } }, malformed],
    [{ assertion: { verification: undefined } }, missing],
    [{ assertion: { verification: { type: 'Hosted' } } }, malformed],
    [{ assertion: { id: undefined } }, missing],
    [{ assertion: { id: 'urn:uuid:1' } }, malformed],
    [
      { assertion: { id: undefined }, list: { revokedAssertions: [address] } },
      'undetermined revocation.no-id +structure.slip-missing',
    ],
    [of({ hashed: undefined, type: undefined }), missing],
    [of({ hashed: false }), malformed],
    [of({ hashed: 'true', type: 'Email' }), malformed],
    [of({ identity: recipient.identity.slice('sha256$'.length) }), malformed],
    [of({ identity: 'mailto:a@example.com' }), malformed],
    [of({ identity: 'sha256$b5809d' }), 'undetermined recipient.not-email +structure.slip-malformed'],
    [of({ salt: ['Kosher'] }), 'undetermined recipient.not-email +structure.slip-malformed'],
    [of({ identity: undefined }), `${unknown} recipient.not-email`],
    [{ assertion: { recipient: 'a@example.com' } }, missing],
    [{ badge: { id: undefined, image: undefined, description: null } }, missing],
    [{ badge: { name: 2024, tags: [1], criteria: 'Note: build it.' } }, malformed],
    [{ issuer: { type: undefined, url: undefined } }, missing],
    [{ issuer: { type: 'Organization', url: 'example.org' } }, malformed],
    [{ issuer: { revocationList: '' } }, 'valid'],
    [{ issuer: { revocationList: 7 } }, 'undetermined revocation.unreadable-list'],
  ])('%j is %s', async (changes, expected) => {
    expect(findings(await check(documents(changes), address, { email: 'a@example.com' }))).toBe(expected);
  });

  test.each([
    ['2026-05-04', '2026-05-04T00:00:00.000Z'],
    ['2026-05-04T10:00:00.649696', '2026-05-04T10:00:00.649Z'],
    ['2026-05-04 10:00:00 UTC', '2026-05-04T10:00:00.000Z'],
    ['2026-05-04 00:30:00 +0200', '2026-05-04T00:30:00+02:00'],
    [1777852800, '2026-05-04T00:00:00.000Z'],
    ['1777852800000', '2026-05-04T00:00:00.000Z'],
  ])('in the date %j is read as %s', async (issuedOn, read) => {
    const report = await check(documents({ assertion: { issuedOn } }));
    expect([findings(report), report.badge.issuedOn]).toEqual([malformed, read]);
    expect(report.warnings[0].params.fields).toBe('Assertion.issuedOn');
  });

  test('in the expiry is not taken for no expiry', async () => {
    const { checks } = await check(documents({ assertion: { expires: 'soon' } }));
    expect(checks.map(({ id }) => id)).not.toContain('expiry');
  });
});

test.each([
  [{ id: 'urn:uuid:1', verification: { type: 'SignedBadge' } }, 'invalid ob2.signature-missing'],
  [{ id: 'urn:uuid:1' }, 'invalid ob2.no-address'],
  [{ id: 'urn:uuid:1', verification: { type: 'hosted', url: address } }, 'valid'],
])('a copy with %j is %s', async (changes, expected) => {
  expect(outcome(await check(sound, { ...sound[address], ...changes }))).toBe(expected);
});

describe('the earner’s name', () => {
  const named = (name, more) => documents({ assertion: { recipient: { ...recipient, name }, ...more } });
  const profile = (name, context = 'https://openbadgespec.org/extensions/recipientProfile/context.json') => ({
    'extensions:recipientProfile': {
      '@context': context,
      type: ['Extension', 'extensions:RecipientProfile'],
      name,
    },
  });
  const ada = { name: 'Ada Example' };

  test.each([
    [named('Ada Example'), 'valid', ada],
    [named('Ada Example', { expires: past }), 'expired dates.expired', ada],
    [named(undefined, profile('Ada Example')), 'valid', ada],
    [named(undefined, profile('Ada Example', `${home}lost.json`)), 'valid +extension.unreachable', ada],
    [named(undefined, profile(['Ada'])), 'valid +extension.breaks-rules', undefined],
    [documents({ badge: profile('Ada Example') }), 'valid', undefined],
    [named('Ada Example', { revoked: true }), 'revoked revocation.revoked', undefined],
  ])('is reported where the issuer states it of this award (%#)', async (web, expected, earner) => {
    const report = await check(web);
    expect([findings(report), report.earner]).toEqual([expected, earner]);
  });

  const inBerlin = named('Ada Example', { issuedOn: '2026-05-04T02:00:00+02:00' });
  test.each([
    ['another name', named('Mal Example'), 'valid +ob2.copy-differs'],
    ['another name in the extension', named(undefined, profile('Mal Example')), 'valid +ob2.copy-differs'],
    ['another date', named('Ada Example', { issuedOn: past }), 'valid +ob2.copy-differs'],
    ['no name, and the same instant in UTC', sound, 'valid'],
  ])('is the published one for a copy with %s', async (_, copy, expected) => {
    const report = await check(inBerlin, copy[address]);
    expect([findings(report), report.earner]).toEqual([expected, ada]);
    expect(report.badge.issuedOn).toBe('2026-05-04T02:00:00+02:00');
  });

  test('cannot be added to a copy', async () => {
    const report = await check(sound, named('Mal Example')[address]);
    expect([findings(report), report.earner]).toEqual(['valid +ob2.copy-differs', undefined]);
  });
});

test.each(Object.keys(sound))('without %s nothing is settled, not even expiry', async (missing) => {
  const report = await check({ ...documents({ assertion: { expires: past } }), [missing]: undefined });
  expect(report.verdict).toBe('undetermined');
  expect(report.checks).toContainEqual(
    expect.objectContaining({ code: 'fetch.not-found', params: { url: missing } }),
  );
});

test.each([
  ['a bare stub', { id: address, revoked: true, revocationReason: 'Error' }],
  ['410 Gone', () => new Response('{"revocationReason":"Error"}', { status: 410 })],
])('%s revokes, by address and for a copy saved earlier', async (_, answer) => {
  for (const input of [address, sound[address]]) {
    const report = await check({ ...sound, [address]: answer }, input);
    expect(report.verdict).toBe('revoked');
    expect(report.checks.at(-1).params).toEqual({ reason: 'Error' });
  }
});

test('an error that the host sends in place of the record settles nothing', async () => {
  const report = await check({ ...sound, [address]: { error: 'Try again later' } }, sound[address]);
  expect(findings(report)).toBe('undetermined input.nothing-at');
});

test('the published copy is judged, not the one handed in', async () => {
  const edited = {
    ...sound[address],
    recipient: { type: 'email', hashed: false, identity: 'm@example.org' },
  };
  const report = await check(sound, edited, { email: 'm@example.org' });
  expect(report).toMatchObject({
    verdict: 'invalid',
    recipient: 'mismatch',
    warnings: [{ code: 'ob2.copy-differs' }],
  });
});

test.each([
  [recipient, ' A@Example.com ', 'match', 'valid'],
  [{ ...recipient, identity: recipient.identity.toUpperCase() }, 'a@example.com', 'match', 'valid'],
  [{ type: 'email', hashed: false, identity: 'A@example.com' }, 'a@example.com', 'match', 'valid'],
  [recipient, 'b@example.com', 'mismatch', 'invalid'],
  [recipient, ' ', 'not-checked', 'valid'],
  [
    { type: 'url', hashed: false, identity: 'https://example.com/' },
    'a@example.com',
    'not-checked',
    'undetermined',
  ],
])('the recipient %j and %j: %s', async (recipient, email, expected, verdict) => {
  const report = await check(documents({ assertion: { recipient } }), address, { email });
  expect(report).toMatchObject({ recipient: expected, verdict });
});

test('a field of the wrong type never accuses the issuer, and is valid only where nothing rests on it', async () => {
  const judge = (web) => check(web, sound[address], { email: 'a@example.com' });
  // Else a verdict below might be owed to the address, not to the field.
  expect(await judge(sound)).toMatchObject({ verdict: 'valid', recipient: 'match' });
  const [unsettled, tolerated] = [new Set(), {}];
  for (const [url, document] of Object.entries(sound)) {
    for (const key of [...Object.keys(document), 'evidence', 'alignment', 'expires', 'revoked']) {
      for (const value of [null, 7, '', [], [null], {}, { id: {} }, 'http://']) {
        const web = { ...sound, [url]: { ...document, [key]: value } };
        const report = await judge(web);
        expect(outcome(report), `${url} ${key}`).not.toMatch(/^invalid|interrupted/);
        if (report.verdict !== 'valid') unsettled.add(`${document.type}.${key}`);
        else (tolerated[`${document.type}.${key}`] ??= []).push(value);
      }
    }
  }
  expect([...unsettled]).toEqual([
    'Assertion.@context',
    'Assertion.type',
    'Assertion.recipient',
    'Assertion.badge',
    'Assertion.issuedOn',
    'Assertion.expires',
    'Assertion.revoked',
    'BadgeClass.issuer',
    'Issuer.revocationList',
  ]);
  const exceptions = Object.entries(tolerated).filter(([field]) => unsettled.has(field));
  expect(Object.fromEntries(exceptions)).toEqual({
    'Assertion.type': [null, 7, '', [], [null], {}, { id: {} }],
    'Assertion.issuedOn': [null, ''],
    'Assertion.expires': [null, ''],
    'Assertion.revoked': [null, ''],
    'Issuer.revocationList': [null, '', []],
  });
});

describe('scope', () => {
  const stranger = 'https://stranger.example/';
  const [outside, slip] = ['invalid scope.outside', '+structure.slip-malformed'];

  test.each([stranger, 'https://badges.example.org/other/', `${home}..%2Fother/`])(
    'an expired assertion under %s that names the issuer is invalid',
    async (base) => {
      const theirs = documents({ assertion: { badge: `${home}badge.json`, expires: past } }, base);
      const report = await check({ ...sound, ...theirs }, `${base}assertion.json`);
      expect(outcome(report)).toBe('invalid scope.outside dates.expired');
      expect(report.vouchedBy).toBeUndefined();
    },
  );

  const claim = { id: `${home}issuer.json`, verification: { allowedOrigins: 'stranger.example' } };
  test.each([
    ['embedded', { badge: { issuer: { ...sound[claim.id], ...claim } } }],
    ['hosted elsewhere', { issuer: claim }],
  ])('a profile that claims the issuer’s id, %s, does not set the rule', async (_, changes) => {
    const report = await check({ ...sound, ...documents(changes, stranger) }, `${stranger}assertion.json`);
    expect(outcome(report)).toBe('invalid scope.outside');
  });

  test('a file that claims an id at the issuer gives way to what is really there', async () => {
    const web = { ...sound, [stranger]: { ...sound[address], id: `${home}made-up.json` } };
    expect(outcome(await check(web, stranger))).toBe('undetermined fetch.not-found');
  });

  test('a redirect from the issuer’s site does not make a stranger’s file the issuer’s', async () => {
    const id = `${home}go?to=stranger`;
    const web = { ...sound, [id]: { redirect: stranger }, [stranger]: { ...sound[address], id } };
    expect(outcome(await check(web, id))).toBe('undetermined scope.redirected');
  });

  test('a site that moved is valid, and vouched for by its new address', async () => {
    const moved = (url) => url.replace(home, 'https://new.example/');
    const web = Object.entries(sound).flatMap(([url, document]) => [
      [url, { redirect: moved(url) }],
      [moved(url), document],
    ]);
    const report = await check(Object.fromEntries(web));
    const profile = 'https://new.example/issuer.json';
    expect(report).toMatchObject({ verdict: 'valid', vouchedBy: profile, issuer: { id: profile } });
  });

  test.each([
    [{ allowedOrigins: ['a.example', 'badges.example.org'] }, 'valid'],
    [{ allowedOrigins: 'example.org' }, outside],
    [{ startsWith: [stranger, home] }, 'valid'],
    [{ startsWith: 'http://badges.example.org/club/assert' }, 'valid'],
    [{ allowedOrigins: 'badges.example.org', startsWith: `${home}awards/` }, outside],
    [{ allowedOrigins: 'https://badges.example.org/' }, `valid ${slip}`],
    [{ allowedOrigins: home }, `valid ${slip}`],
    [{ allowedOrigins: 'https://badges.example.org/other/' }, `${outside} ${slip}`],
    [{ allowedOrigins: 'badges.example.org:8443' }, `${outside} ${slip}`],
    [{ allowedOrigins: '*.example.org' }, `undetermined scope.unclear ${slip}`],
    [{ startsWith: '/club/' }, `valid ${slip}`],
    [{ startsWith: 'badges.example.org/club/' }, `valid ${slip}`],
    [{ startsWith: '/other/' }, `${outside} ${slip}`],
    [{ startsWith: { id: home } }, `undetermined scope.unclear ${slip}`],
  ])('the rule %j gives %s', async (verification, expected) => {
    expect(findings(await check(documents({ issuer: { verification } })))).toBe(expected);
  });

  test.each([
    [{ startsWith: stranger }, stranger, 'valid'],
    [{ startsWith: home }, home.replace('https', 'http'), outside],
    [{ startsWith: home.slice(0, -1) }, 'https://badges.example.org/club2/', 'undetermined scope.unclear'],
    [{ startsWith: 'https://badges.example.org' }, 'https://badges.example.org.stranger.example/', outside],
    [undefined, 'https://www.badges.example.org/', 'undetermined scope.unclear'],
    [undefined, stranger, outside],
  ])('under the rule %j a record at %s is %s', async (verification, base, expected) => {
    const theirs = documents({ assertion: { badge: `${home}badge.json` } }, base);
    const web = { ...theirs, ...documents({ issuer: { verification } }) };
    expect(findings(await check(web, `${base}assertion.json`))).toBe(expected);
  });

  test('a badge class on another host is pointed out', async () => {
    const web = {
      ...documents({ assertion: { badge: `${stranger}badge.json` }, issuer: { verification: undefined } }),
      ...documents({ badge: { issuer: `${home}issuer.json` } }, stranger),
    };
    expect(findings(await check(web))).toBe('valid +scope.badge-elsewhere');
  });
});

test('a badge does not answer the session of an mDoc', async () => {
  const mdoc = { session: { kind: 'dc-api', origin: 'https://shop.example', nonce: 'n' } };
  const report = await verify(address, { fetch: fetchFrom(documents()), now, mdoc });
  expect(outcome(report)).toBe('invalid challenge.no-presentation');
});

describe('an award page’s short table of readers', () => {
  const both = async (changes) => {
    const options = { fetch: fetchFrom(documents(changes)), now };
    return [await verifyHosted(address, options), await verify(address, options)];
  };
  const extension = { '@context': 'https://gone.example/context.json', type: ['Extension', 'ex:Robot'] };

  test.each([
    ['valid', {}],
    ['valid', { badge: { endorsement: 'https://gone.example/endorsement.json', 'ex:robot': extension } }],
    ['expired', { assertion: { expires: past } }],
    ['revoked', { list: { revokedAssertions: [address] } }],
    ['invalid', { issuer: { verification: { startsWith: 'https://elsewhere.example/' } } }],
  ])('says %s as the verifier does, for %j', async (verdict, changes) => {
    expect((await both(changes)).map((report) => report.verdict)).toEqual([verdict, verdict]);
  });

  test.each([
    { type: ['Assertion', 'VerifiableCredential'] },
    { type: ['Assertion', 'VerifiablePresentation'] },
    { verification: { type: ['HostedBadge', 'MerkleProofVerification2017'] } },
    { '@context': 'https://w3id.org/openbadges/v1' },
  ])('leaves open what the verifier gives to another reader: %j', async (assertion) => {
    const [short, full] = await both({ assertion });
    expect(full.format).not.toBe('ob2');
    expect(outcome(short)).toBe('undetermined input.unsupported');
  });
});
