import { afterEach, beforeAll, expect, test } from 'vitest';
import { fetchRoster } from '../../../plugins/server/service/lti/roster.ts';
import { startHost } from '../../support/server.js';
import { openWithPlatform, sendJson, startPlatform } from './platform.js';

let running, platform, routes, annex, stranger;
beforeAll(async () => {
  [annex, stranger] = [await startHost(), await startHost()];
  platform = await startPlatform({ otherUrls: [annex.url], tokenAudience: 'an-audience' });
  running = await openWithPlatform({ platform, others: [{ id: 'club', url: platform.origin, badges: [] }] });
  routes = { ...platform.host.routes };
});
afterEach(() => Object.assign(platform.host.routes, routes));

const read = (url = `${platform.origin}/members?course=c`) =>
  fetchRoster(running.service, { platform: 'moodle', roster: { url } });

const pageOf = (ids, link) => (_, response) =>
  sendJson(response, { members: ids.map((id) => ({ user_id: id, roles: ['Learner'] })) }, link && { link });
const status = (code, headers) => (_, response) => response.writeHead(code, headers).end();

test('every page is read, and each member comes once with their role and standing', async () => {
  platform.rosters.c = [
    { id: 't', role: 'teacher', name: 'Grace', email: 'Grace@example.org' },
    { id: 7, given_name: 'Zoë', family_name: 'Example', status: 'Active' },
    { id: 'left', status: 'Deleted' },
    { id: 'moved', status: 'Inactive' },
    { id: 'parent', role: 'observer' },
    { id: 'moved' },
    { id: 7, status: 'Inactive' },
  ];
  const member = (id, more) => ({ id: `${platform.origin} ${id}`, role: 'student', isActive: true, ...more });
  expect(await read()).toEqual([
    member('t', { role: 'teacher', name: 'Grace', email: 'grace@example.org' }),
    member('7', { name: 'Zoë Example' }),
    member('left', { isActive: false }),
    member('moved'),
    member('parent', { role: undefined }),
  ]);
  expect(running.log.join('\n')).not.toMatch(/grace|Bearer/i);
});

test.each([
  () => '</first>; rel="first",</last?a=1,2>; rel="next",</first>; rel="last"',
  () => '<last>;title="next";REL=next',
  () => '</first>; rel="differences", </last>; rel="last next"',
  () => `<${annex.url}last>; rel="next"`,
])('the next page is found in a Link header (%#)', async (link) => {
  annex.routes['/last'] = platform.host.routes['/last'] = pageOf(['b']);
  platform.host.routes['/members'] = pageOf(['a'], link());
  expect(await read()).toHaveLength(2);
});

test('the token goes to no host but the platform’s own', async () => {
  await expect(read(stranger.url)).rejects.toMatchObject({ code: 'roster-elsewhere' });
  platform.host.routes['/members'] = pageOf(['a'], `<${stranger.url}>; rel="next"`);
  await expect(read()).rejects.toMatchObject({ code: 'roster-elsewhere' });
  for (const path of ['/members', '/token']) {
    platform.host.routes[path] = status(307, { location: stranger.url });
    await expect(read()).rejects.toMatchObject({ code: 'roster-unreadable' });
  }
  expect(stranger.requests).toEqual([]);
});

let pages = 0;
const many = (count) => Array.from({ length: count }, (_, id) => id);
test.each([
  ['a refused assertion', '/token', status(400), 'refused'],
  ['no token', '/token', (_, response) => sendJson(response, {}), 'unreadable'],
  ['a refused token', '/members', status(403), 'refused'],
  ['a fault', '/members', status(500), 'down'],
  ['a dropped connection', '/members', (request) => request.destroy(), 'down'],
  ['a page of HTML', '/members', (_, response) => response.end('<p>Sign in'), 'unreadable'],
  ['a member without an id', '/members', pageOf([undefined]), 'unreadable'],
  ['too large an answer', '/members', pageOf(['a'.repeat(16_000_000)]), 'unreadable'],
  ['too many members', '/members', pageOf(many(20_001)), 'endless'],
  ['a loop', '/members', pageOf(['a'], '</members?course=c>; rel="next"'), 'endless'],
  [
    'pages without end',
    '/members',
    (...ask) => pageOf([], `<?page=${pages++}>; rel="next"`)(...ask),
    'endless',
  ],
])('%s gives no roster, and says why', async (_, path, route, why) => {
  platform.host.routes[path] = route;
  await expect(read()).rejects.toMatchObject({ status: 502, code: `roster-${why}` });
});

test('a launch without Names and Roles, by LTI 1.1 or from a platform that has gone has no roster', async () => {
  const roster = { url: `${platform.origin}/members` };
  for (const source of [{ platform: 'moodle' }, { platform: 'club', roster }, { platform: 'gone', roster }])
    await expect(fetchRoster(running.service, source)).rejects.toMatchObject({ code: 'roster-not-offered' });
});
