import { beforeAll, expect, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { copyExample } from '../support/site.js';

const longName = 'Donaudampfschifffahrtsgesellschaftskapitänsanwärterprüfung'.repeat(2);

let host;
beforeAll(async () => {
  host = await hostSite(
    (url) =>
      copyExample(url).write({
        'content/badges/long.md': `---\nname: ${longName}\ndescription: ${longName}\ntags: ${longName}\n---\n    ${longName}\n`,
        'content/awards/long.yaml': `- { id: long, badge: long, issued: 2026-05-04, email: a@example.org, name: ${longName}, listed: true }\n`,
      }),
    { path: '/club/' },
  );
});

test.each([
  '',
  'badges/first-robot/',
  'badges/first-robot/earners/2/',
  'badges/long/',
  'awards/ada-first-robot/',
  'awards/long/',
  'awards/issued-in-error/',
  '404.html',
])('/%s fits 320 px and loads only what its own site serves', async (path) => {
  const page = await openPage(undefined, { viewport: { width: 320, height: 640 } });
  const amiss = [];
  page.on('requestfailed', (request) => amiss.push(request.url()));
  page.on(
    'response',
    (answer) => (answer.ok() && answer.url().startsWith(host.url)) || amiss.push(answer.url()),
  );
  await page.goto(host.url + path);
  expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(320);
  expect([...amiss, ...page.errors]).toEqual([]);
});

test('without JavaScript, a reader gets from the catalog to an award and saves the baked image', async () => {
  const page = await openPage(host.url, { javaScriptEnabled: false });
  await page.getByRole('link', { name: 'First Robot' }).click();
  await page.getByRole('link', { name: 'Ada Example' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download PNG' }).click(),
  ]);
  expect(download.url()).toBe(`${host.url}awards/ada-first-robot/badge.png`);
  expect(download.suggestedFilename()).toBe('first-robot.png');
});
