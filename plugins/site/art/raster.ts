/** Everything that needs sharp. Pictures pass through bare pixels, which no metadata survives. */
import { createRequire } from 'node:module';
import type { default as Sharp, Metadata, SharpOptions } from 'sharp';
import { limits } from '../../content/files/index.ts';
import { UnusableArt } from './unusable-art.ts';

const require = createRequire(import.meta.url);

type Size = Pick<Metadata, 'width' | 'height'>;

/** 8-bit sRGB with alpha. */
export interface Pixels extends Size {
  data: Uint8Array;
}

/** The room that a picture gets. */
export interface Frame {
  side: number;
  /** Padded to a square, or else in its own proportions. */
  square: boolean;
  /** Whether a smaller raster image grows to fill it. */
  enlarge: boolean;
}

/** Not `svg`: one that sharp recognises and we do not has not been sanitised. */
const RASTER_FORMATS = new Set(['png', 'jpeg', 'webp']);
const EMBEDDED_FORMATS = new Set([...RASTER_FORMATS, 'gif', 'heif']);
const LARGEST_EMBEDDED = 2048;
const TRANSPARENT = { r: 0, g: 0, b: 0, alpha: 0 };
/** A PNG is copied once for each award, so above this many bytes it is worth reducing to a palette. */
const LARGEST_LOSSLESS = 24_000;

/** Requiring it takes half the time of importing it. */
function sharp(input: Uint8Array, options: SharpOptions = {}): ReturnType<typeof Sharp> {
  const library = require('sharp') as typeof Sharp;
  // No picture is drawn twice, so libvips's cache of operations would only hold memory.
  library.cache(false);
  return library(input, options);
}

/** Decodes no pixels. */
export function readHeader(bytes: Uint8Array): Promise<Metadata> {
  return explained(() => sharp(bytes, { limitInputPixels: false }).metadata());
}

/** A file of a few kilobytes can unpack to gigabytes. */
export function refuseIfVast({ width, height }: Size): void {
  if (width * height <= limits.imagePixels) return;
  throw new UnusableArt(
    `The picture is ${width} by ${height} pixels, and the limit is ${limits.imagePixels / 1e6} megapixels.`,
    'Scale it down in an image editor. A badge is published at 512 pixels a side.',
  );
}

export async function readRaster(bytes: Uint8Array, { side, square, enlarge }: Frame): Promise<Pixels> {
  const { format, width, height } = await readHeader(bytes);
  if (!RASTER_FORMATS.has(format)) throw new UnusableArt('The file is not a PNG, SVG, JPEG or WebP image.');
  refuseIfVast({ width, height });
  return toPixels(bytes, enlarge ? side : Math.min(side, Math.max(width, height)), square);
}

export function renderSvg(svg: string, side: number, square = true): Promise<Pixels> {
  // The XML parser's own limit is less than one embedded photograph.
  return toPixels(Buffer.from(svg), side, square, { unlimited: true });
}

/** A picture from within an SVG as an upright sRGB PNG, the one kind that the renderer is sure to show rightly. */
export async function embeddablePng(bytes: Uint8Array): Promise<(Size & { png: Uint8Array }) | undefined> {
  const header = await readHeader(bytes).catch(() => undefined);
  if (!header || !EMBEDDED_FORMATS.has(header.format)) return undefined;
  refuseIfVast(header);
  const png = await sharp(bytes, { autoOrient: true, failOn: 'error' })
    .resize(LARGEST_EMBEDDED, LARGEST_EMBEDDED, { fit: 'inside', withoutEnlargement: true })
    .png({ compressionLevel: 1 })
    .toBuffer()
    .catch(() => undefined);
  return png && { png, ...header.autoOrient };
}

const fromPixels = ({ data, width, height }: Pixels) => sharp(data, { raw: { width, height, channels: 4 } });

export async function encodePng(pixels: Pixels): Promise<Uint8Array> {
  const lossless = await fromPixels(pixels).png().toBuffer();
  if (lossless.length <= LARGEST_LOSSLESS) return lossless;
  // Below this effort flat colours shift and turn blotchy.
  const reduced = await fromPixels(pixels).png({ palette: true, effort: 4 }).toBuffer();
  return reduced.length < lossless.length ? reduced : lossless;
}

/** For a PNG that is never published. */
export function encodeQuickly(pixels: Pixels): Promise<Uint8Array> {
  return fromPixels(pixels).png({ compressionLevel: 1 }).toBuffer();
}

/** An opaque PNG of our own SVG. */
export function flattenSvg(svg: string): Promise<Uint8Array> {
  // The default level takes half as long again, for a seventh fewer bytes.
  return sharp(Buffer.from(svg)).removeAlpha().png({ compressionLevel: 3 }).toBuffer();
}

async function toPixels(
  bytes: Uint8Array,
  side: number,
  square: boolean,
  options?: SharpOptions,
): Promise<Pixels> {
  const { data, info } = await explained(() =>
    // Phones write JPEGs with harmless faults, which sharp would refuse by default.
    sharp(bytes, { autoOrient: true, failOn: 'error', ...options })
      .resize(side, side, { fit: square ? 'contain' : 'inside', background: TRANSPARENT })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true }),
  );
  return { data, width: info.width, height: info.height };
}

async function explained<T>(read: () => Promise<T>): Promise<T> {
  // Outside the `try`: a sharp that does not load is no fault of the picture.
  require('sharp');
  try {
    return await read();
  } catch (error) {
    const cause = (error as Error).message.replace(/^Input buffer/i, 'it').split('\n')[0];
    throw new UnusableArt(`The image cannot be read (${cause}).`);
  }
}
