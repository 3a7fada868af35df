import { text as readBody } from 'node:stream/consumers';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { addHook, pushAll } from '../../server/support/publishing.js';
import { openPage, reusePage } from '../../support/browser.js';
import { startHost } from '../../support/server.js';
import { siteYaml } from '../../support/site.js';
import { expectSoundPage } from '../../support/studio.js';
import { openService } from '../support/service.js';
import { awardsBy, linkFor, pushCodes, reviewed } from './support.js';

let running, endpoint, codes;
const posts = [];

async function deployWith(settings) {
  pushAll(running.colleague().write({ 'content/site.yaml': siteYaml(running.siteUrl, settings) }));
  await running.deploy();
}

beforeAll(async () => {
  [running, endpoint] = [await openService({ files: reviewed }), await startHost()];
  endpoint.routes['/form'] = async (request, response) => {
    posts.push(Object.fromEntries(new URLSearchParams(await readBody(request))));
    response.end();
  };
  codes = await pushCodes(running, { count: 3 });
  await deployWith(`service: ${running.url}\nformEndpoint: ${endpoint.url}form\n`);
});

const press = (page, name) => page.getByRole('button', { name }).click();
const sees = (page, text) => page.getByText(text).first().waitFor({ timeout: 30_000 });

async function openClaim({ code }, email) {
  const page = await reusePage(`${running.siteUrl}claim/#${code}`);
  await page.fill('#request-name', 'Zoë Example');
  await page.fill('#request-email', email);
  return page;
}

test('a claimant goes from the code to their award’s page', async () => {
  const page = await openClaim(codes[0], 'zoe@example.org');
  expect(await page.locator('#request-form button:visible').allInnerTexts()).toEqual(['Email me a link']);
  expect(await page.locator('footer').getByText('Your badges').getAttribute('href')).toBe(`${running.url}me`);
  for (let presses = 0; presses < 2; presses++) {
    await press(page, 'Email me a link');
    await sees(page, 'Check your email');
  }
  await expectSoundPage(page, 'claim-sent');

  await page.goto(await running.nextLink('zoe@example.org'));
  expect(await running.letters('zoe@example.org')).toHaveLength(1);
  await expectSoundPage(page, 'claim-confirm');
  addHook(running.remote, 'hooks/pre-receive', 'for n in $(seq 200); do [ -f go ] || sleep 0.1; done');
  await page.getByRole('button', { name: 'Claim this badge' }).dblclick();
  await sees(page, 'One moment');
  await expectSoundPage(page, 'claim-waiting');
  running.remote.write({ go: '', 'hooks/pre-receive': null });
  await sees(page, 'The badge is yours');
  await expectSoundPage(page, 'claim-awarded');
  await running.deploy();
  const [{ id }] = await awardsBy(running, codes[0]);
  await page.waitForURL(`${running.siteUrl}awards/${id}/`);

  await openClaim(codes[0], 'other@example.org');
  await press(page, 'Email me a link');
  await sees(page, 'already been used');
  await expectSoundPage(page, 'claim-used');
});

test('the link’s pages need no script, and speak the reader’s language', async () => {
  const [link, late] = [
    await linkFor(running, { code: codes[1].code, email: 'plain@example.org', name: 'Plain' }),
    await linkFor(running, { code: codes[1].code, email: 'late@example.org' }),
  ];
  const page = await openPage(link, { javaScriptEnabled: false, locale: 'fr' });
  await press(page, 'Obtenir ce badge');
  await sees(page, 'Le badge est à vous');
  await running.deploy();
  await page.waitForURL(`${running.siteUrl}awards/*/`);

  const arabic = await openPage(late, { locale: 'ar' });
  await expectSoundPage(arabic, 'claim-confirm-ar');
  await arabic.click('main button');
  await sees(arabic, 'استُخدم هذا الرمز');
  await expectSoundPage(arabic, 'claim-refused-ar');
});

test('an applicant sends a picture, sees it again and confirms', async () => {
  const page = await reusePage(`${running.siteUrl}badges/helper/`);
  const buffer = await sharp({ create: { width: 400, height: 300, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  await page.getByLabel('An image').check();
  await page.getByLabel('Image file').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
  await page.getByAltText('The image you chose').waitFor();
  await page.getByLabel('What did you do').fill('I helped.\nTwice.');
  await page.fill('#request-email', 'bo@example.org');
  await press(page, 'Email me a link');
  await sees(page, 'Check your email');
  await page.goto(await running.nextLink('bo@example.org'));
  await expectSoundPage(page, 'apply-confirm');
  await press(page, 'Send my application');
  await sees(page, 'Your application has arrived');
  await expectSoundPage(page, 'apply-filed');
});

const cors = { 'Access-Control-Allow-Origin': '*' };

test.each([
  ['is down', (route) => route.abort()],
  ['fails', (route) => route.fulfill({ status: 503, headers: cors, json: { code: 'unavailable' } })],
  ['is replaced by some page', (route) => route.fulfill({ headers: cors, body: 'Welcome' })],
  ['hangs', () => {}],
])('where the service %s, the form offers the other ways with all that was typed', async (how, answer) => {
  const page = await openClaim(codes[2], 'down@example.org');
  await page.evaluate(() => {
    const timeout = AbortSignal.timeout.bind(AbortSignal);
    AbortSignal.timeout = (ms) => timeout(ms / 10);
  });
  await page.route(`${running.url}claim`, answer);
  await press(page, 'Email me a link');
  await sees(page, 'What you entered is still here');
  expect(await page.locator('#request-otherwise button:visible').count()).toBe(3);
  if (how === 'is down') await expectSoundPage(page, 'claim-down');
  await press(page, 'Send request');
  await sees(page, 'Your request was sent');
  expect(posts.splice(0)).toMatchObject([
    { code: codes[2].code, name: 'Zoë Example', email: 'down@example.org' },
  ]);
});

test('a form endpoint may be the service, which then answers in the page’s language', async () => {
  await deployWith(`language: es\nformEndpoint: ${running.url}apply\n`);
  const page = await openClaim(codes[2], 'eva@example.org');
  await page.click('#request-post');
  await sees(page, 'Revise su correo');
  await running.nextLink('eva@example.org');
  expect((await running.letters('eva@example.org'))[0].subject).toBe('Confirme su insignia: First Robot');
});
