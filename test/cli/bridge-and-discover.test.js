import { beforeAll, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';
import { hBadge } from '../verify/h-badge-pages.js';

const awards = `badge: first-robot
issued: 2026-05-04
listed: true
awards:
  - { id: ada, email: ada@example.org, name: Ada Example }
  - { id: bo, email: bo@example.org }
  - { id: cy, email: cy@example.org, revoked: Issued in error }
`;
let host;
beforeAll(async () => {
  host = await hostSite((url) => makeSite({ 'content/awards/spring.yaml': awards }, url), { path: '/club/' });
  host.routes['/comment'] = (_, response) => response.end(hBadge({}, 'rel="nofollow"'));
}, 60_000);

const now = new Date('2026-06-01');

test('our award, roll and revoked pages verify, fetched or saved', async () => {
  const sound = { verdict: 'valid', recipient: 'match', warnings: [] };
  const { choices } = await verify(`${host.url}badges/first-robot/`, { now });
  expect(choices).toHaveLength(2);
  for (const id of ['ada', 'bo']) {
    const options = { now, email: `${id}@example.org` };
    const onRoll = choices.find(({ url }) => url.endsWith(`#award-${id}`)).url;
    const page = `${host.url}awards/${id}/`;
    for (const input of [page, `${page}#criteria`, onRoll, host.site.read(`_site/awards/${id}/index.html`)]) {
      expect(await verify(input, options)).toMatchObject(sound);
    }
  }
  for (const input of [`${host.url}awards/cy/#award-cy`, host.site.read('_site/awards/cy/index.html')]) {
    expect((await verify(input, { now })).verdict).toBe('revoked');
  }
});

test('bridge prints the recipient of our own assertion, as 0.5 or 2.0', async () => {
  const page = `${host.url}awards/ada/`;
  const { recipient } = host.site.json('_site/awards/ada/assertion.json');
  const old = JSON.parse((await host.site.call(['bridge', page])).stdout);
  expect(old).toMatchObject({
    recipient: recipient.identity,
    salt: recipient.salt,
    badge: { criteria: `${host.url}badges/first-robot/` },
  });
  const current = JSON.parse((await host.site.call(['bridge', page, '--ob2'])).stdout);
  expect(current).toMatchObject({ type: 'Assertion', recipient, badge: { name: 'First Robot' } });
});

test.each([
  ['/comment', 1, 'nofollow'],
  ['/club/awards/cy/', 1, 'Issued in error'],
  ['/club/badges/first-robot/', 3, '#award-ada'],
])('bridge prints no assertion for %s', async (path, status, reason) => {
  expect(await host.site.call(['bridge', host.origin + path])).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});

test('discover lists a built site’s badge once, though four documents lead to it', async () => {
  const location = `${host.url}badges/first-robot/badge.json`;
  const { stdout, ...rest } = await host.site.call(['discover', host.url, '--json']);
  expect(rest).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject([{ location, name: 'First Robot' }]);

  const table = await host.site.call([
    'discover',
    `${host.url}badges/index.xml`,
    '--offline',
    '--map',
    `${host.url}=_site`,
  ]);
  expect(table.stdout).toMatch(/First Robot +[\d.]+ +http.*badge\.json\n\n1 badge\./);
});

test('discover says so when a site has no index', async () => {
  expect(await host.site.call(['discover', `${host.origin}/comment`])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No badges were found'),
  });
});
