import { beforeAll, beforeEach, expect, test } from 'vitest';
import { sample } from '../../plugins/doctor/expectations.ts';
import { diagnose } from '../../plugins/doctor/diagnose.ts';
import { newKey } from '../../plugins/library/issuing.ts';
import { hostSite } from '../support/server.js';
import { makeFolder, makeSite } from '../support/site.js';

const person = (id, more = '') => `  - {id: ${id}, email: ${id}@example.org, listed: true, ${more}}\n`;
const awards = (...entries) => ({
  'content/awards/spring.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:\n${entries.join('')}`,
});
const deployed = awards(person('ada'), person('bob'), person('cy'), person('di', 'revoked: true'));

let host;
beforeAll(async () => {
  host = await hostSite((url) => makeSite(deployed, url), { path: '/club/' });
});
beforeEach(() => {
  host.routes = { '/club/verify': (_, response) => response.writeHead(301, { Location: 'verify/' }).end() };
  const types = {
    'feed.atom': 'text/xml',
    'awards/feed.atom': 'text/xml',
    'feed.rss': 'text/xml',
    'robots.txt': 'text/plain',
  };
  for (const [file, type] of Object.entries(types)) {
    host.routes[`/club/${file}`] = (_, response) =>
      response.writeHead(200, { 'Content-Type': type }).end(host.site.read(`_site/${file}`));
  }
});

async function doctor(folder, ...args) {
  const { status, stdout } = await folder.call(['doctor', '--json', ...args]);
  const diagnosis = JSON.parse(stdout);
  const places = ({ code, places }) => [code, places.map(({ url }) => url.replace(host.url, ''))];
  return { ...diagnosis, status, found: Object.fromEntries(diagnosis.findings.map(places)) };
}

test('a sound site passes, and one award is verified', async () => {
  const { status, stdout } = await host.site.call(['doctor']);
  expect(stdout).toMatch(/^Checked 4 awards\.\n.*\n.*awards\/ada\/ is valid\.\n.* is sound/);
  expect(status).toBe(0);
});

test('reports what changed since the deployment, the erased first', async () => {
  const changed = awards(
    person('ada', 'issued: 2026-05-05'),
    person('bob', 'revoked: true'),
    '  - {id: cy, erased: true}\n',
    person('di'),
    person('eve'),
  );
  const site = makeSite(changed, host.url);
  const { status, found } = await doctor(site);
  const filesOf = (id) => ['', 'assertion.json', 'badge.png'].map((file) => `awards/${id}/${file}`);
  expect(Object.entries(found)).toEqual([
    ['erased-but-published', filesOf('cy')],
    ['revoked-but-alive', filesOf('bob')],
    ['missing-award', ['awards/eve/assertion.json']],
    ['stale-award', ['awards/ada/assertion.json', 'awards/di/assertion.json']],
    ['stale-document', ['revocations.json']],
  ]);
  expect(status).toBe(1);
  expect((await site.call(['doctor'])).stdout).toMatch(
    /^Problem: Awards were erased.*--delete.*\(differs in issuedOn\).*5 problems at/s,
  );
});

test('an erasure that is deployed is sound, unless an image stayed behind', async () => {
  const erased = await hostSite((url) => makeSite(awards('  - {id: cy, erased: true}\n'), url));
  expect((await doctor(erased.site)).status).toBe(0);
  erased.site.write({ '_site/awards/cy/badge.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  expect((await doctor(erased.site)).found['erased-but-published']).toEqual([
    `${erased.url}awards/cy/badge.svg`,
  ]);
});

test.each([
  ['an empty folder', () => makeFolder()],
  ["another site's folder", () => makeSite()],
])('from %s, it checks the awards that are public', async (_, folder) => {
  host.routes['/club/awards/bob/badge.png'] = (_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'IMAGE/PNG; x=y' })
      .end(host.site.bytes('_site/badges/first-robot/badge.png'));
  const diagnosis = await doctor(folder(), host.url.slice(0, -1));
  expect(diagnosis).toMatchObject({ status: 1, compared: false, awards: { checked: 4 } });
  expect(diagnosis.found).toEqual({ 'stripped-image': ['awards/bob/badge.png'] });
});

test('a failing server leaves the matter open; 410 is a revocation; an echoed origin is CORS', async () => {
  host.routes['/club/awards/bob/assertion.json'] = (_, response) => response.writeHead(503).end();
  host.routes['/club/awards/di/assertion.json'] = ({ headers }, response) =>
    response.writeHead(410, { 'Access-Control-Allow-Origin': headers.origin ?? 'null' }).end();
  const { status, found } = await doctor(host.site);
  expect([status, found]).toEqual([3, { 'no-answer': ['awards/bob/assertion.json'] }]);
});

test('without a site or a url it says so', async () => {
  expect(await makeFolder().call(['doctor'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('site.yaml'),
  });
});

test.each([
  ['http://badges.example.org/', 'redirect-https', (url) => url.replace('http:', 'https:')],
  ['https://badges.example.org/', 'no-https-redirect', (url) => url],
  ['https://badges.example.org/', 'other-url', (url) => url],
])('%s: %s', async (site, code, finalUrl) => {
  const fetch = async (url) => {
    const response = await globalThis.fetch(host.url + new URL(url).pathname.slice(1));
    return Object.defineProperty(response, 'url', { value: finalUrl(url) });
  };
  expect((await diagnose(site, { fetch })).findings.map(({ code }) => code)).toContain(code);
});

test('a sample has the withdrawn awards, the newest and the oldest', () => {
  const all = Array.from({ length: 5000 }, (_, id) => ({ id, state: id % 100 === 50 ? 'revoked' : 'live' }));
  const chosen = new Set(sample(all));
  expect(chosen.size).toBe(100);
  const wanted = [...all.filter(({ state }) => state === 'revoked'), ...all.slice(0, 20), all.at(-1)];
  expect(wanted.filter((award) => !chosen.has(award))).toEqual([]);
});

test('a build that did not finish is reported, even where it got no further', async () => {
  host.routes['/club/BUILD-UNFINISHED.txt'] = (_, response) => response.end('Not finished.');
  expect(await doctor(host.site)).toMatchObject({
    status: 1,
    found: { unfinished: ['BUILD-UNFINISHED.txt'] },
  });
  host.routes['/club/issuer.json'] = (_, response) => response.writeHead(404).end();
  expect(Object.keys((await doctor(host.site)).found)).toEqual(['not-deployed', 'unfinished']);
});

test('a signed site has its keys, its status lists and a credential checked', async () => {
  const { site } = await hostSite(async (url) => {
    const made = makeSite(deployed, url);
    await newKey(made.workspace);
    return made;
  });
  expect((await doctor(site)).status).toBe(0);

  const edit = (path, change) =>
    site.write({
      [`_site/${path}`]: JSON.stringify({ ...JSON.parse(site.read(`_site/${path}`)), ...change }),
    });
  edit('.well-known/did.json', { alsoKnownAs: [] });
  edit('status/suspension-1.json', { credentialSubject: {} });
  for (const id of ['ada', 'bob', 'cy']) edit(`awards/${id}/credential.json`, { name: 'Edited' });
  const { found } = await doctor(site);
  expect(found['stale-document']).toEqual([
    expect.stringMatching(/\.well-known\/did\.json$/),
    expect.stringMatching(/status\/suspension-1\.json$/),
  ]);
  expect(found.unverifiable).toEqual([expect.stringMatching(/credential\.json$/)]);
});
