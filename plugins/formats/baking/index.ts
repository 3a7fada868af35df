/** Puts a badge into a PNG or SVG and takes it out again, for Open Badges 1.x, 2.0 and 3.0. Runs in a browser. */
import { rasterType } from '../raster.ts';
import { detectVersion, type BakedBadge, type BakeOptions, type Carrier } from './badge-text.ts';
import { BakingError } from './error.ts';
import { parsePng } from './png.ts';
import { isSvg, parseSvg } from './svg.ts';

export type { BakedBadge, BakeOptions, BakingVersion } from './badge-text.ts';
export { BakingError, type BakingErrorCode } from './error.ts';

export type Baker = (badge: string, options?: BakeOptions) => Uint8Array;

/** Judged by the bytes, since names and content types are often wrong. */
export function imageType(bytes: Uint8Array): 'png' | 'svg' | undefined {
  if (rasterType(bytes) === 'png') return 'png';
  return isSvg(bytes) ? 'svg' : undefined;
}

/** A copy of the image that carries the badge (JSON, a JWS or an address) in place of any earlier one. */
export function bake(image: Uint8Array, badge: string | object, options?: BakeOptions): Uint8Array {
  return createBaker(image)(typeof badge === 'string' ? badge : JSON.stringify(badge), options);
}

/** Like `bake`, for many badges in one image: the image is parsed once and each call only splices. */
export function createBaker(image: Uint8Array): Baker {
  const splice = parse(image).baker();
  return (badge, { version, url } = {}) => splice(badge, version ?? detectVersion(badge), url);
}

/** The first badge in the image, or undefined where it has none. */
export function unbake(image: Uint8Array): BakedBadge | undefined {
  return parse(image).read();
}

/** A copy of the image without baking of any version. */
export function stripBaking(image: Uint8Array): Uint8Array {
  return parse(image).strip();
}

function parse(image: Uint8Array): Carrier {
  const type = imageType(image);
  if (!type)
    throw new BakingError('not-an-image', 'This is not a PNG or SVG image, so it cannot carry a badge.');
  return type === 'png' ? parsePng(image) : parseSvg(image);
}
