import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openPage, reusePage } from '../support/browser.js';
import { hostSite, startHost } from '../support/server.js';
import { makeSite, siteYaml } from '../support/site.js';
import { documents } from '../verify/issuer.js';

const files = {
  'content/badges/first-robot.md':
    '---\nname: First Robot\ndescription: Built it.\nimage: art.svg\n---\nBuild it.\n',
  'content/badges/art.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4" fill="teal"/></svg>',
  'content/awards/spring.yaml': `badge: first-robot
issued: 2020-05-04
awards:
  - { id: ada, email: ada@example.org, evidence: [{ url: 'https://example.org/log', name: Build log }] }
  - { id: old, email: old@example.org, expires: 2021-05-04 }
  - { id: bob, email: bob@example.org, revoked: Issued in error }
`,
  'templates/strings/en.yaml': 'checks:\n  dates.expired: It ran out on {date}.\n',
};
// Midnight there is still the day before in UTC.
const makeSiteInTokyo = (url) =>
  makeSite({ ...files, 'content/site.yaml': siteYaml(url, 'timezone: Asia/Tokyo\n') });
const host = await hostSite(makeSiteInTokyo, { path: '/club/' });
const verifier = `${host.url}verify/`;

const openLink = (url, open = reusePage) => open(`${verifier}?url=${encodeURIComponent(url)}`);
const verdictOn = (page) => page.locator('.report').getAttribute('data-verdict');

async function hostElsewhere(changes, options) {
  const other = await startHost(options);
  for (const [url, document] of Object.entries(documents(changes, other.url))) {
    other.routes[new URL(url).pathname] = (_, response) => response.end(JSON.stringify(document));
  }
  return `${other.url}assertion.json`;
}

test.each([
  ['ada/assertion.json', 'valid', `Example Club.*${new URL(host.url).host}/club/`],
  ['ada/', 'valid', 'This badge is valid'],
  ['ada/badge.png', 'valid', 'This badge is valid'],
  ['old/', 'expired', 'It ran out on May 4, 2021'],
  ['bob/', 'revoked', 'This badge was revoked'],
  ['vanished/assertion.json', 'undetermined', 'Nothing was found at .*/vanished/assertion.json'],
])('a link to awards/%s is checked at once: %s', async (path, verdict, words) => {
  const page = await openLink(`${host.url}awards/${path}`);
  expect(await verdictOn(page)).toBe(verdict);
  expect(await page.textContent('.report-verdict')).toMatch(new RegExp(words));
  expect(await page.textContent('main')).not.toMatch(/verify\.\w|\{\w+\}/);
  expect(page.errors).toEqual([]);
});

test.each(['badge.png', 'badge.svg'])(
  '%s is matched to an email address that is never sent',
  async (name) => {
    const page = await reusePage(verifier);
    const sent = [];
    page.on('request', (request) =>
      sent.push(decodeURIComponent(request.url()) + request.postData() + JSON.stringify(request.headers())),
    );
    await page.getByLabel('Choose a badge file').setInputFiles(host.site.path(`_site/awards/ada/${name}`));
    expect(await verdictOn(page)).toBe('valid');
    expect(await page.getByRole('link', { name: 'Build log' }).getAttribute('href')).toBe(
      'https://example.org/log',
    );

    for (const [email, verdict, recipient] of [
      ['Ada@Example.org', 'valid', 'match'],
      ['eve@example.org', 'invalid', 'mismatch'],
    ]) {
      await page.getByLabel('email address').fill(email);
      await page.keyboard.press('Enter');
      await page.waitForSelector(`[data-recipient=${recipient}]`);
      expect(await verdictOn(page)).toBe(verdict);
    }
    expect(sent.join()).toContain('assertion.json');
    expect(
      sent.filter((request) => /@|example\.org/i.test(request) || !request.startsWith(host.url)),
    ).toEqual([]);
    expect(page.errors).toEqual([]);
  },
);

test('a dropped file is checked', async () => {
  const page = await reusePage(verifier);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'badge.png'));
      return transfer;
    },
    [...host.site.bytes('_site/awards/ada/badge.png')],
  );
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  expect(await verdictOn(page)).toBe('valid');
});

test('Enter checks pasted text and focuses the verdict, which goes when the text changes', async () => {
  const page = await reusePage(verifier);
  await page.getByLabel('paste').fill(host.site.read('_site/awards/ada/assertion.json'));
  await page.keyboard.press('Enter');
  expect(await page.textContent('h2:focus')).toBe('This badge is valid');
  await page.getByLabel('paste').fill('something else');
  expect(await page.locator('.report').count()).toBe(0);
});

test('a stranger’s text stays text, and fits a narrow screen', async () => {
  const name = `<img src=x onerror=alert(1)>${'W'.repeat(80)}`;
  const changes = {
    badge: { name, criteria: 'javascript:alert(1)' },
    issuer: { name, url: 'javascript:alert(1)' },
  };
  const page = await openLink(await hostElsewhere(changes));
  await page.setViewportSize({ width: 320, height: 600 });
  expect(await page.textContent('.report-badge h3')).toBe(name);
  expect(await page.locator('.report :is(a, [onerror])').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await page.getAttribute('[http-equiv=Content-Security-Policy]', 'content')).not.toContain('unsafe');
});

test('dates read as on the award’s own page', async () => {
  const page = await openLink(`${host.url}awards/old/`);
  await verdictOn(page);
  expect(await page.locator('.report time').allTextContents()).toEqual(['May 4, 2020', 'May 4, 2021']);
});

test('a narrative’s Markdown is shown as meant, with web links only', async () => {
  const narrative = 'A **bold**\n<b>[log](https://example.org/) [x](javascript:x)\n\n2. *Two*\n3. Three';
  const page = await openLink(await hostElsewhere({ badge: { criteria: { narrative } } }));
  expect(await page.innerHTML('.report-narrative')).toBe(
    '<p>A <strong>bold</strong> &lt;b&gt;<a href="https://example.org/" rel="nofollow noreferrer"><bdi>log</bdi></a> ' +
      '<span><bdi>x</bdi></span></p><ol start="2"><li><em>Two</em></li><li>Three</li></ol>',
  );
});

test('a host without CORS leaves the badge undetermined, with a command to copy', async () => {
  const address = await hostElsewhere({}, { cors: false });
  const page = await openLink(`${address}?a=1&b=2`, openPage);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  expect(await verdictOn(page)).toBe('undetermined');
  expect(await page.textContent('.report-blocked')).toContain('CORS');
  await page.getByRole('button', { name: 'Copy command' }).click();
  await page.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `badgewright verify '${address}?a=1&b=2'`,
  );
});

test('without JavaScript it explains how to check by hand', async () => {
  const page = await openPage(verifier, { javaScriptEnabled: false });
  expect(await page.innerText('main')).toContain(host.url);
  expect(await page.isVisible('form')).toBe(false);
});

test('checking an assertion loads under 60 kB of gzipped script, and other readers load on demand', async () => {
  host.requests.length = 0;
  const page = await openLink(`${host.url}awards/ada/assertion.json`, openPage);
  expect(await verdictOn(page)).toBe('valid');
  const scripts = host.requests.filter((path) => path.endsWith('.js'));
  const sizes = scripts.map((path) => gzipSync(host.site.bytes(path.replace('/club', '_site'))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(60_000);

  const readers = () => host.requests.flatMap((path) => /parts\/(baked-image|page)-/.exec(path)?.[1] ?? []);
  expect(readers()).toEqual([]);
  await page.getByLabel('paste').fill(`${host.url}awards/ada/badge.png`);
  await page.keyboard.press('Enter');
  await verdictOn(page);
  expect(readers()).toEqual(['baked-image']);
});
