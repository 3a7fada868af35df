import { beforeAll, expect, test } from 'vitest';
import { openRequests, requestLimits } from '../../../plugins/server/service/presentations/requests.ts';
import { makeSite } from '../../support/site.js';
import { gistOf } from '../api/client.js';
import { openSignedService } from '../wallets/support.js';
import { BADGE, post, present, walletWith } from './support.js';

const BACK = 'org.example.door://back';
const settings = `relyingApplications:
  - { id: door, redirectUris: ['${BACK}', 'https://door.example/back?from=wallet'] }
  - { id: bank, redirectUris: ['bank://back'], resultAvailableInFrontChannel: false }
`;
let running, ada;

beforeAll(async () => {
  running = await openSignedService({ files: { 'content/service.yaml': settings } });
  ada = await walletWith(running, 'ada');
});

async function call(path, body) {
  const options = {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  };
  const response = await fetch(`${running.url}proof/app/${path}`, options);
  return { status: response.status, body: await response.json() };
}

const usual = { application: 'door', redirectUri: BACK, badge: BADGE };
const start = (more) => call('requests', { ...usual, ...more });
const codeIn = ({ body }) =>
  new URLSearchParams(new URL(body.redirect_uri).hash.slice(1)).get('response_code');
const byApi = (id, code) =>
  running.api('GET', `presentation-requests/${id}${code ? `?responseCode=${code}` : ''}`);

test('an app gets the result only for its secret together with the response code', async () => {
  const [{ body: own }, { body: other }] = [await start({ challenge: 'gate-2' }), await start()];
  const { id, secret, authorizationRequest: link } = own;
  expect(link).not.toContain(secret);
  expect((await call('results', { id, secret })).body.status).toBe('pending');
  const answer = await present(link, ada);
  const responseCode = codeIn(answer);
  expect(answer.body.redirect_uri).toBe(`${BACK}#id=${id}&response_code=${responseCode}`);

  // Whoever passed the link on to a victim has the secret, and the code of a request of their own.
  const stale = codeIn(await present(other.authorizationRequest, ada));
  const withheld = { id, status: 'answered', verified: false, expires: own.expires, challenge: 'gate-2' };
  for (const wrong of [undefined, '', stale])
    expect((await call('results', { id, secret, responseCode: wrong })).body).toEqual(withheld);
  expect((await post(link, { error: 'access_denied' })).body.redirect_uri).toBeUndefined();
  for (const wrong of ['', 'api', other.secret])
    expect((await call('results', { id, secret: wrong, responseCode })).status).toBe(404);
  expect((await byApi(id, responseCode)).status).toBe(404);

  const { body } = await call('results', { id, secret, responseCode });
  expect(body).toMatchObject({ verified: true, challenge: 'gate-2', badge: { award: 'ada' } });
});

test('a failure leads back to the app too', async () => {
  const { id, secret, authorizationRequest: link } = (await start()).body;
  const responseCode = codeIn(await present(link, ada, { challenge: 'another' }));
  const { body } = await call('results', { id, secret, responseCode });
  expect(body).toMatchObject({ status: 'failed', verified: false, reason: { code: 'mismatch' } });
});

test('without the front channel, the result goes only to the app’s server', async () => {
  const { id, secret, authorizationRequest } = (
    await start({ application: 'bank', redirectUri: 'bank://back' })
  ).body;
  const responseCode = codeIn(await present(authorizationRequest, ada));
  expect((await call('results', { id, secret, responseCode })).body.status).toBe('answered');
  expect((await byApi(id, responseCode)).body.status).toBe('verified');
});

test('on one device the API needs the response code as well', async () => {
  const redirectUri = 'https://door.example/back?from=wallet';
  const { body } = await running.api('POST', 'presentation-requests', { ...usual, redirectUri });
  const answer = await present(body.authorizationRequest, ada);
  expect(answer.body.redirect_uri.split('#')[0]).toBe(redirectUri);
  expect((await byApi(body.id)).body.status).toBe('answered');
  expect((await byApi(body.id, codeIn(answer))).body.status).toBe('verified');
});

test.for([
  [{ redirectUri: undefined }, 'missing-field /redirectUri'],
  [{ application: 'nobody' }, 'unknown-application /application'],
  ...[`${BACK}/`, `${BACK}?a`, `${BACK}.example`, BACK.toUpperCase(), 'bank://back'].map((redirectUri) => [
    { redirectUri },
    'unregistered-redirect /redirectUri',
  ]),
  [
    { badge: undefined, mdoc: { docType: 'a', claims: { a: { b: {} } } } },
    'unregistered-doc-type /mdoc/docType',
  ],
])('an app is refused %j', async ([more, gist]) => {
  const { status, body } = await start(more);
  expect([status, ...gistOf(body)]).toEqual([422, gist]);
});

test('strangers’ open requests are bounded, and crowd nobody else out', async () => {
  const requests = openRequests(running.service, { ...requestLimits, open: 2 });
  const open = (isStranger) => requests.start({ ask: { badge: BADGE }, readers: [], isStranger });
  const tries = await Promise.allSettled([open(true), open(true), open(true), open(false)]);
  expect(tries.map(({ reason }) => reason?.code)).toEqual([undefined, undefined, 'proof-busy', undefined]);
});

test('one client can start only so many, from apps and pages together', async () => {
  for (let n = 0; n < 300; n += 20) await Promise.all(Array.from({ length: 20 }, () => start()));
  expect((await start()).status).toBe(429);
  expect((await running.visitor().post('proof', { badge: BADGE })).status).toBe(429);
});

test('check reports each bad redirect address at its line, and a doubled id', async () => {
  const bad = [
    'http://door.example/',
    'javascript://x',
    'door.example/back',
    'door.example:80/a',
    'door://a#b',
  ];
  const good = ['org.example.door:/back', 'http://127.0.0.1:3000/back'];
  const list = [...bad, ...good].map((uri) => `      - ${uri}\n`).join('');
  const yaml = `relyingApplications:\n  - id: door\n    redirectUris:\n${list}`;
  const site = makeSite({ 'content/service.yaml': yaml });
  const { status, output } = await site.call(['check']);
  expect(status).not.toBe(0);
  expect(output.match(/(?<=service\.yaml:)\d+/g)).toEqual(['4', '5', '6', '7', '8']);
  site.write({ 'content/service.yaml': 'relyingApplications: [{ id: door }, { id: door }]\n' });
  expect((await site.call(['check'])).output).toContain('Two relying applications have the id "door"');
});
