import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { nodeMedia, verify } from '../../plugins/verify/node/index.ts';
import { searchPdf } from '../../plugins/verify/inputs/qr/pdf.ts';
import { Search } from '../../plugins/verify/inputs/qr/search.ts';
import { blank, codePng, denseToken, pdf, photograph, sheet } from '../support/qr-codes.js';
import { fetchFrom, outcome } from './issuer.js';
import { inEnglish } from '../../plugins/verify/messages/index.ts';

const link = 'https://badges.example.org/club/awards/k3v9x2m7q4w8r5tb/';
const links = (count) => Array.from({ length: count }, (_, at) => link + at);

async function codesIn(file) {
  const search = new Search(Infinity);
  await search.through(await nodeMedia.decodeImage(await file, 4096));
  return [...search.codes];
}

describe.each([
  ['an address', link],
  ['600 characters', denseToken],
])('a code with %s is read', (_, text) => {
  test.each([
    ['tilted', { tilt: 45 }],
    ['skewed', { skew: 0.35, tilt: -20 }],
    ['blurred', { blur: 2, tilt: 12 }],
    ['unevenly lit', { shade: 0.7, tilt: 3 }],
    ['inverted', { inverted: true, tilt: 10 }],
    ['tilted, skewed, blurred and shaded', { module: 6, tilt: 25, skew: 0.2, blur: 1.6, shade: 0.5 }],
    ['small in a large photo', { width: 4000, height: 3000, module: 3.5, tilt: 14, centre: [0.8, 0.3] }],
  ])('%s', async (_, how) => {
    expect(await codesIn(photograph(text, how))).toEqual([text]);
  });
});

test.each([
  ['lossy WebP', (image) => image.webp()],
  ['lossless WebP', (image) => image.webp({ lossless: true })],
  ['transparent WebP', (image) => image.unflatten().webp()],
  ['transparent PNG', (image) => image.unflatten().linear([0, 0, 0], [0, 0, 0]).png()],
  ['16-bit PNG', (image) => image.toColourspace('rgb16').png()],
  ['progressive CMYK JPEG', (image) => image.toColourspace('cmyk').jpeg({ progressive: true })],
  ['mirrored JPEG with an EXIF orientation', (image) => image.flop().withMetadata({ orientation: 5 }).jpeg()],
])('a %s is read', async (_, save) => {
  const file = await save(sharp(await codePng(link))).toBuffer();
  const { checks } = await verify(file, { fetch: fetchFrom({}) });
  expect(checks.at(-1)).toMatchObject({ code: 'fetch.not-found', params: { url: link } });
});

test('each code of a sheet is found once, in reading order', async () => {
  expect(await codesIn(sheet([...links(10), `${link}0`, `${link}4`]))).toEqual(links(10));
});

test('a PDF’s codes are found across pages, as shapes or in a scan', async () => {
  const picture = { width: 1200, height: 900, jpeg: await photograph(denseToken, { tilt: 2 }) };
  const search = new Search(600_000);
  await searchPdf(pdf([links(2), [`${link}1`, `${link}2`]], { picture }), nodeMedia, search);
  expect([...search.codes]).toEqual([...links(2), denseToken, `${link}2`]);
});

test('a search stops when its time is up', async () => {
  const picture = await nodeMedia.decodeImage(await codePng(link), 4096);
  const refusal = await new Search(0).through(picture).catch((error) => error);
  expect(inEnglish(refusal.finding)).toMatch(/took over 60 seconds/);
});

test('the drawing of a PDF is stopped when the time is up', async () => {
  // Each form draws the one before it ten times, so the page is filled a million times.
  const forms = Array.from({ length: 7 }, (_, at) => {
    const paint = at === 0 ? '0 0 595 842 re f' : '/F Do '.repeat(10);
    const resources = at === 0 ? '' : `/XObject << /F ${at + 19} 0 R >>`;
    return `${at + 20} 0 obj << /Subtype /Form /BBox [0 0 595 842] /Resources << ${resources} >> /Length ${paint.length} >>\nstream\n${paint}\nendstream endobj`;
  });
  const endless = `%PDF-1.4
1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj
2 0 obj << /Type /Pages /Count 1 /Kids [3 0 R] >> endobj
3 0 obj << /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /XObject << /F 25 0 R >> >> /Contents 26 0 R >> endobj
${forms.join('\n')}
trailer << /Root 1 0 R >>`;
  const search = new Search(3000);
  search.through = () => expect.unreachable('The page was drawn to its end.');
  const refusal = await searchPdf(Buffer.from(endless), nodeMedia, search).catch((error) => error);
  expect(inEnglish(refusal.finding)).toMatch(/took over/);
});

describe('a file that gives no code says why', () => {
  const white = (format, options) => blank(300, 200).toFormat(format, options).toBuffer();
  const hex = (length) => `<${'ab'.repeat(length)}>`;
  const locked = `/ID [${hex(16)} ${hex(16)}] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${hex(32)} /U ${hex(32)} >>`;

  /** Only the header is changed, so decoding would find the file damaged instead. */
  async function declaringHuge(format, options, patch) {
    const file = await white(format, options);
    patch(file);
    return file;
  }
  const hugePng = (file) => file.write('0000271000002710', 16, 'hex');
  const hugeJpeg = (file) => file.write('27102710', file.indexOf('ffc0', 0, 'hex') + 5, 'hex');
  const hugeWebp = (file) => file.write('10271027', 26, 'hex');
  const hugeLossless = (file) => file.write('ffffff0f', 21, 'hex');
  const withChecksum = (file) => {
    hugePng(file);
    file.writeUInt32BE(crc32(file.subarray(12, 29)), 29);
  };

  test.each([
    ['a PNG', () => white('png'), 'invalid image.not-baked qr.none'],
    ['a PNG of one pixel', () => blank(1, 1).png().toBuffer(), 'invalid image.not-baked qr.none'],
    ['a JPEG', () => white('jpeg'), 'invalid qr.none'],
    ['a PDF', () => pdf([[]]), 'invalid qr.none'],
    ['a GIF', () => white('gif'), 'undetermined qr.picture-format'],
    ['an AVIF', () => white('avif'), 'undetermined qr.picture-format'],
    ['a cut JPEG', async () => (await white('jpeg')).subarray(0, 40), 'undetermined image.malformed'],
    ['a cut PDF', () => pdf([[link]]).subarray(0, 200), 'undetermined qr.pdf-damaged'],
    [
      'a PDF whose page is lost',
      () =>
        Buffer.from(
          pdf([[link]])
            .toString('latin1')
            .replace('[4 0 R]', '[9 0 R]'),
          'latin1',
        ),
      'undetermined qr.pdf-damaged',
    ],
    ['a PDF with a password', () => pdf([[link]], { trailer: locked }), 'undetermined qr.pdf-locked'],
    ['21 pages', () => pdf(Array(21).fill([])), 'undetermined qr.too-many-pages'],
    ['11 codes', () => sheet(links(11)), 'undetermined qr.too-many-codes'],
  ])('%s', async (_, make, expected) => {
    expect(outcome(await verify(await make(), { fetch: fetchFrom({}) }))).toBe(expected);
  });

  test.each([
    ['PNG', () => declaringHuge('png', {}, withChecksum)],
    ['JPEG', () => declaringHuge('jpeg', {}, hugeJpeg)],
    ['WebP', () => declaringHuge('webp', {}, hugeWebp)],
    ['lossless WebP', () => declaringHuge('webp', { lossless: true }, hugeLossless)],
    ['scan', async () => pdf([[]], { picture: { width: 1e4, height: 1e4, jpeg: await white('jpeg') } })],
  ])('a %s with too many pixels is never decoded', async (_, make) => {
    expect(outcome(await verify(await make(), { media: {} }))).toBe('undetermined qr.too-many-pixels');
  });
});
