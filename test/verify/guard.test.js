// Private addresses here are only ever given to an injected fetch. The one real server is on loopback.
import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/node/index.ts';
import { startHost } from '../support/server.js';
import { address, documents, fetchFrom, now } from './issuer.js';

const pointingAt = (id) => ({ '@context': 'https://w3id.org/openbadges/v2', type: 'Assertion', id });
const codes = ({ checks }) => checks.map(({ code }) => code);

function network(answer = () => new Response(null, { status: 404 }), names = {}) {
  const asked = [];
  const fetch = async (url, init) => (asked.push(url), answer(url, init));
  return { asked, fetch, now, resolve: async (host) => names[host] ?? ['93.184.215.14'] };
}

test.each([
  '127.0.0.1',
  '0x7f.1',
  '2130706433',
  '0.0.0.0',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '[::1]',
  '[::]',
  '[fd00::1]',
  '[fe80::1]',
  '[::ffff:10.0.0.1]',
  '[64:ff9b::a00:1]',
  'localhost',
  'LOCALHOST.',
  'app.localhost',
  'inside.example',
  'mixed.example',
])('a badge cannot make us call %s', async (host) => {
  const options = network(undefined, {
    'inside.example': ['10.0.0.5'],
    'mixed.example': ['93.184.215.14', '::1'],
  });
  const report = await verify(pointingAt(`http://${host}/a.json`), options);
  expect([report.verdict, codes(report), options.asked]).toEqual(['undetermined', ['fetch.private'], []]);
});

test.each([
  ['http://10.0.0.5/admin', 'fetch.private'],
  ['file:///etc/hostname', 'fetch.refused'],
])('nor can a redirect lead us to %s', async (location, code) => {
  const options = network(() => new Response(null, { status: 302, headers: { location } }));
  const { checks } = await verify(address, options);
  expect(checks).toMatchObject([{ status: 'undetermined', code, params: { url: location } }]);
  expect(options.asked).toEqual([address]);
});

test('endless redirects end', async () => {
  const options = network(() => new Response(null, { status: 301, headers: { location: 'again' } }));
  expect(codes(await verify(address, options))).toEqual(['fetch.redirects']);
});

test('a host that the caller typed or allowed may be private, but not one named by a file', async () => {
  const url = 'http://10.0.0.5/a.json';
  const outcome = async (input, more) => codes(await verify(input, { ...network(), ...more }))[0];
  expect(await outcome(url)).toBe('fetch.not-found');
  expect(await outcome(pointingAt(url), { allowHosts: ['10.0.0.5'] })).toBe('fetch.not-found');
  expect(await outcome(pointingAt(url), { allowPrivate: true })).toBe('fetch.not-found');
  expect(await outcome(Buffer.from(url))).toBe('fetch.private');
  expect(await outcome(url, { allowHosts: [] })).toBe('fetch.private');
});

test('a public badge passes the guard', async () => {
  expect((await verify(address, network(fetchFrom(documents())))).verdict).toBe('valid');
});

test('the connection goes to the address that was judged, with no second look-up', async () => {
  const host = await startHost();
  await verify(`${host.url.replace('127.0.0.1', 'localhost')}a.json`, {
    resolve: async (name) => (host.requests.push(name), ['127.0.0.1']),
  });
  expect(host.requests).toEqual(['localhost', '/a.json']);
});
