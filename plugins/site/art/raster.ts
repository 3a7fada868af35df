/** Everything that needs sharp. Pictures pass through bare pixels, which no metadata survives. */
import { UnusableArt } from './unusable-art.ts';

/** A square of 8-bit sRGB with alpha. */
export interface Pixels {
  data: Uint8Array;
  size: number;
}

/** Not `svg`: one that sharp recognises and we do not, such as a gzipped one, has not been sanitised. */
const RASTER_FORMATS = new Set(['png', 'jpeg', 'webp', 'gif', 'tiff', 'heif']);
const TRANSPARENT = { r: 0, g: 0, b: 0, alpha: 0 };
/** A PNG is copied once for each award, so above this many bytes it is worth reducing to a palette. */
const LARGEST_LOSSLESS = 24_000;

async function loadSharp() {
  return (await import('sharp')).default;
}

export async function readRaster(bytes: Uint8Array, size: number, enlarge: boolean): Promise<Pixels> {
  const sharp = await loadSharp();
  const { format, width, height } = await explained(() => sharp(bytes).metadata());
  if (!RASTER_FORMATS.has(format))
    throw new UnusableArt('The file is not a PNG, plain SVG, JPEG or WebP image.');
  return toSquare(bytes, enlarge ? size : Math.min(size, Math.max(width, height)));
}

export function renderSvg(svg: string, size: number): Promise<Pixels> {
  return toSquare(Buffer.from(svg), size);
}

export async function measureSvg(svg: string): Promise<{ width: number; height: number }> {
  const sharp = await loadSharp();
  return explained(() => sharp(Buffer.from(svg)).metadata());
}

export async function encodePng({ data, size }: Pixels): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const image = () => sharp(data, { raw: { width: size, height: size, channels: 4 } });
  const lossless = await image().png().toBuffer();
  if (lossless.length <= LARGEST_LOSSLESS) return lossless;
  // Below this effort flat colours shift and turn blotchy.
  const reduced = await image().png({ palette: true, effort: 4 }).toBuffer();
  return reduced.length < lossless.length ? reduced : lossless;
}

/** An opaque PNG of our own SVG, with a square picture laid over it. */
export async function composePng(
  svg: string,
  picture: Uint8Array,
  { left, top, size }: Record<'left' | 'top' | 'size', number>,
): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const { data } = await toSquare(picture, size);
  const overlay = {
    input: Buffer.from(data),
    raw: { width: size, height: size, channels: 4 as const },
    left,
    top,
  };
  return sharp(Buffer.from(svg)).composite([overlay]).removeAlpha().png().toBuffer();
}

async function toSquare(bytes: Uint8Array, size: number): Promise<Pixels> {
  const sharp = await loadSharp();
  const data = await explained(() =>
    // Phones write JPEGs with harmless faults, which sharp would refuse by default.
    sharp(bytes, { autoOrient: true, failOn: 'error' })
      .resize(size, size, { fit: 'contain', background: TRANSPARENT })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer(),
  );
  return { data, size };
}

async function explained<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    const cause = (error as Error).message.replace(/^Input buffer/i, 'it').split('\n')[0];
    throw new UnusableArt(`The image cannot be read (${cause}).`);
  }
}
