import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { git } from '../../server/support/publishing.js';
import { ADMIN, eventually } from '../support/service.js';
import {
  CLAIM,
  launch,
  logIn,
  makeKey,
  MEMBERSHIP,
  openWithPlatform,
  postFrom,
  startPlatform,
} from './platform.js';
import { AS_JSON, launchIdIn, outcomeOf, pushPlatforms, seenBy } from './support.js';

let running, platform, other, annex;
let ahead = 0;
beforeAll(async () => {
  [platform, other] = [
    await startPlatform({ badges: ['first-robot'] }),
    await startPlatform({ id: 'canvas' }),
  ];
  annex = { ...platform.settings, id: 'annex', deployments: ['2'], badges: [] };
  const now = () => new Date(Date.now() + ahead);
  running = await openWithPlatform({ platform, others: [other.settings, annex], now });
  other.register(running.url);
});

const send = (visitor, fields) => postFrom(platform, visitor, 'lti/launch', fields, AS_JSON);

async function outcomeFor(visit) {
  const visitor = running.visitor();
  return outcomeOf(await send(visitor, await logIn(platform, visitor, visit)));
}

async function launched(visit) {
  const { visitor, id } = await launch(running, visit);
  return (await seenBy(running, visitor, id)).launch;
}

describe('the login', () => {
  test.each(['GET', 'POST'])('by %s leads to the platform and on to the course', async (method) => {
    const [visitor, fields] = [running.visitor(), platform.initiation()];
    const login = await (method === 'GET'
      ? visitor.request(`lti/login?${new URLSearchParams(fields)}`)
      : postFrom(platform, visitor, 'lti/login', fields));
    expect(login.headers.get('set-cookie')).toMatch(/; HttpOnly; Secure; SameSite=None; Partitioned$/);
    const answer = await send(visitor, await platform.authorize(login.headers.get('location')));
    expect(await outcomeOf(answer)).toBe('launched');
  });

  test.each([
    ['no client id', { client_id: '' }, 'launched'],
    ['no hint', { login_hint: '' }, '400 lti-missing-data'],
    ['another issuer', { iss: 'http://localhost:1' }, '401 lti-registration'],
    ['another client id', { client_id: 'other' }, '401 lti-registration'],
    ['another deployment', { lti_deployment_id: '9' }, '401 lti-deployment'],
    ['a target elsewhere', { target_link_uri: 'http://localhost:1/lti/launch' }, '400 lti-target'],
  ])('with %s', async (_, change, outcome) => {
    const fields = { ...platform.initiation(), ...change };
    expect(await outcomeOf(await postFrom(platform, running.visitor(), 'lti/login', fields, AS_JSON))).toBe(
      outcome,
    );
  });

  test('with a target too long to keep for a stranger', async () => {
    const fields = {
      ...platform.initiation(),
      target_link_uri: `${running.url}lti/launch?${'x'.repeat(2000)}`,
    };
    expect(await outcomeOf(await postFrom(platform, running.visitor(), 'lti/login', fields, AS_JSON))).toBe(
      '400 lti-target',
    );
  });
});

describe('a launch', () => {
  test('says who came from which course', async () => {
    const user = { id: '7', name: 'Zoë Example', email: 'Zoe@Example.org' };
    expect(await launched({ role: 'teacher', user, custom: { badge: 'first-robot', n: 2 } })).toEqual({
      id: expect.any(String),
      role: 'teacher',
      platform: 'moodle',
      deployment: '1',
      badges: ['first-robot'],
      context: { id: 'course-1', title: 'Woodwork' },
      resourceLink: { id: 'link-1', title: 'Badges' },
      user: { id: `${platform.origin} 7`, name: 'Zoë Example', email: 'zoe@example.org' },
      custom: { badge: 'first-robot', n: '2' },
      roster: { url: `${platform.origin}/members?course=course-1` },
    });
    expect(running.log.join('\n')).not.toMatch(/zoe|eyJ/i);
  });

  test.each([
    [{}, {}],
    [{ name: '', email: '' }, {}],
    [{ name: null, email: 'not one' }, {}],
    [{ name: 'zoe@example.org' }, {}],
    [{ given_name: 'Zoë', family_name: 'Example' }, { name: 'Zoë Example' }],
  ])('needs no name or email address: %j', async (claims, person) => {
    expect((await launched({ user: { id: '7' }, claims })).user).toEqual({
      id: `${platform.origin} 7`,
      ...person,
    });
  });

  test('has the badges of its own deployment', async () => {
    const claims = { [`${CLAIM}deployment_id`]: '2' };
    expect(await launched({ claims })).toMatchObject({ platform: 'annex', badges: [] });
  });

  const [ours, second] = ['client-of-moodle', () => Math.floor(Date.now() / 1000)];
  test.each([
    ['a list of one audience', { aud: [ours] }, 'launched'],
    ['two audiences, and us as the party', { aud: ['x', ours], azp: ours }, 'launched'],
    ['two audiences and no party', { aud: [ours, 'x'] }, '401 lti-registration'],
    ['another party', { azp: 'x' }, '401 lti-registration'],
    ['another audience', { aud: 'x' }, '401 lti-registration'],
    ['another issuer', { iss: 'http://localhost:1' }, '401 lti-registration'],
    ['another deployment', { [`${CLAIM}deployment_id`]: '9' }, '401 lti-deployment'],
    ['no deployment', { [`${CLAIM}deployment_id`]: undefined }, '401 lti-deployment'],
    ['an expiry that has passed', { exp: second() - 120 }, '401 lti-clock'],
    ['no expiry', { exp: undefined }, '401 lti-clock'],
    ['an old date', { iat: second() - 3600 }, '401 lti-clock'],
    ['a date to come', { iat: second() + 3600 }, '401 lti-clock'],
    ['another nonce', { nonce: 'x' }, '401 lti-spent'],
    ['no nonce', { nonce: undefined }, '401 lti-spent'],
    ['another type', { [`${CLAIM}message_type`]: 'LtiDeepLinkingRequest' }, '400 lti-message-type'],
    ['another version', { [`${CLAIM}version`]: '1.2.0' }, '400 lti-message-type'],
    ['another target', { [`${CLAIM}target_link_uri`]: 'http://localhost:1/' }, '400 lti-target'],
    ['no user', { sub: undefined }, '400 lti-missing-user'],
    ['no course', { [`${CLAIM}context`]: null }, '400 lti-missing-course'],
    ['no link', { [`${CLAIM}resource_link`]: {} }, '400 lti-missing-link'],
    ['an observer', { [`${CLAIM}roles`]: [`${MEMBERSHIP}#Mentor`] }, '403 lti-role'],
  ])('with %s', async (_, claims, outcome) => {
    expect(await outcomeFor({ claims })).toBe(outcome);
  });

  test('must be signed by RS256 with a key of its platform', async () => {
    const { kid } = platform.keys[0];
    for (const visit of [
      { key: { ...other.keys[0], kid } },
      { key: other.keys[0] },
      { alg: 'RS512' },
      { alg: 'HS256', key: { kid, privateKey: randomBytes(32) } },
    ])
      expect(await outcomeFor(visit)).toBe('401 lti-signature');
    const visitor = running.visitor();
    const fields = { ...(await logIn(platform, visitor)), id_token: 'not a token' };
    expect(await outcomeOf(await send(visitor, fields))).toBe('401 lti-signature');
  });

  test('follows the platform to a new key, and drops the old one', async () => {
    const [old] = platform.keys;
    expect(await outcomeFor()).toBe('launched');
    platform.keys = [makeKey()];
    await eventually(async () => expect(await outcomeFor()).toBe('launched'));
    expect(await outcomeFor({ key: old })).toBe('401 lti-signature');
  });

  test('says so when the keys cannot be fetched, and works once they can', async () => {
    const { routes } = other.host;
    const keys = routes['/keys'];
    routes['/keys'] = (_, response) => response.writeHead(500).end();
    await expect(launch(running, { platform: other })).rejects.toThrow(/503.*keys could not be fetched/s);
    routes['/keys'] = keys;
    expect(await launched({ platform: other })).toMatchObject({ platform: 'canvas' });
  });

  test('works once, and only in the browser that logged in', async () => {
    const [visitor, stranger] = [running.visitor(), running.visitor()];
    const fields = await logIn(platform, visitor);
    expect(await outcomeOf(await send(stranger, fields))).toBe('401 lti-cookies');
    const { state } = await logIn(platform, stranger);
    expect(await outcomeOf(await send(stranger, fields))).toBe('401 lti-spent');
    expect(await outcomeOf(await send(stranger, { ...fields, state }))).toBe('401 lti-spent');
    expect(await outcomeOf(await send(visitor, fields))).toBe('launched');
    expect(await outcomeOf(await send(visitor, fields))).toBe('401 lti-spent');
  });

  test('that the platform declines says what to do', async () => {
    const visitor = running.visitor();
    const { state } = await logIn(platform, visitor);
    expect(await outcomeOf(await send(visitor, { state, error: 'login_required' }))).toBe('401 lti-declined');
  });
});

describe('a running launch', () => {
  test('has no role but its own, whatever email address it names', async () => {
    const { visitor, id, get } = await launch(running, { role: 'teacher', user: { id: '1', email: ADMIN } });
    const { roles, email } = await seenBy(running, visitor, id);
    expect({ roles, email }).toEqual({ roles: ['anyone', 'teacher'], email: undefined });
    expect((await get('studio/platforms', AS_JSON)).status).toBe(401);
  });

  test('is of no use to someone who has only its link', async () => {
    const [{ id }, { visitor }] = [await launch(running, { role: 'teacher' }), await launch(running)];
    for (const each of [visitor, running.visitor()])
      expect((await seenBy(running, each, id)).roles).toEqual(['anyone']);
  });

  test('stays apart from another tab’s, even if both began at once', async () => {
    const [visitor, tabs] = [running.visitor(), { a: 'teacher', b: 'student' }];
    const visits = Object.entries(tabs).map(([id, role]) => ({ role, context: { id } }));
    const logins = await Promise.all(visits.map((visit) => logIn(platform, visitor, visit)));
    const ids = await Promise.all(logins.map(async (fields) => launchIdIn(await send(visitor, fields))));
    for (const [index, id] of ids.entries())
      expect((await seenBy(running, visitor, id)).launch).toMatchObject(visits[index]);
    expect((await seenBy(running, visitor, '')).launch).toBeUndefined();
  });

  test('may be framed by its platform alone, and no other page by any', async () => {
    const { page, get } = await launch(running);
    const framers = ({ headers }) =>
      /frame-ancestors ([^;]*)/.exec(headers.get('content-security-policy'))[1];
    expect(framers(page)).toBe(`'self' ${platform.origin}`);
    for (const path of ['sign-in', 'me', 'studio/courses', 'courses'])
      expect(framers(await get(path))).toBe("'self'");
    for (const path of ['course', 'lti/launch'])
      expect(framers(await running.visitor().get(path))).toBe(`'self' ${platform.origin} ${other.origin}`);
  });

  test('ends after four hours', async () => {
    const { visitor, id } = await launch(running);
    ahead = 241 * 60_000;
    const { roles } = await seenBy(running, visitor, id);
    ahead = 0;
    expect(roles).toEqual(['anyone']);
  });

  test('loses at once what is taken from the settings', async () => {
    const { visitor, id } = await launch(running);
    async function after(...platforms) {
      pushPlatforms(running, ...platforms);
      return (await seenBy(running, visitor, id)).launch;
    }
    expect(await after({ ...platform.settings, badges: [] })).toMatchObject({ badges: [] });
    expect(await after({ ...platform.settings, deployments: ['3'] })).toBeUndefined();
    expect(await after({ ...platform.settings, clientId: 'new' })).toBeUndefined();
    expect(await after(other.settings)).toBeUndefined();
  });
});

test('a platform that was removed a moment ago begins no launch, which could award', async () => {
  const visitor = running.visitor();
  const fields = await logIn(other, visitor);
  pushPlatforms(running, annex);
  expect(await outcomeOf(await send(visitor, fields))).toBe('401 lti-spent');
});

test('the service publishes one public key, and keeps the private one out of git', async () => {
  const sets = await Promise.all([1, 2].map(async () => (await fetch(`${running.url}lti/keys`)).json()));
  const [text, file] = [expect.any(String), '.badgewright/service/lti-key.pem'];
  expect(sets[0]).toEqual({
    keys: [{ kty: 'RSA', alg: 'RS256', use: 'sig', kid: text, n: text, e: 'AQAB' }],
  });
  expect(sets[1]).toEqual(sets[0]);
  expect(statSync(running.site.path(file)).mode & 0o077).toBe(0);
  expect(git(running.site, 'check-ignore', file)).toContain(file);
});
