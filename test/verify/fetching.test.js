import { expect, test } from 'vitest';
import { FetchRefused, verify } from '../../plugins/verify/index.ts';
import { startHost } from '../support/server.js';
import { address, documents, fetchFrom, now, outcome } from './issuer.js';

const host = await startHost();
for (const [url, document] of Object.entries(documents({}, host.url))) {
  host.routes[new URL(url).pathname] = (_, response) => response.end(JSON.stringify(document));
}
Object.assign(host.routes, {
  '/short': (_, response) => response.writeHead(302, { Location: '/assertion.json' }).end(),
  '/gone': (_, response) => response.writeHead(410).end(),
  '/broken': (_, response) => response.writeHead(503).end('{}'),
  '/dropped': (request) => request.socket.destroy(),
  '/stalled': (_, response) => response.write('{'),
  '/endless': (_, response) => response.write('x'.repeat(5000)),
});

test.each([
  ['short', {}, 'valid'],
  ['gone', {}, 'revoked revocation.revoked'],
  ['lost', {}, 'undetermined fetch.not-found'],
  ['broken', {}, 'undetermined fetch.status'],
  ['dropped', {}, 'undetermined fetch.unreachable'],
  ['stalled', { timeoutMs: 50 }, 'undetermined fetch.timeout'],
  ['endless', { maxBytes: 1000 }, 'undetermined fetch.too-large'],
  ['assertion.json', { maxFetches: 2 }, 'undetermined fetch.too-many'],
])('/%s with the limits %j is %s', async (path, limits, expected) => {
  expect(outcome(await verify(host.url + path, { now, limits }))).toBe(expected);
});

test('each document is fetched once, fresh and anonymously', async () => {
  const calls = [];
  const fetch = (url, init) => calls.push([url, init]) && fetchFrom(documents())(url);
  await verify(address, { now, fetch });
  expect(calls.map(([url]) => url)).toEqual(Object.keys(documents()));
  expect(calls[0][1]).toMatchObject({ cache: 'no-store', credentials: 'omit' });
  expect(calls[0][1]).not.toHaveProperty('headers');
});

test.each([
  [new FetchRefused('secret'), 'undetermined fetch.refused'],
  [new TypeError('secret'), 'undetermined fetch.unreachable'],
])('a fetch that throws is reported without the exception’s text', async (error, expected) => {
  const report = await verify(address, { fetch: () => Promise.reject(error) });
  expect(outcome(report)).toBe(expected);
  expect(JSON.stringify(report)).not.toContain('secret');
});
