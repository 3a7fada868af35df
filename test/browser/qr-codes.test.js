import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { violationsOn } from '../support/axe.js';
import { launchChromium, openPage, reusePage } from '../support/browser.js';
import { codePng, pdf, photograph } from '../support/qr-codes.js';
import { hostSite } from '../support/server.js';
import { makeFolder, makeSite } from '../support/site.js';

const awards = `badge: first-robot
issued: 2020-05-04
awards:
  - { id: ada, email: ada@example.org }
  - { id: bob, email: bob@example.org, revoked: Issued in error }
`;
const host = await hostSite((url) => makeSite({ 'content/awards/spring.yaml': awards }, url), {
  path: '/club/',
});
const [verifier, ada, bob] = ['verify/', 'awards/ada/', 'awards/bob/'].map((path) => host.url + path);
const verdictOn = (page) => page.locator('.report').getAttribute('data-verdict');

function requestsOf(page) {
  const requests = [];
  page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  return () => requests.filter((request) => !request.startsWith(`GET ${host.url}`));
}

test.each([
  ['a photograph', () => photograph(ada, { tilt: 20, skew: 0.2, blur: 1.2 }), 'valid', 'QR codes read: 1'],
  [
    'a transparent WebP',
    async () =>
      sharp(await codePng(ada))
        .unflatten()
        .webp()
        .toBuffer(),
    'valid',
    'read: 1',
  ],
  ['a PDF', () => pdf([[ada, bob]]), 'revoked', 'QR code 2: '],
  [
    'a scanned PDF',
    async () =>
      pdf([[]], { picture: { width: 1200, height: 900, jpeg: await photograph(ada, { tilt: 2 }) } }),
    'valid',
    'read: 1',
  ],
  ['a cut PDF', () => pdf([[ada]]).subarray(0, 200), 'undetermined', 'The PDF is damaged'],
])('%s is read on the page, with nothing from elsewhere', async (_, make, verdict, words) => {
  const page = await reusePage(verifier);
  const otherRequests = requestsOf(page);
  await page.setInputFiles('#verify-file', { name: 'scan', mimeType: 'text/plain', buffer: await make() });
  expect(await verdictOn(page)).toBe(verdict);
  expect(await page.textContent('.report')).toContain(words);
  expect([...page.errors, ...otherRequests()]).toEqual([]);
});

test('the reader of PDFs is fetched only for a PDF, which is left unchecked where that fails', async () => {
  const page = await openPage(verifier);
  const asked = [];
  await page.context().route('**/scripts/pdf/*', (route) => {
    asked.push(route.request().url());
    return route.request().url().endsWith('.wasm') ? route.fulfill({ status: 404 }) : route.continue();
  });
  await page.setInputFiles('#verify-file', { name: 'a', mimeType: 'image/png', buffer: await codePng(ada) });
  expect([await verdictOn(page), asked]).toEqual(['valid', []]);
  await page.reload();
  await page.setInputFiles('#verify-file', { name: 'a', mimeType: 'application/pdf', buffer: pdf([[ada]]) });
  expect(await verdictOn(page)).toBe('undetermined');
  expect(asked).toContain(`${host.url}scripts/pdf/pdfium.wasm`);
});

describe('the camera', () => {
  const feed = join(makeFolder({}).root, 'camera.mjpeg');
  const device = ['--use-fake-device-for-media-stream', `--use-file-for-fake-video-capture=${feed}`];
  let browser, page;
  afterAll(() => browser?.close());

  // The page notes what it asks of the camera.
  beforeAll(async () => {
    browser = await launchChromium([...device, '--use-fake-ui-for-media-stream']);
    page = await browser.newPage({ viewport: { width: 320, height: 700 } });
    await page.addInitScript(() => {
      const { mediaDevices } = navigator;
      const open = mediaDevices.getUserMedia.bind(mediaDevices);
      mediaDevices.getUserMedia = async (asked) => {
        globalThis.asked = asked;
        if (globalThis.refusal) throw new DOMException('', globalThis.refusal);
        return (globalThis.stream = await open(asked));
      };
    });
  });

  /** `refusal` stands in for a browser's answer. */
  async function filming(frames, refusal) {
    writeFileSync(feed, Buffer.concat(await Promise.all(frames)));
    await page.goto(verifier);
    await page.evaluate((name) => (globalThis.refusal = name), refusal);
    return page;
  }
  const frame = async (text, how) =>
    sharp(await photograph(text, how))
      .toColourspace('srgb')
      .jpeg()
      .toBuffer();
  const noCode = () => frame(ada, { centre: [3, 3] });

  test('opens on a click, scans until it sees a code, and stops', async () => {
    const empty = noCode();
    const page = await filming([...Array(5).fill(empty), ...Array(10).fill(frame(ada, { tilt: 15 }))]);
    const otherRequests = requestsOf(page);
    expect(await page.evaluate('globalThis.asked')).toBeUndefined();
    await page.click('#camera');
    expect(await verdictOn(page)).toBe('valid');
    expect(await page.evaluate('asked')).toMatchObject({
      audio: false,
      video: { facingMode: { ideal: 'environment' } },
    });
    expect(await page.evaluate('stream.active')).toBe(false);
    expect(await page.locator('dialog').count()).toBe(0);
    expect(otherRequests()).toEqual([]);
  });

  const hide = `Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'))`;
  test.each([
    ['closed', (page) => page.click('dialog button')],
    ['left with Escape', (page) => page.keyboard.press('Escape')],
    ['hidden', (page) => page.evaluate(hide)],
  ])('stops when %s', async (_, leave) => {
    const page = await filming([noCode()]);
    await page.click('#camera');
    await page.getByText('Hold the QR code in view').waitFor();
    expect(await page.evaluate('stream.active')).toBe(true);
    await leave(page);
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await page.evaluate('[stream.active, document.activeElement.id]')).toEqual([false, 'camera']);
  });

  test.each([
    ['NotAllowedError', 'may not use the camera'],
    ['NotFoundError', 'No camera was found'],
    ['NotReadableError', 'Close other apps'],
  ])('explains a %s', async (name, words) => {
    const page = await filming([], name);
    await page.click('#camera');
    await page.getByRole('status').getByText(words).waitFor();
    expect(await violationsOn(page)).toEqual([]);
  });
});
