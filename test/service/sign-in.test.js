import { afterEach, beforeAll, expect, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { siteYaml } from '../support/site.js';
import { expectSoundPage } from '../support/studio.js';
import { pushAll } from '../server/support/publishing.js';
import { ADMIN, openService } from './support/service.js';

let running;
let ahead = 0;
beforeAll(async () => {
  const files = { 'content/mentors.yaml': 'grace@example.org: []\n' };
  running = await openService({ files, now: () => new Date(Date.now() + ahead) });
});

afterEach(() => (ahead = 0));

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

test('a link lasts 15 minutes, and a session 12 hours', async () => {
  const [late, signedIn] = [running.visitor(), await running.signIn('cy@example.org')];
  await late.post('sign-in', { email: 'cy@example.org' });
  const link = await running.nextLink('cy@example.org');
  ahead = 16 * 60_000;
  expect((await late.post(link)).status).toBe(410);
  expect(await firstPage(signedIn)).toBe('/me');
  ahead = 12 * 60 * 60_000 + 1000;
  expect(await firstPage(signedIn)).toBe('/sign-in');
});

test('signing out ends the session, and not only its cookie', async () => {
  const visitor = await running.signIn('di@example.org');
  const copy = running.visitor();
  copy.cookies.set('session', visitor.cookies.get('session'));
  expect(await firstPage(copy)).toBe('/me');
  await visitor.post('sign-out');
  expect(await firstPage(copy)).toBe('/sign-in');
});

test('a link is no session', async () => {
  const visitor = running.visitor();
  await visitor.post('sign-in', { email: 'eve@example.org' });
  visitor.cookies.set('session', (await running.nextLink('eve@example.org')).split('/').at(-1));
  expect(await firstPage(visitor)).toBe('/sign-in');
});

test('an address with awards and one without get the same answer and the same mail', async () => {
  const blank = (text, email) => text.replaceAll(email, '').replace(/link\/\S+/g, '');
  const [known, unknown] = await Promise.all(
    ['ada@example.org', 'nobody@example.org'].map(async (email) => {
      const { status, text } = await running.visitor().post('sign-in', { email });
      await running.nextLink(email);
      return [status, blank(text, email), blank((await running.letters(email))[0].text, email)];
    }),
  );
  expect(known).toEqual(unknown);
});

test('a mistyped address is shown again with its fault', async () => {
  const { status, text } = await running.visitor().post('sign-in', { email: 'ada at example' });
  expect(status).toBe(422);
  expect(text).toContain('value="ada at example"');
  expect(text).toContain('Type one email address');
});

test.for([
  ['/me/awards/ada', '/me/awards/ada'],
  ['//example.org', '/'],
  ['/\\example.org', '/'],
  ['https://example.org/', '/'],
])('after signing in for %s, the visitor goes to %s', async ([then, expected]) => {
  const [visitor, email] = [running.visitor(), `then${then.length}@example.org`];
  await visitor.post('sign-in', { email, then });
  const headers = { origin: new URL(running.url).origin };
  const answer = await visitor.request(await running.nextLink(email), { method: 'POST', headers });
  expect(answer.headers.get('location')).toBe(expected);
});

test('one mailbox gets five links, however it is spelt', async () => {
  const statuses = [];
  for (const name of ['flo.od', 'flood+1', 'flood+2', 'f.lood', 'FLOOD', 'flood+3'])
    statuses.push((await running.visitor().post('sign-in', { email: `${name}@example.org` })).status);
  expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
});

test('pages and mail are in the language of the browser', async () => {
  const inGerman = { 'accept-language': 'nl, de-CH;q=0.8, en;q=0.5' };
  const { text } = await running.visitor().post('sign-in', { email: 'gu@example.org' }, inGerman);
  expect(text).toContain('<html lang="de"');
  await running.nextLink('gu@example.org');
  expect((await running.letters('gu@example.org'))[0].subject).toBe('Anmeldung bei Example Club');
});

test('signing in works in a browser', async () => {
  const page = await openPage(`${running.url}me`);
  await expectSoundPage(page, 'sign-in');
  await page.fill('#email', 'bo@example.org');
  await page.click('main button');
  await expectSoundPage(page, 'sign-in-sent');
  await page.goto(await running.nextLink('bo@example.org'));
  await expectSoundPage(page, 'sign-in-confirm');
  await page.click('main button');
  await page.waitForURL(`${running.url}me`);
  await page.click('text=Sign out');
  await page.waitForURL(`${running.url}sign-in`);
  await expectSoundPage(await openPage(`${running.url}sign-in`, { locale: 'ar' }), 'sign-in-ar');
});

test('those whom service.yaml names are the only admins, from the moment that it is pushed', async () => {
  const [first, next] = [await running.signIn(ADMIN), await running.signIn('hal@example.org')];
  pushAll(running.colleague().write({ 'content/service.yaml': 'admins: Hal <HAL@example.org>\n' }));
  await running.service.queue.refresh();
  expect([await firstPage(first), await firstPage(next)]).toEqual(['/me', '/studio']);
});

test("the pages have the issuer's logo and colour", async () => {
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9"/></svg>';
  const settings = siteYaml(running.siteUrl, 'logo: logo.svg\naccent: "#0b6e4f"\n');
  pushAll(running.colleague().write({ 'content/logo.svg': logo, 'content/site.yaml': settings }));
  await running.service.queue.refresh();
  const page = await openPage(`${running.url}sign-in`);
  expect(await page.locator('.brand img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  const colour = await page
    .locator('main button')
    .evaluate((button) => getComputedStyle(button).backgroundColor);
  expect(colour).toBe('rgb(11, 110, 79)');
});
