import { beforeAll, expect, test } from 'vitest';
import { reusePage } from '../support/browser.js';
import { expectSoundPage } from '../support/studio.js';
import { ADMIN, openService } from './support/service.js';

let running;
let ahead = 0;
beforeAll(async () => {
  const files = { 'content/mentors.yaml': 'grace@example.org: []\n' };
  running = await openService({ files, ledger: true, now: () => new Date(Date.now() + ahead) });
});

const firstPage = async (visitor) => (await visitor.request('')).headers.get('location');

test('a link signs in by its button alone, and once', async () => {
  const visitor = running.visitor();
  await visitor.post('sign-in', { email: ' Ada@Example.org ' });
  const link = await running.nextLink('ada@example.org');
  for (const scan of [1, 2]) expect((await visitor.get(link)).status, `scan ${scan}`).toBe(200);
  expect(await firstPage(visitor)).toBe('/sign-in');
  await visitor.post(link);
  expect(await firstPage(visitor)).toBe('/me');
  expect((await running.visitor().post(link)).status).toBe(410);
  expect((await visitor.get(link)).status).toBe(410);
});

test('admins and mentors start at their own pages', async () => {
  expect(await firstPage(await running.signIn(ADMIN))).toBe('/studio');
  expect(await firstPage(await running.signIn('grace@example.org'))).toBe('/studio/applications');
});

test('the site can be deployed', async () => {
  await running.deploy();
  expect((await fetch(running.siteUrl + 'issuer.json')).status).toBe(200);
  expect(running.colleague().files('content')).toContain('ledger.lock');
});

test('signing in works in a browser', async () => {
  const page = await reusePage(`${running.url}sign-in`);
  await expectSoundPage(page, 'sign-in');
  await running.signInPage(page, 'bo@example.org');
  expect(page.url()).toBe(`${running.url}me`);
});
