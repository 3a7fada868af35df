import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import yaml from 'js-yaml';
import MarkdownIt from 'markdown-it';
import { PNG } from 'pngjs';
import decodeQR from 'qr/decode.js';
import { beforeAll, describe, expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { violationsOn } from '../support/axe.js';
import { openPage, reusePage } from '../support/browser.js';
import { htmlElements } from '../support/markup.js';
import { readPdf } from '../support/pdf.js';
import { hostSite, startHost } from '../support/server.js';
import { copyExample, repository } from '../support/site.js';

const oddName = 'Nuts [&] <Bolts> *2*';
// Between them: extensions and a language other than the site's.
const badges = ['repair-cafe', 'workshop-safety'];
const entry = (id, more) => ({ id, badge: 'odd', issued: '2026-05-04', email: `${id}@example.org`, ...more });
const awards = [
  entry('plain', { name: 'Ada Example', narrative: 'Rebuilt the sensor bar.' }),
  entry('old', { issued: '2020-01-01', expires: '2021-01-01' }),
  entry('long', {
    name: 'Wolfeschlegelstein Hausenberger '.repeat(6).trim(),
    narrative: 'A long paragraph about the work.\n\n- and\n- a list\n\n'.repeat(60),
    evidence: Array.from({ length: 40 }, (_, number) => `https://example.org/${number}`),
  }),
  entry('withdrawn', { revoked: 'Issued in error' }),
  ...badges.map((badge) => entry(`of-${badge}`, { badge })),
];

let host;
beforeAll(async () => {
  const files = {
    'content/badges/odd.md': `---\nname: '${oddName}'\ndescription: Sorted "all" of them.\n---\nSort them.\n`,
    'content/awards/tested.yaml': yaml.dump(awards),
  };
  host = await hostSite((url) => copyExample(url).write(files), { path: '/club/' });
}, 120_000);

const urlOf = (id) => `${host.url}awards/${id}/`;
const settled = (page) => page.waitForSelector('.award[data-status]:not([data-status=checking])');
const statusOf = (page) => page.locator('#status').textContent();
const scan = (png) => decodeQR(PNG.sync.read(png));

async function open(id, options, prepare, getPage = reusePage) {
  const page = await getPage(undefined, options);
  await prepare?.(page);
  await page.goto(id.startsWith('http') ? id : urlOf(id));
  if (options?.javaScriptEnabled !== false) await settled(page);
  return page;
}

describe('the live status', () => {
  test('names the address that vouches, and moves nothing when it arrives', async () => {
    const page = await openPage(undefined, { viewport: { width: 320, height: 900 } });
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/scripts/award.js', (route) => held.then(() => route.continue()));
    await page.goto(urlOf('plain'), { waitUntil: 'commit' });
    await page.locator('#record').waitFor();
    await page.waitForFunction("getComputedStyle(document.querySelector('.award')).display === 'grid'");
    const before = await page.locator('#record').boundingBox();
    release();
    await settled(page);
    expect(await statusOf(page)).toBe(`Valid Confirmed just now by ${new URL(host.url).host}/club`);
    expect(await page.locator('#record').boundingBox()).toEqual(before);
    expect(page.errors).toEqual([]);
  });

  test('shows expiry', async () => {
    expect(await statusOf(await open('old'))).toMatch(/^Expired /);
  });

  test('shows a revocation that is newer than the page, and offers no sharing', async () => {
    const json = {
      ...host.site.json('_site/awards/withdrawn/assertion.json'),
      id: `${urlOf('plain')}assertion.json`,
    };
    const page = await open('plain', {}, (page) => page.route(json.id, (route) => route.fulfill({ json })));
    expect(await statusOf(page)).toMatch(/^Revoked /);
    expect(await page.locator('#share').isVisible()).toBe(false);
  });

  test('claims nothing when a document cannot be read', async () => {
    const page = await open('plain', {}, (page) =>
      page.route('**/revocations.json', (route) => route.abort()),
    );
    expect(await statusOf(page)).toMatch(/^Not checked The check could not be completed/);
  });

  test('claims nothing on a copy, whose snippets still lead to the original', async () => {
    const copy = Object.assign(await startHost(), { folder: host.folder });
    host.requests.length = 0;
    const page = await open(`${copy.url}awards/plain/`, {}, undefined, openPage);
    expect(await statusOf(page)).toMatch(/^Not checked This is a copy/);
    expect(await page.locator('#embed-html').inputValue()).not.toContain(`${copy.origin}/`);
    expect(host.requests).toEqual([]);
    expect(page.errors).toEqual([]);
  });
});

test('without JavaScript the dates read plainly, nothing is claimed and no dead control shows', async () => {
  const page = await open('old', { javaScriptEnabled: false });
  expect(await statusOf(page)).toMatch(/^Not checked /);
  expect(await page.locator('.award-facts').innerText()).toContain('January 1, 2021');
  expect(await page.locator('main :is(button, input, #embed):visible').count()).toBe(0);
});

test('"Is this theirs?" works by keyboard and sends the address nowhere', async () => {
  const page = await open('plain');
  const sent = [];
  page.on('request', (request) => sent.push(request.url() + request.postData()));
  for (const [email, answer] of [
    [' Plain@Example.org', 'match'],
    ['other@example.org', 'mismatch'],
  ]) {
    await page.fill('#holder-email', email);
    expect(await page.locator('#holder-answer').textContent()).toBe('');
    await page.keyboard.press('Enter');
    await page.waitForSelector(`[data-answer=${answer}]`);
  }
  expect(await statusOf(page)).toMatch(/^Valid /);
  expect(sent.join()).not.toMatch(/@|%40/);
});

describe('sharing', () => {
  const clipboard = { permissions: ['clipboard-read', 'clipboard-write'] };
  async function copiedBy(page, name) {
    await page.getByRole('button', { name }).press('Enter');
    await page.waitForSelector('#toast:not(:empty)');
    return page.evaluate('navigator.clipboard.readText()');
  }

  test('uses the share sheet where there is one', async () => {
    const page = await open('plain');
    await page.evaluate('void (navigator.share = async (data) => (window.shared = data))');
    await page.click('#share');
    expect(await page.evaluate('shared.url')).toBe(urlOf('plain'));
  });

  test('copies the link where there is none', async () => {
    const page = await open('plain', clipboard);
    await page.evaluate('navigator.share = undefined');
    expect(await copiedBy(page, 'Share')).toBe(urlOf('plain'));
  });

  test('offers LinkedIn the values that it shows for copying', async () => {
    const page = await open('plain', clipboard);
    const link = new URL(await page.getByRole('link', { name: 'Add to LinkedIn' }).getAttribute('href'));
    await page.locator('#linkedin summary').press('Enter');
    expect([await copiedBy(page, 'Copy: Name'), link.searchParams.get('name')]).toEqual([oddName, oddName]);
  });

  test('gives HTML that verifies on another site, and Markdown that keeps the name', async () => {
    const page = await open('plain');
    const [html, markdown] = await page.locator('#embed textarea').allTextContents();
    const blog = await startHost();
    blog.routes['/'] = (_, response) => response.end(`<!doctype html><title>Blog</title>${html}`);
    const report = await verify(blog.url, { email: 'plain@example.org' });
    expect(report).toMatchObject({ verdict: 'valid', recipient: 'match', badge: { name: oddName } });
    expect(report.warnings.map(({ code }) => code).join()).not.toContain('h-badge.');

    // Read as a link, because markdown-it loses escaped characters in an image's text.
    const [link] = htmlElements(new MarkdownIt().render(markdown.replace('[!', '['))).filter(
      ({ tag }) => tag === 'a',
    );
    expect(link.text).toBe(`The ${oddName} badge`);
    expect(link.attributes.href).toBe(`${urlOf('plain')}badge.png`);
  });

  test('draws a QR code that scans in the dark theme', async () => {
    const page = await open('plain', { colorScheme: 'dark', deviceScaleFactor: 2 });
    expect(scan(await page.locator('#codes svg').screenshot())).toBe(urlOf('plain'));
  });
});

describe('the certificate', () => {
  async function print(page, format) {
    const sheet = await readPdf(await page.pdf({ format }));
    expect(sheet.pages).toBe(1);
    return sheet;
  }

  test.each([
    ['plain', 'A4', 'light'],
    ['plain', 'Letter', 'dark'],
    ['long', 'A4', 'dark'],
    ['long', 'Letter', 'light'],
  ])(
    'of the %s award is one %s page whose code scans, from the %s theme',
    async (id, format, colorScheme) => {
      const { codes, text } = await print(await open(id, { colorScheme }), format);
      expect(codes).toEqual([urlOf(id)]);
      expect(text).toContain('May 4, 2026');
      expect(text).not.toContain('Valid');
    },
  );

  test('warns of expiry', async () => {
    expect((await print(await open('old'), 'A4')).text).toContain('Expired');
  });

  test('has the address without JavaScript', async () => {
    const { text } = await print(await open('plain', { javaScriptEnabled: false }), 'A4');
    expect(text).toContain(urlOf('plain'));
  });
});

test.each(badges)('an award of %s is confirmed within 50 kB gzipped, all from the site', async (badge) => {
  const requested = new Set();
  const watch = (page) => page.on('request', (sent) => requested.add(sent.url()));
  const page = await open(`of-${badge}`, {}, watch, openPage);
  expect([...requested].filter((url) => !url.startsWith(host.url))).toEqual([]);
  expect(page.errors).toEqual([]);
  expect(await page.getAttribute('.award', 'data-status')).toMatch(/^(valid|expired)$/);
  const sizes = [...requested]
    .map((url) => url.slice(host.url.length).replace(/\/$/, '/index.html'))
    .filter((path) => /\.(html|css|js)$/.test(path))
    .map((path) => gzipSync(host.site.bytes(`_site/${path}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(50_000);
});

test.each([
  ['long', 'light', 'ltr'],
  ['plain', 'dark', 'rtl'],
  ['old', 'light', 'ltr'],
])('the %s award passes axe and fits 320 px (%s, %s)', async (id, colorScheme, direction) => {
  const page = await open(id, { colorScheme, viewport: { width: 320, height: 700 } });
  await page.evaluate(`document.dir = '${direction}'`);
  for (const summary of await page.locator('main summary').all()) await summary.press('Enter');
  expect(await violationsOn(page, { rules: { 'target-size': { enabled: true } } })).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
});

test.each(['fr', 'es', 'de', 'ar'])('the %s strings have the English keys and placeholders', (language) => {
  const shapeOf = (tag) =>
    JSON.stringify(
      yaml.load(readFileSync(`${repository}/templates/strings/award.${tag}.yaml`, 'utf8')),
      (_, value) => (typeof value === 'string' ? String(value.match(/\{\w+\}/g)) : value),
    );
  expect(shapeOf(language)).toBe(shapeOf('en'));
});
