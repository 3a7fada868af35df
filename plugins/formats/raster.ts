/** Tells the formats of pictures apart by how they start, since names and content types are often wrong. */
import { latin1 } from './bytes.ts';

const signatures = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  webp: /^RIFF.{4}WEBP/s,
  gif: /^GIF8/,
  tiff: /^(II\*\0|MM\0\*)/,
  /** Also AVIF. */
  heif: /^.{4}ftyp(hei|mif|avi)/s,
  jp2: /^\0\0\0\fjP/,
  j2c: /^\xffO\xffQ/,
};

export type RasterType = keyof typeof signatures;
const allTypes = Object.keys(signatures) as RasterType[];

/** The subtype of `image/`, or undefined unless it is one of `among`. */
export function rasterType(bytes: Uint8Array, among = allTypes): RasterType | undefined {
  const start = latin1(bytes, 0, 12);
  return among.find((type) => signatures[type].test(start));
}
