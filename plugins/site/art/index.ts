/** An issuer's pictures, made ready once so that each award only has a badge spliced in. */
import type { Badge, ImageFile } from '../../content/catalog.ts';
import { ContentError } from '../../content/problems.ts';
import { BakingError, imageType } from '../../formats/baking/index.ts';
import { drawEmblem } from './emblem.ts';
import { encodePng, measureSvg, readRaster, renderSvg, type Pixels } from './raster.ts';
import { UnusableArt } from './unusable-art.ts';

/** The side of every badge's PNG, in pixels. */
export const ART_SIZE = 512;
const LOGO_SIZE = 256;

/** Square, unbaked, and free of metadata. */
export interface Art {
  png: Uint8Array;
  /** Only where the issuer's art is an SVG. */
  svg?: Uint8Array;
}

export async function drawArt({
  name,
  image,
}: Pick<Badge, 'name' | 'slug' | 'image' | 'place'>): Promise<Art> {
  if (image) return normalise(image, ART_SIZE, true);
  return { png: await encodePng(await renderSvg(await drawEmblem(name), ART_SIZE)) };
}

/** A square PNG of at most 256 pixels. A smaller logo is not enlarged. */
export async function normaliseLogo(image: ImageFile): Promise<Uint8Array> {
  return (await normalise(image, LOGO_SIZE, false)).png;
}

async function normalise({ file, bytes }: ImageFile, size: number, enlarge: boolean): Promise<Art> {
  try {
    if (imageType(bytes) !== 'svg')
      return { png: await encodeVisible(await readRaster(bytes, size, enlarge)) };
    const [{ sanitiseSvg }, { squareSvg }] = await Promise.all([
      import('./sanitise.ts'),
      import('./square.ts'),
    ]);
    const svg = await squareSvg(sanitiseSvg(bytes), size, measureSvg);
    return { png: await encodeVisible(await renderSvg(svg, size)), svg: new TextEncoder().encode(svg) };
  } catch (error) {
    if (!(error instanceof UnusableArt || error instanceof BakingError)) throw error;
    const { message, remedy } = error instanceof UnusableArt ? error : new UnusableArt(error.message);
    throw new ContentError([{ file, code: 'unusable-image', message, remedy }]);
  }
}

function encodeVisible(pixels: Pixels): Promise<Uint8Array> {
  for (let alpha = 3; alpha < pixels.data.length; alpha += 4)
    if (pixels.data[alpha]) return encodePng(pixels);
  throw new UnusableArt(
    'The image shows nothing: every pixel is transparent.',
    'Use an image with something in it. In an SVG, embed any linked pictures, as links to other files are removed.',
  );
}
