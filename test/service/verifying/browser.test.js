import { beforeAll, expect, test } from 'vitest';
import { pushAll } from '../../server/support/publishing.js';
import { reusePage } from '../../support/browser.js';
import { startHost } from '../../support/server.js';
import { siteYaml } from '../../support/site.js';
import { expectSoundPage } from '../../support/studio.js';
import { documents } from '../../verify/issuer.js';
import { openService } from '../support/service.js';

let running, preview, badge, serviceHost;

async function deployWith(settings) {
  pushAll(running.colleague().write({ 'content/site.yaml': siteYaml(running.siteUrl, settings) }));
  await running.service.queue.refresh(0);
  await running.deploy();
  preview.folder = running.host.folder;
}

// The service opens no private address but the site's. So the badge lies there, without CORS, and the page in a preview.
beforeAll(async () => {
  [running, preview] = [await openService(), await startHost()];
  serviceHost = new URL(running.url).host;
  badge = `${running.siteUrl}closed/assertion.json`;
  for (const [url, document] of Object.entries(documents({}, `${running.siteUrl}closed/`)))
    running.host.routes[new URL(url).pathname] = (_, response) => {
      response.removeHeader('Access-Control-Allow-Origin');
      response.end(JSON.stringify(document));
    };
  await deployWith(`service: ${running.url}\n`);
});

const shows = (page, verdict) =>
  page.locator(`.report[data-verdict="${verdict}"]`).waitFor({ timeout: 90_000 });
const offerOn = (page) => page.locator('.report-service button');

async function openLink(link) {
  const page = await reusePage();
  page.sent = [];
  page.on(
    'request',
    (request) => request.url().startsWith(running.url) && page.sent.push(request.postDataJSON()),
  );
  await page.goto(`${preview.url}verify/?url=${encodeURIComponent(link)}`);
  await shows(page, 'undetermined');
  return page;
}

test('the page offers the service, sends on the click, and says who made the report', async () => {
  const page = await openLink(badge);
  expect(await page.innerText('.lead')).toContain('nothing is uploaded unless you ask');
  expect(await page.innerText('.report-service')).toContain(`with your options, to ${serviceHost}`);
  await expectSoundPage(page, 'verify-offer');
  expect(page.sent).toEqual([]);

  await offerOn(page).click();
  await shows(page, 'valid');
  expect(page.sent).toEqual([{ input: badge, skip: [] }]);
  expect(await page.innerText('.report-service')).toContain(`made by ${serviceHost}, not by your browser`);
  expect(await page.innerText('#report-email-hint')).toContain(`are sent to ${serviceHost}`);
  await expectSoundPage(page, 'verify-by-service');

  await page.fill('#report-email', 'a@example.com');
  await page.keyboard.press('Enter');
  await page.locator('.report[data-recipient="match"]').waitFor();
});

test('a file goes with the reader’s options', async () => {
  const page = await openLink(badge);
  await page.click('#verify-conditions summary');
  await page.fill('#verify-trust', 'example.org');
  const buffer = Buffer.from(await (await fetch(badge)).arrayBuffer());
  await page.setInputFiles('#verify-file', { name: 'badge.json', mimeType: 'application/json', buffer });
  await offerOn(page).click();
  await shows(page, 'invalid');
  expect(page.sent).toEqual([{ file: buffer.toString('base64'), trust: ['example.org'], skip: [] }]);
});

test('there is no offer where the host did answer', async () => {
  expect(await offerOn(await openLink(`${running.siteUrl}nothing.json`)).count()).toBe(0);
});

test('when the service is down the page keeps its own report, in the site’s language', async () => {
  await deployWith(`service: ${running.url}\nlanguage: ar\n`);
  const page = await openLink(badge);
  await page.route(`${running.url}verify`, (route) => route.abort(), { times: 1 });
  await offerOn(page).click();
  await page.getByText('لم تستجب الخدمة').waitFor();
  await shows(page, 'undetermined');
  await expectSoundPage(page, 'verify-service-down');
  await offerOn(page).click();
  await shows(page, 'valid');
});

test('a site without a service has no word of one', async () => {
  await deployWith('');
  const page = await openLink(badge);
  expect(await page.locator('.report-blocked').count()).toBe(1);
  expect(await page.content()).not.toMatch(/report-service|serviceCheck|data-service|unless you ask/);
});
