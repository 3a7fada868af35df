/** An issuer's pictures, made ready once so that each award only has a badge spliced in. */
import type { Badge, ImageFile } from '../../content/catalog.ts';
import { ContentError } from '../../content/problems.ts';
import { BakingError, imageType } from '../../formats/baking/index.ts';
import type { Cache } from '../cache.ts';
import { drawEmblem } from './emblem.ts';
import { encodePng, readRaster, renderSvg, type Frame, type Pixels } from './raster.ts';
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

export function drawArt({ name, image }: Pick<Badge, 'name' | 'image'>, cache?: Cache): Promise<Art> {
  if (image)
    return remembered(cache, ['art', image.bytes], () =>
      normalise(image, { side: ART_SIZE, square: true, enlarge: true }),
    );
  return remembered(cache, ['emblem', name], async () => ({
    png: await encodePng(await renderSvg(await drawEmblem(name), ART_SIZE)),
  }));
}

/** A square PNG of at most 256 pixels. A smaller logo is not enlarged. */
export async function normaliseLogo(image: ImageFile, cache?: Cache): Promise<Uint8Array> {
  return (
    await remembered(cache, ['logo', image.bytes], () =>
      normalise(image, { side: LOGO_SIZE, square: true, enlarge: false }),
    )
  ).png;
}

/** A PNG in the picture's own proportions, of at most `maxSide` pixels a side. A smaller one is not enlarged. */
export async function normalisePicture(
  image: ImageFile,
  maxSide: number,
  cache?: Cache,
): Promise<Uint8Array> {
  const frame = { side: maxSide, square: false, enlarge: false };
  return (await remembered(cache, ['picture', String(maxSide), image.bytes], () => normalise(image, frame)))
    .png;
}

/** `inputs` must hold everything that the picture depends on. */
export async function remembered(
  cache: Cache | undefined,
  inputs: (string | Uint8Array)[],
  draw: () => Promise<Art>,
): Promise<Art> {
  if (!cache) return draw();
  const [png, svg] = await cache.remember(inputs, async () => {
    const art = await draw();
    return art.svg ? [art.png, art.svg] : [art.png];
  });
  return png ? { png, svg } : draw();
}

async function normalise({ file, bytes }: ImageFile, frame: Frame): Promise<Art> {
  try {
    if (imageType(bytes) !== 'svg') return { png: await encodeVisible(await readRaster(bytes, frame)) };
    const { readVector } = await import('./vector.ts');
    const svg = await readVector(bytes, frame);
    return {
      png: await encodeVisible(await renderSvg(svg, frame.side, frame.square)),
      svg: new TextEncoder().encode(svg),
    };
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
