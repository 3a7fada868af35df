import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { Hono } from 'hono';
import { beforeAll, expect, test } from 'vitest';
import { guard } from '../../plugins/server/service/access/guard.ts';
import { table } from '../../plugins/server/service/access/table.ts';
import { git } from '../server/support/publishing.js';
import { launch, openWithPlatform } from './lti/platform.js';
import { ADMIN, API_TOKEN, openService } from './support/service.js';

const SIGNED_IN = ['earner', 'mentor', 'admin'];
const EVERYONE = ['stranger', ...SIGNED_IN, 'teacher', 'student', 'api'];
const TURNED_AWAY = ['bad-token', 'no-launch', 'forbidden', 'signed-out'];

/** Who should get in, said apart from the table. The first that fits counts, and a route must fit one. */
const intended = [
  // It only explains that a launch has to be posted.
  [/^GET \/lti\/launch$/, []],
  [/^GET \/(health|theme\.css|logo\.png|assets\/.*|api\/openapi\.json)?$/, EVERYONE],
  [/ \/(sign-in|sign-out|claim|apply|lti)(\/|$)/, EVERYONE],
  [/ \/(\.well-known|wallet|verify|proof)(\/|$)/, EVERYONE],
  [/\/:token$/, EVERYONE],
  [/ \/me(\/|$)/, SIGNED_IN],
  [/ \/studio\/applications(\/review\/.*)?$/, ['mentor', 'admin']],
  [/^GET \/studio\/(assets\/.*|art\/:slug\/badge\.png)$/, ['mentor', 'admin']],
  [/ \/studio(\/|$)/, ['admin']],
  [/^GET \/course$/, ['teacher', 'student']],
  [/^POST \/course\/(claim|address)$/, ['student']],
  [/ \/course\//, ['teacher']],
  [/ \/api\//, ['api']],
];

let running, routes, origin;
const ways = {};

beforeAll(async () => {
  const files = { 'content/mentors.yaml': 'grace@example.org: []\n' };
  running = await openWithPlatform({ badges: ['first-robot'], files });
  origin = new URL(running.url).origin;
  const named = running.routes.filter(({ method }) => method !== 'ALL');
  routes = [...new Set(named.map(({ method, path }) => `${method} ${path}`))];

  const as =
    (visitor, query = '', more = {}) =>
    (path, { headers, ...options }) =>
      visitor.request(path + query, { ...options, headers: { accept: '*/*', ...more, ...headers } });
  ways.stranger = as(running.visitor());
  ways.api = as(running.visitor(), '', { authorization: `Bearer ${API_TOKEN}` });
  const emails = { earner: 'ada@example.org', mentor: 'grace@example.org', admin: ADMIN };
  for (const [role, email] of Object.entries(emails)) ways[role] = as(await running.signIn(email));
  for (const role of ['teacher', 'student']) {
    // A platform's word for an email address gives none of that address's roles.
    const { visitor, id } = await launch(running, { role, user: { id: role, email: ADMIN } });
    ways[role] = as(visitor, `?launch=${id}`);
  }
});

/** The code of the refusal, if there is one. */
async function ask(role, route, headers = { origin }) {
  const [method, pattern] = route.split(' ');
  const path = pattern
    .replace(/:\w+\{([^}]*)\}/g, (_, choices) => /^\w{2,}/.exec(choices)?.[0] ?? '1')
    .replace(/:\w+/g, 'x');
  const response = await ways[role](path, { method, headers });
  const body = await response.text();
  expect(response.status, `${role}: ${route}`).not.toBe(500);
  return response.headers.get('content-type')?.includes('problem+json') ? JSON.parse(body).code : undefined;
}

const changes = () => routes.filter((route) => !route.startsWith('GET'));

test("no other site's form is taken, but those of the badges' site and of a platform", async () => {
  const taken = [];
  for (const route of changes().filter((each) => !each.includes(' /api/'))) {
    const [role] = intended.find(([pattern]) => pattern.test(route))[1];
    for (const headers of [{ origin: 'https://example.org' }, {}])
      if ((await ask(role, route, headers)) !== 'other-origin') taken.push(route);
  }
  expect([...new Set(taken)].sort()).toEqual([
    'OPTIONS /wallet/exchanges/:token',
    'POST /apply',
    'POST /claim',
    'POST /lti/launch',
    'POST /lti/login',
    'POST /proof/app/requests',
    'POST /proof/app/results',
    'POST /proof/wallet/:handle',
    'POST /verify',
    'POST /wallet/credential',
    'POST /wallet/exchanges/:token',
    'POST /wallet/nonce',
    'POST /wallet/token',
  ]);
});

test('a body that is too large is refused, and unread where it gives its length', async () => {
  const { port } = new URL(running.url);
  for (const route of [
    'POST /claim',
    'POST /apply',
    'POST /sign-in',
    'POST /lti/launch',
    'POST /api/awards',
    'POST /api/verify',
    'POST /verify',
  ]) {
    const socket = connect(port, '127.0.0.1');
    socket.write(
      `${route} HTTP/1.1\r\nHost: a\r\nOrigin: ${origin}\r\nAuthorization: Bearer ${API_TOKEN}\r\nContent-Length: 99000000\r\n\r\n`,
    );
    expect(await text(socket), route).toMatch(/^HTTP\/1.1 413 /);
  }
  const unmeasured = new Blob([new Uint8Array(20_000)]).stream();
  const answer = await ways.stranger('sign-in', {
    method: 'POST',
    body: unmeasured,
    duplex: 'half',
    headers: { origin },
  });
  expect(answer.status).toBe(413);
});

test('every route lets in the roles that are meant, and no others', async () => {
  const head = git(running.remote, 'rev-parse', 'HEAD');
  expect(routes.length).toBeGreaterThan(150);
  const [found, meant] = [{}, {}];
  async function walk(route) {
    meant[route] = intended.find(([pattern]) => pattern.test(route))?.[1];
    const codes = await Promise.all(EVERYONE.map((role) => ask(role, route)));
    found[route] = EVERYONE.filter((_, index) => !TURNED_AWAY.includes(codes[index]));
  }
  // These would end the course and the session for the others.
  const last = ['POST /course/delete', 'POST /sign-out'];
  const others = routes.filter((route) => !last.includes(route));
  while (others.length > 0) await Promise.all(others.splice(0, 20).map(walk));
  for (const route of last) await walk(route);
  expect(found).toEqual(meant);
  expect(git(running.remote, 'rev-parse', 'HEAD')).toBe(head);
});

test('the table has a row for each route outside the studio, and none for a route that is gone', () => {
  const rows = Object.keys(table);
  expect(routes.filter((route) => !rows.includes(route) && !route.includes(' /studio'))).toEqual([]);
  expect(rows.filter((row) => !routes.includes(row))).toEqual(['/studio/*']);
});

test('a route without a row is closed, even to every role at once', async () => {
  const app = new Hono()
    .onError((error, c) => c.text('', error.status))
    .use((c, next) => (c.set('visitor', { roles: ['anyone', ...EVERYONE] }), next()), guard(running.url))
    .get('/health', (c) => c.text('open'))
    .get('/forgotten', (c) => c.text('open'))
    .all('/any-method', (c) => c.text('open'));
  const statuses = ['/health', '/forgotten', '/any-method'].map(
    async (path) => (await app.request(path)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 404, 404]);
});

test('without a token of its own, the API is off', async () => {
  const { api } = await openService({ env: { BADGEWRIGHT_API_TOKEN: ' ' } });
  for (const authorization of ['Bearer', 'Bearer  ', 'Bearer undefined', `Bearer ${API_TOKEN}`])
    expect((await api('GET', 'badges', undefined, { authorization })).status).toBe(401);
});
