import { expect, test } from 'vitest';
import { loadCatalog } from '../../../plugins/content/index.ts';
import { deleteBadge } from '../../../plugins/issuing/badges/index.ts';
import { standingIn } from '../../../plugins/server/service/standing.ts';
import { makeSite } from '../../support/site.js';

const basic = (id, badges = 'first-robot') =>
  `  - id: ${id}\n    url: https://lms.example.org\n    badges: ${badges}\n`;
const modern = (id, deployments) => `${basic(id)}    issuer: https://lms.example.org
    clientId: 170000000000000123
    deployments: ${deployments}
    loginUrl: https://lms.example.org/auth
    tokenUrl: https://lms.example.org/token
    keySetUrl: https://lms.example.org/keys
`;
const siteWith = (entries) => makeSite({ 'content/service.yaml': `platforms:\n${entries}` });

test('ids and URLs are kept letter for letter', async () => {
  const site = siteWith(modern('canvas', '007, 12:ab3f') + modern('annex', '1') + basic('club'));
  expect((await standingIn(site.workspace)()).settings.platforms[0]).toMatchObject({
    issuer: 'https://lms.example.org',
    clientId: '170000000000000123',
    deployments: ['007', '12:ab3f'],
    tokenUrl: 'https://lms.example.org/token',
  });
});

test.each([
  ['half of LTI 1.3', modern('a', '1').replace(/ +tokenUrl.*\n/, ''), 2, 'missing-key', /Add "tokenUrl:"/],
  ['no deployment', modern('a', '[]'), 2, 'missing-key', /Add "deployments:"/],
  ['no url', '  - id: a\n    badges: first-robot\n', 2, 'missing-key', /Add "url:"/],
  ['an id twice', basic('a') + basic('a'), 5, 'duplicate-platform', /another id/],
  [
    'a deployment twice',
    modern('a', '1, 2') + modern('b', '2'),
    16,
    'duplicate-platform',
    /under one platform/,
  ],
  ['an unknown badge', basic('a', 'first-robt'), 4, 'unknown-badge', /first-robot/],
  ['a secret’s version for LTI 1.3', `${modern('a', '1')}    secretVersion: 2\n`, 11, 'unused-key', /Remove/],
  ['a URL without https', basic('a').replace('https', 'http'), 3, 'bad-secure-url', /https/],
  ['a host that is no host', basic('a').replace('lms.', '*.'), 3, 'bad-secure-url', /URL/],
])('%s is reported with its place and remedy', async (_, entries, line, code, remedy) => {
  await expect(loadCatalog(siteWith(entries).root)).rejects.toMatchObject({
    problems: [{ file: 'content/service.yaml', line, code, remedy: expect.stringMatching(remedy) }],
  });
});

test('check reports them', async () => {
  const { status, output } = await siteWith(basic('a', 'none')).call(['check']);
  expect([status, output]).toEqual([1, expect.stringContaining('content/service.yaml:4')]);
});

test('a badge that a platform names cannot be deleted', async () => {
  const site = siteWith(basic('a')).write({ 'content/awards': null });
  await expect(deleteBadge(site.workspace, 'first-robot')).rejects.toThrow(
    /a learning platform may award it/,
  );
});
