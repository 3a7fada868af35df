/** On a shared host, whoever publishes under /other/ must never be reported as the club under /club/. */
import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { badgeCredential, fetchFrom, newSigner, sign } from '../support/credentials.js';
import { now, outcome } from './issuer.js';

const host = 'https://pages.example';
const club = await newSigner('did:web:pages.example:club');

/** The host has the club's document, and is taken to find the neighbour's under any other spelling. */
async function check(neighbour, { issuer = neighbour, redirect } = {}) {
  const fetch = async (url) => {
    if (url === club.url) return Response.json(club.document);
    return Object.defineProperty(Response.json(neighbour.document), 'url', { value: redirect ?? url });
  };
  return verify(await sign(badgeCredential(issuer), neighbour), { now, fetch });
}

function expectUnproved({ verdict, vouchedBy, issuer }) {
  expect([verdict, vouchedBy, issuer.id]).toEqual(['undetermined', undefined, undefined]);
}

test.each([
  'did:web:pages.example:club:..:other',
  'did:web:pages.example:club:%2e%2E:other',
  'did:web:pages.example:club:..%2fother',
  'did:web:pages.example:club:..%5Cother',
  'did:web:pages.example:club:..%252fother',
  'did:web:pages.example:club%2f..%2fother',
  'did:web:pages.example%2Fclub%2F..%2Fother',
  `${host}/club/../other/issuer.json`,
  `${host}/club/%2e%2e/other/issuer.json`,
  `${host}/club/..%2fother/issuer.json`,
  `${host}/club/..;/other/issuer.json`,
])('an issuer called %s is not confirmed', async (id) => {
  expectUnproved(await check(await newSigner(id)));
});

test('a redirect cannot lend the club’s folder', async () => {
  const neighbour = await newSigner('did:web:pages.example:other');
  expectUnproved(await check(neighbour, { redirect: `${host}/club/..%2fother/did.json` }));
});

test('a neighbour’s key that claims the club as its controller is not the club’s', async () => {
  const neighbour = await newSigner(`${host}/other/keys.json`);
  neighbour.method.controller = club.id;
  const report = await check(neighbour, { issuer: club });
  expectUnproved(report);
  expect(outcome(report)).toBe('undetermined key.untied');
});

test('a copy of the club’s document with another key in it vouches for nobody', async () => {
  const neighbour = await newSigner('did:web:pages.example:other');
  neighbour.document.id = club.id;
  expectUnproved(await check(neighbour, { issuer: club }));
  expectUnproved(await check(neighbour));
});

test('a neighbour is reported in full, and is not trusted as the club', async () => {
  const neighbour = await newSigner('did:web:pages.example:other:.well-known:did.json..:club');
  const badge = await sign(badgeCredential(neighbour), neighbour);
  const fetch = fetchFrom(neighbour.documents);
  expect(await verify(badge, { now, fetch, trust: [club.id, `${host}/club/`] })).toMatchObject({
    verdict: 'invalid',
    vouchedBy: `${host}/other/.well-known/did.json../club/did.json`,
    issuer: { id: neighbour.id },
  });
});
