/** The platform is at localhost and the service at 127.0.0.1, so the frame is a third party's. */
import { request as forward } from 'node:http';
import { DOMParser } from '@xmldom/xmldom';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { loadCatalog } from '../../../plugins/content/index.ts';
import { sharedSecret } from '../../../plugins/server/service/lti/secrets.ts';
import { openPage } from '../../support/browser.js';
import { startHost } from '../../support/server.js';
import { makeSite } from '../../support/site.js';
import { expectSoundPage } from '../../support/studio.js';
import { ADMIN, eventually } from '../support/service.js';
import { openWithPlatform, postFrom, postingPage, startPlatform } from './platform.js';
import { outcomeOf, signedLaunch } from './support.js';

let running, platform, signer, framesHaveCookies;

/** Chromium always keeps a partitioned cookie, so this plays a browser that does not. It also sets an ordinary one. */
function proxy(request, response) {
  const { method, headers } = request;
  const isBlocked = !framesHaveCookies && headers['sec-fetch-dest'] === 'iframe';
  const onward = forward(new URL(request.url, running.localUrl), { method, headers }, (answer) => {
    const cookies = [...(answer.headers['set-cookie'] ?? []), 'ordinary=1; Path=/; SameSite=None; Secure'];
    answer.pipe(
      response.writeHead(answer.statusCode, { ...answer.headers, 'set-cookie': isBlocked ? [] : cookies }),
    );
  });
  request.pipe(onward.on('error', () => response.destroy()));
}

beforeAll(async () => {
  const front = Object.assign(await startHost({ cors: false }), {
    routes: new Proxy({}, { get: () => proxy }),
  });
  platform = await startPlatform({ badges: ['first-robot'], name: 'Example College' });
  const club = { id: 'club', url: platform.origin, badges: ['first-robot'] };
  running = await openWithPlatform({ platform, others: [club], url: front.url });
  signer = { url: platform.tool.launch, key: 'club', secret: await sharedSecret(running.service, club) };
});
beforeEach(() => void (framesHaveCookies = true));

const basicFields = (change) => Object.fromEntries(signedLaunch({ ...signer, ...change }, { x: 'Zoë\r\n+' }));
const basicPage = (change) => platform.pageWith(signer.url, basicFields(change));
const toolIn = (page) => page.frameLocator('iframe');

async function pageWithoutThirdPartyCookies() {
  const page = await openPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.setCookieControls', {
    enableThirdPartyCookieRestriction: true,
    disableThirdPartyCookieMetadata: true,
    disableThirdPartyCookieHeuristics: true,
  });
  return page;
}

/** The course's page, and not the refusal that a launch without its cookie gets. */
async function expectCourse(frameOf) {
  await eventually(() => expect(frameOf().url()).toContain(`${running.url}course?launch=`), 30_000);
  await frameOf().getByText('Woodwork').first().waitFor();
}

describe.each([
  ['1.3', () => platform.coursePage()],
  ['1.1', () => basicPage()],
])('LTI %s', (version, coursePage) => {
  test('stays in its frame, whether or not third-party cookies are blocked', async () => {
    for (const [page, others] of [
      [await openPage(), ['ordinary']],
      [await pageWithoutThirdPartyCookies(), []],
    ]) {
      await page.goto(coursePage());
      await expectCourse(() => page.frame('tool'));
      const names = (await page.context().cookies()).map(({ name }) => name).sort();
      expect(names).toEqual([expect.stringMatching(/^lti-/), ...others]);
      await page.close();
    }
  });

  test('offers a new window where a frame keeps no cookie at all', async () => {
    framesHaveCookies = false;
    const page = await openPage(coursePage());
    const opened = page.context().waitForEvent('page');
    await toolIn(page).getByRole('button', { name: 'Open in a new window' }).click();
    const tab = await opened;
    await expectCourse(() => tab);
    expect(page.errors).toEqual([]);
  });
});

test('a refusal shows in the platform’s frame, and nothing in a stranger’s', async () => {
  const page = await openPage(basicPage({ secret: 'wrong' }));
  await toolIn(page).getByText('The shared secret or the launch URL is wrong').waitFor();
  const stranger = await startHost();
  stranger.routes['/'] = (_, response) => response.end(postingPage(signer.url, basicFields(), 'tool'));
  await page.goto(stranger.url.replace('127.0.0.1', 'localhost'));
  await eventually(() => expect(page.errors.join()).toContain('frame-ancestors'), 30_000);
});

test('the offer of a window is sound, from right to left too', async () => {
  const page = await openPage(undefined, { locale: 'ar' });
  const query = new URLSearchParams({ ...platform.initiation(), badgewright_second_try: 1 });
  const headers = { accept: 'text/html', 'accept-language': 'ar', 'sec-fetch-dest': 'iframe' };
  await page.route('**/lti/login?*', async (route) =>
    route.fulfill({ response: await route.fetch({ headers }) }),
  );
  await page.goto(`${platform.tool.login}?${query}`);
  expect(await page.textContent('main form[target=_blank] button')).toMatch(/\p{Script=Arabic}/u);
  await expectSoundPage(page, 'lti-window');
});

test('what an admin copies from the studio launches, and only an admin sees it', async () => {
  const page = await openPage(undefined, { permissions: ['clipboard-read', 'clipboard-write'] });
  await running.signInPage(page, ADMIN);
  await page.goto(`${running.url}studio/platforms`);
  await expectSoundPage(page, 'platforms');
  for (const summary of await page.locator('summary').all()) await summary.click();
  await expectSoundPage(page, 'platforms-open');
  await page.click('[data-copies=platform-2-secret]');
  await page.getByText('Copied').waitFor();
  const secret = await page.evaluate(() => navigator.clipboard.readText());
  const shown = (id) => page.textContent(`#${id}`);
  const fetched = async (id) => (await fetch(await shown(id))).text();

  const xml = await fetched('platform-2-cartridge');
  expect(xml).toBe(await shown('basic-xml'));
  const cartridge = new DOMParser().parseFromString(xml, 'text/xml');
  const [{ textContent: url }] = cartridge.getElementsByTagNameNS(
    'http://www.imsglobal.org/xsd/imsbasiclti_v1p0',
    'launch_url',
  );
  const pairs = signedLaunch({ url, key: await shown('platform-2-key'), secret });
  expect(await outcomeOf(await postFrom(platform, running.visitor(), url, pairs))).toBe('launched');
  expect(JSON.parse(await fetched('modern-canvas'))).toMatchObject({
    oidc_initiation_url: platform.tool.login,
    target_link_uri: platform.tool.launch,
    public_jwk_url: platform.tool.keys,
  });

  for (const entry of ['basic-entry', 'modern-entry']) {
    const site = makeSite({ 'content/service.yaml': await shown(entry) });
    await expect(loadCatalog(site.root), entry).resolves.toBeDefined();
  }
  expect((await (await running.signIn('ada@example.org')).get('studio/platforms')).status).toBe(403);
});
