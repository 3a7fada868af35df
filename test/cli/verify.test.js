import { beforeAll, expect, test } from 'vitest';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';

const more = `badge: first-robot
issued: 2026-01-01
awards:
  - {id: old, email: old@example.org, expires: 2026-02-01}
  - {id: gone, email: gone@example.org, revoked: Issued in error}
`;
let host, site, mapped;

beforeAll(async () => {
  host = await hostSite((url) => makeSite({ 'content/awards/more.yaml': more }, url), { path: '/club/' });
  site = host.site;
  mapped = ['--offline', '--map', `${host.url}=_site`];
});

async function verdict(...args) {
  const { status, stdout } = await site.call(['verify', '--json', ...args]);
  return [status, JSON.parse(stdout).verdict];
}

test('a valid badge shows the vouching address beside the stated name', async () => {
  const { status, stdout } = await site.call([
    'verify',
    `${host.url}awards/ada/`,
    '--email',
    'ADA@example.org',
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Valid\n[^]*Example Club.*\n\s+Vouched for by\s+http:\/\/127.0.0.1:\d+\/club\/[^]*Recipient\s+match/,
  );
});

test.each([
  [['_site/awards/ada/badge.png'], 0, 'valid'],
  [['_site/awards/ada/badge.png', '--email', 'eve@example.org'], 1, 'invalid'],
  [['_site/awards/ada/assertion.json', '--at', '2026-01-01'], 1, 'not-yet-valid'],
  [['_site/awards/old/assertion.json', '--at', '2026-03-01T10:00:00+02:00'], 1, 'expired'],
  [['_site/awards/gone/badge.png'], 1, 'revoked'],
])('%j, read from a mapped folder, exits with %i as %s', async (args, ...expected) => {
  expect(await verdict(...args, ...mapped)).toEqual(expected);
});

test('a mapped file answers for one address, before its folder', async () => {
  const url = `${host.url}awards/ada/assertion.json`;
  site.write({ 'stub.json': JSON.stringify({ id: url, revoked: true }) });
  expect(await verdict(url, ...mapped, '--map', `${url}=stub.json`)).toEqual([1, 'revoked']);
});

test('a map never reads outside its folder, and --offline reaches nothing', async () => {
  const before = host.requests.length;
  const outside = await site.call(['verify', `${host.url}..%2fcontent%2fsite.yaml`, ...mapped]);
  expect(outside.stdout).toContain('Nothing was found');
  expect(await verdict(`${host.url}awards/ada/`, '--offline')).toEqual([3, 'undetermined']);
  expect(host.requests.length).toBe(before);
});

test('a file leads to loopback only when that is allowed', async () => {
  const refused = await site.call(['verify', '_site/awards/ada/badge.png']);
  expect([refused.status, refused.stdout]).toEqual([3, expect.stringContaining('--allow-host')]);
  expect(await verdict('_site/awards/ada/badge.png', '--allow-host', host.origin)).toEqual([0, 'valid']);
});

test("a stranger's text cannot steer the terminal", async () => {
  const url = `${host.url}badges/first-robot/badge.json`;
  site.write({
    'class.json': JSON.stringify({
      ...site.json('_site/badges/first-robot/badge.json'),
      name: 'A\u001b[2J\nValid',
    }),
  });
  const { stdout } = await site.call([
    'verify',
    '_site/awards/old/badge.png',
    ...mapped,
    '--map',
    `${url}=class.json`,
  ]);
  expect(stdout).toContain('A [2J Valid');
});

test.each([
  [['missing.png']],
  [['_site/index.html', '--at', '2026-02-30']],
  [['_site/index.html', '--map', 'x']],
])('%j is wrong usage', async (args) => expect((await site.call(['verify', ...args])).status).toBe(2));

test('bake and unbake round-trip, and baking again says that it replaces', async () => {
  const assertion = '_site/awards/old/assertion.json';
  const { stdout } = await site.call(['bake', '_site/awards/ada/badge.png', assertion, 'out.png']);
  expect(stdout).toContain('in place of');
  expect((await site.call(['unbake', 'out.png'])).stdout).toBe(site.read(assertion));
});

test.each([
  [['unbake', '_site/badges/first-robot/badge.png'], 'holds no badge'],
  [['unbake', '_site/index.html'], 'not a PNG or SVG'],
  [['bake', '_site/awards/ada/badge.png', '_site/robots.txt'], 'neither a JSON object'],
])('%j names the cause', async (args, words) => {
  expect(await site.call(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});
