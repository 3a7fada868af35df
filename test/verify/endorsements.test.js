import { CompactSign, exportSPKI, generateKeyPair } from 'jose';
import { describe, expect, test } from 'vitest';
import { defaultLimits, Fetcher } from '../../plugins/verify/fetcher.ts';
import { verify } from '../../plugins/verify/index.ts';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';

const guild = 'https://guild.example.net/';
const link = `${guild}endorsement.json`;
const endorsement = {
  '@context': 'https://w3id.org/openbadges/v2',
  id: link,
  type: 'Endorsement',
  claim: { id: `${home}badge.json`, endorsementComment: 'A thorough course.' },
  issuer: `${guild}issuer.json`,
  issuedOn: '2026-01-02T00:00:00Z',
  verification: { type: 'HostedBadge' },
};

function check(carried, web = {}, carrier = 'badge') {
  const all = {
    ...documents({ [carrier]: { endorsement: carried } }),
    ...documents({ issuer: { name: 'Example Guild' } }, guild),
    [link]: endorsement,
    ...web,
  };
  return verify(address, { fetch: fetchFrom(all), now });
}

/** The badge's outcome, the endorsements' verdicts and the warnings. */
const summary = (report) => [
  outcome(report),
  ...report.endorsements.map(({ verdict }) => verdict),
  ...report.warnings.map(({ code }) => code),
];
const unconfirmed = (verdict) => ['valid', verdict, 'endorsement.unconfirmed'];
const withdrawn = ['valid', 'revoked', 'endorsement.revoked'];
const forged = ['valid', 'invalid', 'endorsement.not-by-endorser'];

test.each([
  ['assertion', 'award'],
  ['badge', 'badge'],
  ['issuer', 'issuer'],
])('an endorsement on the %s is shown with who vouches for it', async (carrier, about) => {
  const claim = { ...endorsement.claim, id: `${home}${carrier}.json` };
  const report = await check(link, { [link]: { ...endorsement, claim } }, carrier);
  expect(summary(report)).toEqual(['valid', 'valid']);
  expect(report.endorsements[0]).toEqual({
    about,
    verdict: 'valid',
    name: 'Example Guild',
    vouchedBy: `${guild}issuer.json`,
    comment: 'A thorough course.',
    issuedOn: '2026-01-02T00:00:00.000Z',
  });
});

test('an embedded copy gives way to the published one, and a repeat counts once', async () => {
  const embedded = { ...endorsement, claim: { ...endorsement.claim, endorsementComment: 'The best!' } };
  const report = await check([link, embedded]);
  expect(report.endorsements.map(({ comment }) => comment)).toEqual(['A thorough course.']);
});

test.each([
  ['vanished', { [link]: undefined }, unconfirmed('undetermined')],
  ['has lost its endorser', { [`${guild}issuer.json`]: undefined }, unconfirmed('undetermined')],
  ['has no date', { [link]: { ...endorsement, issuedOn: undefined } }, ['valid', 'valid']],
  ['has an unreadable expiry', { [link]: { ...endorsement, expires: 'soon' } }, unconfirmed('undetermined')],
  [
    'names another file of its endorser’s as the profile',
    { [link]: { ...endorsement, issuer: `${guild}badge.json` } },
    unconfirmed('undetermined'),
  ],
  ['has no claim', { [link]: { ...endorsement, claim: undefined } }, unconfirmed('undetermined')],
  [
    'expired',
    { [link]: { ...endorsement, expires: '2026-02-01T00:00:00Z' } },
    ['valid', 'expired', 'endorsement.expired'],
  ],
  ['says it is revoked', { [link]: { id: link, revoked: true } }, withdrawn],
  ['is gone', { [link]: () => new Response('', { status: 410 }) }, withdrawn],
  ['is listed as revoked', { [`${guild}revocations.json`]: { revokedAssertions: link } }, withdrawn],
])('one that %s does not spoil the badge', async (_, web, expected) => {
  expect(summary(await check(link, web))).toEqual(expected);
});

test('one about something else does not count', async () => {
  const report = await check(link, { [link]: { ...endorsement, claim: { id: `${home}other.json` } } });
  expect(summary(report)).toEqual(['valid', 'invalid', 'endorsement.about-other']);
});

test('one published outside the scope of its endorser does not count', async () => {
  const id = `${home}praise.json`;
  const report = await check(id, { [id]: { ...endorsement, id } });
  expect(summary(report)).toEqual(forged);
  expect(report.endorsements[0].vouchedBy).toBeUndefined();
});

test('an issuer that endorses itself is pointed out', async () => {
  const id = `${home}praise.json`;
  const report = await check(id, { [id]: { ...endorsement, id, issuer: `${home}issuer.json` } });
  expect(summary(report)).toEqual(['valid', 'valid', 'endorsement.self']);
});

test('endorsements of an endorsement are not followed', async () => {
  const report = await check(link, { [link]: { ...endorsement, endorsement: link } });
  expect(summary(report)).toEqual(['valid', 'valid']);
});

test('a great many cannot make the badge undetermined', async () => {
  const links = Array.from({ length: 100 }, (_, n) => `${guild}${n}.json`);
  const report = await check(links, Object.fromEntries(links.map((id) => [id, { ...endorsement, id }])));
  expect(summary(report)).toEqual(['valid', ...Array(8).fill('valid'), 'endorsement.too-many']);
});

test('what they fetch is not taken from the checks of another badge', async () => {
  const fetcher = new Fetcher(fetchFrom(documents()), { ...defaultLimits, maxFetches: 2 });
  const [first, second, third, fourth] = Object.keys(documents());
  const additions = fetcher.forAdditions();
  const answers = [
    await fetcher.get(first),
    await additions.get(second),
    await additions.get(third),
    await fetcher.get(third),
    await fetcher.get(fourth),
  ];
  expect(answers.map(({ failure }) => failure)).toEqual([
    undefined,
    undefined,
    'too-many',
    undefined,
    'too-many',
  ]);
});

describe('a signed endorsement', async () => {
  const [own, strangers] = await Promise.all([generateKeyPair('ES256'), generateKeyPair('ES256')]);
  const publicKey = { id: `${guild}key.json`, publicKeyPem: await exportSPKI(own.publicKey) };
  const web = documents({ issuer: { publicKey } }, guild);
  const payload = { ...endorsement, id: 'urn:uuid:1', verification: { type: 'SignedBadge' } };
  const sign = ({ privateKey }) =>
    new CompactSign(Buffer.from(JSON.stringify(payload)))
      .setProtectedHeader({ alg: 'ES256' })
      .sign(privateKey);

  test('is confirmed by its endorser’s key, embedded or linked', async () => {
    const jws = await sign(own);
    expect(summary(await check([jws, link], { ...web, [link]: jws }))).toEqual(['valid', 'valid']);
  });

  test('made with another key does not count', async () => {
    expect(summary(await check(await sign(strangers), web))).toEqual(forged);
  });

  test('can be withdrawn', async () => {
    const list = { [`${guild}revocations.json`]: { revokedAssertions: ['urn:uuid:1'] } };
    expect(summary(await check(await sign(own), { ...web, ...list }))).toEqual(withdrawn);
  });

  test('without its signature is unconfirmed', async () => {
    expect(summary(await check(payload, web))).toEqual(unconfirmed('undetermined'));
  });
});
