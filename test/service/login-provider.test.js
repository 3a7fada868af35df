import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { beforeAll, expect, test } from 'vitest';
import { afterFile } from '../support/after-file.js';
import { ADMIN, openService } from './support/service.js';
import { visitorAt } from './support/visitor.js';

const SECRET = 'an example secret of the client';
const accounts = {
  admin: { email: ADMIN.toUpperCase(), email_verified: true },
  ada: { email: 'ada@example.org', email_verified: true },
  unverified: { email: ADMIN, email_verified: false },
  silent: { email: ADMIN },
};

let running, issuer, server;
beforeAll(async () => {
  server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterFile(() => server.close().closeAllConnections());
  issuer = `http://127.0.0.1:${server.address().port}`;
  running = await openService({
    files: {
      'content/service.yaml': `login: {issuer: "${issuer}", clientId: badges, name: Example College}\n`,
    },
    env: { BADGEWRIGHT_LOGIN_SECRET: SECRET },
  });
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const provider = new Provider(issuer, {
    clients: [
      { client_id: 'badges', client_secret: SECRET, redirect_uris: [`${running.url}sign-in/callback`] },
    ],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['an example key'] },
    claims: { email: ['email', 'email_verified'] },
    pkce: { required: () => true },
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
  });
  server.on('request', provider.callback());
});

/** Goes through the provider's own forms, and gives the address that it sends the browser back to. */
async function answerFor(visitor, login, query = '') {
  const there = visitorAt(issuer);
  let step = await there.get((await visitor.get(`sign-in/provider${query}`)).headers.get('location'));
  for (const fields of [{ prompt: 'login', login, password: 'any' }, { prompt: 'consent' }]) {
    const sent = await there.request(step.url, { method: 'POST', body: new URLSearchParams(fields) });
    step = await there.get(sent.headers.get('location'));
  }
  return step.headers.get('location');
}

const firstPage = async (visitor) => (await visitor.request('')).headers.get('location');

test('the form offers the provider by its name', async () => {
  expect((await running.visitor().get('sign-in')).text).toContain('Sign in with Example College');
});

test('a verified address signs in with its roles, and goes where it was going', async () => {
  const [admin, ada] = [running.visitor(), running.visitor()];
  await admin.request(await answerFor(admin, 'admin'));
  expect(await firstPage(admin)).toBe('/studio');
  const back = await ada.request(await answerFor(ada, 'ada', '?then=/me/awards/ada'));
  expect(back.headers.get('location')).toBe('/me/awards/ada');
  expect(await firstPage(ada)).toBe('/me');
});

test.for(['unverified', 'silent'])('an account whose address is %s is refused', async (login) => {
  const visitor = running.visitor();
  expect((await visitor.get(await answerFor(visitor, login))).status).toBe(403);
  expect(await firstPage(visitor)).toBe('/sign-in');
});

test('an answer counts only in the browser that asked, and once', async () => {
  const [asker, stranger, otherAsker] = [running.visitor(), running.visitor(), running.visitor()];
  const answer = await answerFor(asker, 'admin');
  await otherAsker.get('sign-in/provider');
  for (const visitor of [stranger, otherAsker]) {
    expect((await visitor.get(answer)).status).toBe(400);
    expect(await firstPage(visitor)).toBe('/sign-in');
  }
  stranger.cookies.set('login', asker.cookies.get('login'));
  expect((await asker.request(answer)).status).toBe(303);
  expect((await stranger.get(answer)).status).toBe(400);
  expect(running.log.join()).not.toContain(new URL(answer).searchParams.get('code'));
});

test('while the provider is down, the page says so', async () => {
  server.close().closeAllConnections();
  const { status, text } = await running.visitor().get('sign-in/provider');
  expect(status).toBe(503);
  expect(text).toContain('sign in with a link by email');
});
