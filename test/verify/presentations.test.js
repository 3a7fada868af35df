import { describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import {
  badgeCredential,
  fetchFrom,
  newJwtSigner,
  newSigner,
  presentation,
  sign,
  signJwt,
  VC1,
  VC2,
} from '../support/credentials.js';
import { makeFolder } from '../support/site.js';
import { now, outcome } from './issuer.js';

const club = await newSigner('did:web:example.org:club');
const [ada, eve, grace] = await Promise.all([newSigner(), newSigner(), newSigner('did:web:grace.example')]);
const wallet = await newJwtSigner();
const asked = { challenge: 'c-1', domain: 'jobs.example' };

const award = (subject, members) => sign(badgeCredential(club, members, subject), club);
const adas = await award({ id: ada.id });
const show = (credentials, holder = ada, signer = holder) =>
  sign(presentation(holder, credentials), signer, asked);
const check = (input, options, web = { ...club.documents, ...grace.documents }) =>
  verify(input, { fetch: fetchFrom(web), now, ...asked, ...options });
const codes = (findings) => findings.map(({ code }) => code);

test('a subject presents their own credential, which gets its own report', async () => {
  const report = await check(await show([adas]));
  expect(report).toMatchObject({ verdict: 'valid', format: 'vp', vouchedBy: ada.id, warnings: [] });
  expect(report.parts).toMatchObject([{ verdict: 'valid', format: 'ob3', vouchedBy: club.url }]);
  expect(codes(report.checks)).toEqual(
    expect.arrayContaining(['ownership.proved', 'challenge.match', 'domain.match']),
  );
});

test.each([
  ['expired presentation.part-expired', () => award({ id: ada.id }, { validUntil: '2021-01-01T00:00:00Z' })],
  [
    'not-yet-valid presentation.part-not-yet-valid',
    () => award({ id: ada.id }, { validFrom: '2999-01-01T00:00:00Z' }),
  ],
  ['invalid presentation.part-invalid', () => ({ ...adas, name: 'Edited' })],
  ['undetermined presentation.part-undetermined', () => sign(badgeCredential(club, {}, { id: ada.id }), eve)],
])('the worst credential decides: %s', async (expected, make) => {
  const report = await check(await show([adas, await make()]));
  expect(outcome(report)).toBe(expected);
  expect(report.parts.map(({ verdict }) => verdict)).toEqual(['valid', report.verdict]);
});

describe('the holder and the subject', () => {
  test('a stranger cannot present it, as themselves or in the subject’s name', async () => {
    expect(outcome(await check(await show([adas], eve)))).toBe('invalid ownership.stranger');
    expect(outcome(await check(await show([adas], ada, eve)))).toBe(
      'invalid key.untied presentation.not-by-holder ownership.stranger',
    );
  });

  test('an unsigned or altered presentation is invalid, and its challenge is not believed', async () => {
    const doubts = 'challenge.unproved domain.unproved ownership.unproved';
    const signed = await show([adas]);
    expect(outcome(await check({ ...signed, proof: undefined }))).toBe(`invalid proof.none ${doubts}`);
    const altered = { ...signed, proof: { ...signed.proof, challenge: 'c-2' } };
    expect(outcome(await check(altered, { challenge: 'c-2' }))).toBe(`invalid signature.mismatch ${doubts}`);
  });

  test('with no holder, the report says who signed', async () => {
    const anonymous = presentation(ada, [adas]);
    delete anonymous.holder;
    const report = await check(await sign(anonymous, ada, asked));
    expect(report).toMatchObject({ verdict: 'valid', warnings: [{ params: { signer: ada.id } }] });
  });

  test('each subject has to sign, and one whose keys are out of reach leaves a doubt', async () => {
    const byAda = await show([adas, await award({ id: grace.id })]);
    const byBoth = await sign(byAda, grace, asked);
    expect(outcome(await check(byAda))).toBe('invalid ownership.stranger');
    expect(outcome(await check(byBoth))).toBe('valid');
    expect(outcome(await check(byBoth, {}, club.documents))).toBe('undetermined ownership.unproved');
  });

  test('a subject with no DID is not bound, but can be compared with an email address', async () => {
    const shown = await show([await award({ id: 'mailto:ada@example.org' })], eve);
    const report = await check(shown);
    expect([report.verdict, ...codes(report.warnings)]).toEqual(['valid', 'ownership.no-did']);
    expect(await check(shown, { email: 'ada@example.org' })).toMatchObject({
      verdict: 'valid',
      recipient: 'match',
    });
    expect(await check(shown, { email: 'eve@example.org' })).toMatchObject({
      verdict: 'invalid',
      recipient: 'mismatch',
    });
  });
});

describe('a wallet’s export, which nobody signed', async () => {
  const unasked = { challenge: undefined, domain: undefined };
  const exported = (...credentials) => presentation({}, credentials);
  const named = await award({ id: ada.id, name: 'Ada Example' });

  test('has the verdict of its credential, and shows no possession', async () => {
    const earner = { name: 'Ada Example' };
    expect(await check({ ...exported(named), holder: eve.id }, unasked)).toMatchObject({
      verdict: 'valid',
      format: 'vp',
      vouchedBy: club.url,
      earner,
      warnings: [{ code: 'presentation.unsigned' }],
      parts: [{ verdict: 'valid', earner }],
    });
  });

  test('names no one earner for the credentials of two', async () => {
    const report = await check(exported(named, await award({ name: 'Grace Example' })), unasked);
    expect([report, ...report.parts].map(({ earner }) => earner?.name)).toEqual([
      undefined,
      'Ada Example',
      'Grace Example',
    ]);
  });

  test.each([
    ['a challenge', [named], { challenge: 'c-1' }],
    ['a domain', [named], { domain: 'jobs.example' }],
    ['another issuer’s trust', [named], { trust: [eve.id] }],
    ['an altered credential', [named, { ...named, name: 'Edited' }], {}],
    ['an unsigned credential', [badgeCredential(club)], {}],
    ['no credential', [], {}],
  ])('is invalid with %s', async (_, credentials, options) => {
    const report = await check(exported(...credentials), { ...unasked, ...options });
    expect([report.verdict, report.earner]).toEqual(['invalid', undefined]);
  });
});

describe('challenge and domain', () => {
  test.each(['challenge', 'domain'])('another %s makes it invalid', async (name) => {
    expect(outcome(await check(await show([adas]), { [name]: 'other' }))).toBe(`invalid ${name}.mismatch`);
  });

  test('without them, the proof’s own are shown and freshness is not', async () => {
    const report = await check(await show([adas]), { challenge: undefined, domain: undefined });
    expect([report.verdict, ...codes(report.warnings)]).toEqual(['valid', 'challenge.not-fresh']);
    expect(report.checks.find(({ id }) => id === 'challenge')).toMatchObject({
      status: 'skipped',
      params: { value: 'c-1' },
    });
  });

  test('a second signer cannot freshen an old presentation', async () => {
    const fresh = { ...asked, challenge: 'c-2' };
    expect(outcome(await check(await sign(await show([adas]), eve, fresh), fresh))).toBe(
      'invalid challenge.mismatch',
    );
  });
});

test('trust applies to the issuers, and never to the holder', async () => {
  const shown = await show([adas]);
  for (const entry of [
    club.id,
    'https://example.org/club/',
    'https://example.org/club/issuer.json',
    'example.org',
  ]) {
    expect(outcome(await check(shown, { trust: [entry] }))).toBe('valid');
  }
  const report = await check(shown, { trust: [ada.id, 'did:web:example.org'] });
  expect([report.verdict, outcome(report.parts[0])]).toEqual(['invalid', 'invalid trust.not-listed']);
  expect(outcome(await check(await show([]), { trust: [club.id] }))).toBe('invalid trust.no-credential');
});

describe('as a JWT', async () => {
  const registry = await newJwtSigner();
  const claims = { '@context': [VC2], type: ['VerifiableCredential'], issuer: registry.id };
  const token = await signJwt(
    { ...claims, credentialSubject: { id: wallet.id, degree: { name: 'Robotics\u001b[2J' } } },
    registry,
  );
  const envelope = (type, id) => ({ '@context': VC2, type: `EnvelopedVerifiable${type}`, id });
  const bound = { iss: wallet.id, nonce: asked.challenge, aud: ['other.example', asked.domain] };
  const present = (entries, more) => signJwt({ ...presentation(wallet, entries), ...bound, ...more }, wallet);

  test('in either version, and in envelopes', async () => {
    const vp = { '@context': [VC1], type: ['VerifiablePresentation'], verifiableCredential: [token] };
    const second = await present([envelope('Credential', `data:application/vc+jwt,${token}`)]);
    for (const input of [
      await signJwt({ vp, ...bound }, wallet),
      second,
      envelope('Presentation', `data:application/vp+jwt,${second}`),
    ]) {
      expect(await check(input, { trust: [registry.id] })).toMatchObject({
        verdict: 'valid',
        parts: [{ format: 'vc' }],
      });
    }
  });

  test.each([
    ['expired dates.expired', [token], { exp: 1 }],
    ['undetermined structure.unreadable', [token], { iss: eve.id }],
    ['valid', [token], { '@context': ['https://example.org/context'] }],
    ['invalid challenge.mismatch', [token], { nonce: undefined }],
    ['invalid presentation.part-invalid', [token.slice(0, 200)]],
    ['undetermined presentation.part-undetermined', ['https://example.org/credential.json']],
    ['undetermined presentation.part-undetermined', [presentation(wallet, [token])]],
    [
      'undetermined presentation.part-undetermined',
      [envelope('Credential', 'data:application/vc+cose,AAAA')],
    ],
    ['undetermined presentation.too-many', Array(21).fill(token)],
  ])('%s (%#)', async (expected, entries, more) => {
    expect(outcome(await check(await present(entries, more)))).toBe(expected);
  });

  test('the command prints each credential with its claims', async () => {
    const folder = makeFolder({ 'vp.jwt': await present([token]) });
    const run = (...flags) => folder.call(['verify', 'vp.jwt', '--offline', ...flags]);
    const good = await run('--challenge', asked.challenge, '--domain', asked.domain);
    expect(good.stdout).toMatch(
      /Credential 1 of 1: Valid[^]*only a key[^]*Claims:[^]*degree\.name +Robotics \[2J/,
    );
    expect(good.status).toBe(0);
    const bad = await run('--challenge', 'c-2', '--trust', 'example.org');
    expect(bad.stdout).toMatch(/✗ challenge[^]*Claims \(unverified\):/);
    expect(bad.status).toBe(1);
  });
});
