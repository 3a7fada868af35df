import { beforeAll, describe, expect, test } from 'vitest';
import { gzipSync } from 'node:zlib';
import yaml from 'js-yaml';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { violationsOn } from '../support/axe.js';
import { openPage, reusePage } from '../support/browser.js';
import { readPdf } from '../support/pdf.js';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';

const long = (words) => `${words} `.repeat(6).trim();
const awardList = (changes = {}) =>
  yaml.dump(
    [
      { id: 'ada', name: 'Ada Example', narrative: 'Rebuilt the sensor bar.' },
      { id: 'bo', name: 'Bo Example' },
      {
        id: 'long',
        badge: 'long',
        name: long('Wolfeschlegelstein Hausenberger'),
        narrative: 'A long paragraph about the work. '.repeat(60),
        expires: '2026-06-01',
      },
    ].map(({ id, ...entry }) => ({
      ...{ id, badge: 'first-robot', issued: '2026-05-04', email: `${id}@example.org` },
      ...entry,
      ...changes[id],
    })),
  );

let host;
beforeAll(async () => {
  const files = {
    'content/awards/spring.yaml': awardList(),
    'content/badges/long.md': `---\nname: ${long('Advanced Machining')}\ndescription: ${long(long('Made a part.'))}\n---\nMake it.\n`,
  };
  async function keyedSite(url) {
    const site = makeSite(files, url);
    await newKey(site.workspace, { type: 'p256' });
    return site;
  }
  host = await hostSite(keyedSite, { path: '/club/' });
}, 120_000);

const urlOf = (id) => `${host.url}awards/${id}/`;
const compactOf = (id) => host.site.read(`_site/awards/${id}/credential.cwt.txt`);

async function open(id, options, getPage = reusePage) {
  const page = await getPage(undefined, options);
  page.requested = new Set();
  page.on('request', (request) => page.requested.add(request.url()));
  await page.goto(urlOf(id));
  await page.waitForSelector('.award[data-status]:not([data-status=checking])');
  return page;
}

describe('a certificate with a compact credential', () => {
  test.each([
    ['ada', 'A4', 'light'],
    ['long', 'A4', 'dark'],
    ['long', 'Letter', 'light'],
  ])('of %s is one %s page with two labelled codes, from the %s theme', async (id, format, colorScheme) => {
    const pdf = await (await open(id, { colorScheme })).pdf({ format });
    const { pages, text, codes } = await readPdf(pdf);
    expect(pages).toBe(1);
    expect(codes.sort()).toEqual([compactOf(id), urlOf(id)]);
    expect(text).toContain('Opens this award');
    expect(text).toContain(`${host.url}verify/`);
  });

  test('has modules of at least 0.48 mm, drawn by the time that the page has loaded', async () => {
    const page = await openPage();
    await page.emulateMedia({ media: 'print' });
    await page.addInitScript(`addEventListener('DOMContentLoaded', () => {
      window.modules = document.querySelector('#compact svg').viewBox.baseVal.width;
    })`);
    await page.goto(urlOf('long'));
    const { width } = await page.locator('#compact svg').boundingBox();
    expect((width * 25.4) / 96 / (await page.evaluate('modules'))).toBeGreaterThanOrEqual(0.48);
  });
});

test('its page offers the file, passes axe, fits 320 px and stays within 50 kB gzipped', async () => {
  const page = await open('long', { viewport: { width: 320, height: 700 } }, openPage);
  expect(page.errors).toEqual([]);
  expect(await page.locator('#downloads a[href$="long/credential.cwt.txt"]').count()).toBe(1);
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  const sizes = [...page.requested]
    .map((url) => url.slice(host.url.length).replace(/\/$/, '/index.html'))
    .filter((path) => /\.(html|css|js)$/.test(path))
    .map((path) => gzipSync(host.site.bytes(`_site/${path}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(50_000);
});

test('the code tells whose it is, and gives no warning', async () => {
  const report = await verify(compactOf('ada'), { email: 'ada@example.org' });
  expect(report).toMatchObject({ verdict: 'valid', format: 'cwt', recipient: 'match' });
  // Loopback is served without TLS.
  expect(report.warnings.filter(({ code }) => !code.startsWith('connection.'))).toEqual([]);
  expect((await verify(compactOf('ada'), { email: 'bo@example.org' })).recipient).toBe('mismatch');
});

test('a printed certificate is valid until its award is revoked', { timeout: 180_000 }, async () => {
  const { site } = host;
  site.write({ 'ada.pdf': await (await open('ada')).pdf({ format: 'A4' }) });
  const onHold = compactOf('bo');
  async function verdicts() {
    const { stdout, status } = await site.call(['verify', 'ada.pdf', '--json', '--allow-private']);
    const { verdict, parts } = JSON.parse(stdout);
    return { status, verdict, ...Object.fromEntries(parts.map((part) => [part.format, part.verdict])) };
  }
  expect(await verdicts()).toEqual({ status: 0, verdict: 'valid', cwt: 'valid', ob2: 'valid' });

  const changes = { ada: { revoked: 'Issued in error' }, bo: { suspended: 'Under review' } };
  await site.write({ 'content/awards/spring.yaml': awardList(changes) }).build();
  expect(await verdicts()).toEqual({ status: 1, verdict: 'revoked', cwt: 'revoked', ob2: 'revoked' });
  expect((await verify(onHold)).verdict).toBe('revoked');
});
