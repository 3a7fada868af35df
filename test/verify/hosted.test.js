import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';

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
  [{ assertion: { expires: '2027-02-30T00:00:00Z' } }, 'invalid structure.malformed'],
  [{ assertion: { issuedOn: '2026-05-04' } }, 'invalid structure.malformed'],
  [{ assertion: { recipient: { ...recipient, hashed: undefined } } }, 'invalid structure.missing'],
  [{ assertion: { recipient: { ...recipient, hashed: false } } }, 'invalid structure.malformed'],
  [{ assertion: { verification: { type: 'SignedBadge' } } }, 'invalid ob2.signature-missing'],
  [{ badge: { name: 2024 } }, 'invalid structure.malformed'],
  [{ badge: { criteria: 'Note: build it.' } }, 'invalid structure.malformed'],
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

test('no field of any wrong type makes it throw', async () => {
  for (const [url, document] of Object.entries(sound)) {
    for (const key of [...Object.keys(document), 'evidence', 'alignment', 'expires']) {
      for (const value of [null, 7, '', [], [null], {}, { id: {} }, 'http://']) {
        const report = await check({ ...sound, [url]: { ...document, [key]: value } }, address, {
          email: 'a@b',
        });
        expect(outcome(report)).not.toMatch(/^valid|interrupted/);
      }
    }
  }
});

describe('scope', () => {
  const stranger = 'https://stranger.example/';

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
    expect(report).toMatchObject({ verdict: 'valid', vouchedBy: 'https://new.example/issuer.json' });
  });

  test.each([
    [{ allowedOrigins: ['a.example', 'badges.example.org'] }, 'valid'],
    [{ allowedOrigins: 'example.org' }, 'invalid'],
    [{ startsWith: [stranger, home] }, 'valid'],
    [{ allowedOrigins: 'badges.example.org', startsWith: `${home}awards/` }, 'invalid'],
  ])('the rule %j gives %s', async (verification, verdict) => {
    expect((await check(documents({ issuer: { verification } }))).verdict).toBe(verdict);
  });
});

test('a badge does not answer the session of an mDoc', async () => {
  const mdoc = { session: { kind: 'dc-api', origin: 'https://shop.example', nonce: 'n' } };
  const report = await verify(address, { fetch: fetchFrom(documents()), now, mdoc });
  expect(outcome(report)).toBe('invalid challenge.no-presentation');
});
