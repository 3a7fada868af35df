/** Pictures, photographs and PDFs of QR codes, made up for tests. */
import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { base32nopad } from '@scure/base';
import encodeQR from 'qr';
import sharp from 'sharp';

/** As long as a large compact credential, and as hard to compress. */
export const denseToken =
  `CSS:/1/${base32nopad.encode(createHash('shake256', { outputLength: 371 }).digest())}`.slice(0, 600);

const modulesOf = (text) => encodeQR(text, 'raw', { ecc: 'medium', border: 4 });

export function codePng(text, scale = 5) {
  const modules = modulesOf(text);
  const side = modules.length;
  const pixels = Buffer.from(modules.flat().map((dark) => (dark ? 0 : 255)));
  return sharp(pixels, { raw: { width: side, height: side, channels: 1 } })
    .resize(side * scale, side * scale, { kernel: 'nearest' })
    .png()
    .toBuffer();
}

export const blank = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'white' } });

/** Codes in rows, on one white PNG. */
export async function sheet(texts, columns = 4) {
  const cell = (modulesOf(texts.toSorted((a, b) => b.length - a.length)[0]).length + 6) * 4;
  const codes = await Promise.all(texts.map((text) => codePng(text, 4)));
  const place = (input, at) => ({ input, left: (at % columns) * cell, top: Math.floor(at / columns) * cell });
  return blank(cell * Math.min(columns, texts.length), cell * Math.ceil(texts.length / columns))
    .composite(codes.map(place))
    .png()
    .toBuffer();
}

/** A JPEG of a code on a mottled desk. `module` and `blur` are in pixels; `skew` and `shade` run from 0 to 1. */
export function photograph(text, options = {}) {
  const { width = 1200, height = 900, module = 5, tilt = 0, skew = 0, blur = 0.6, shade = 0 } = options;
  const { inverted = false, centre = [0.5, 0.5] } = options;
  const modules = modulesOf(text);
  const side = modules.length * module;
  const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)];
  const brightnessAt = (x, y) => {
    const dx = (x - centre[0] * width) / side;
    const dy = (y - centre[1] * height) / side;
    const depth = 1 + skew * (dx * 0.6 + dy * 0.8);
    const u = (dx * cos + dy * sin) / depth + 0.5;
    const v = (dy * cos - dx * sin) / depth + 0.5;
    const light = 1 - shade * Math.min(1, Math.max(0, dx + 0.5));
    if (u < 0 || v < 0 || u >= 1 || v >= 1) return light * (((x >> 5) * 7 + (y >> 4) * 13) % 11) * 9 + 60;
    const dark = modules[Math.floor(v * modules.length)][Math.floor(u * modules.length)];
    return light * (dark === inverted ? 225 : 40);
  };
  const pixels = new Uint8ClampedArray(width * height);
  let seed = 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      // The remainder, without `%`, which is slow beyond 32 bits.
      seed *= 16807;
      seed -= Math.floor(seed / 2147483647) * 2147483647;
      pixels[y * width + x] =
        (brightnessAt(x, y) + brightnessAt(x + 0.5, y + 0.5)) / 2 + ((seed | 0) % 25) - 12;
    }
  }
  return sharp(pixels, { raw: { width, height, channels: 1 } })
    .blur(blur)
    .jpeg({ quality: 75 })
    .toBuffer();
}

/** A4 pages, each a list of texts whose codes are drawn as shapes. `picture` is drawn on each page as well. */
export function pdf(pages, { trailer = '', picture } = {}) {
  const draw = (text, at) =>
    modulesOf(text).flatMap((row, y) =>
      row.flatMap((dark, x) => (dark ? `${30 + at * 180 + x * 1.5} ${700 - y * 1.5} 1.5 1.5 re` : [])),
    );
  const stream = (entries, bytes) =>
    `<< ${entries} /Length ${bytes.length} >>\nstream\n${bytes.toString('latin1')}\nendstream`;
  const contents = (texts) =>
    `${texts.flatMap(draw).join('\n')} f ${picture ? '560 0 0 420 10 10 cm /Scan Do' : ''}`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + at * 2} 0 R`).join(' ')}] >>`,
    picture
      ? stream(
          `/Subtype /Image /Width ${picture.width} /Height ${picture.height} /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode`,
          picture.jpeg,
        )
      : 'null',
    ...pages.flatMap((texts, at) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /XObject << /Scan 3 0 R >> >> /Contents ${5 + at * 2} 0 R >>`,
      stream('/Filter /FlateDecode', deflateSync(contents(texts))),
    ]),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, 'latin1');
}
