import { BAD_GZIP, unpacked } from '../../content/files/index.ts';

/** What is wrong with a picture, before it is known which file to blame. */
export class UnusableArt extends Error {
  override name = 'UnusableArt';
  readonly remedy: string;

  constructor(
    message: string,
    remedy = 'Open it in an image editor and export it again as PNG, SVG, JPEG or WebP.',
  ) {
    super(message);
    this.remedy = remedy;
  }
}

/** Bytes that are not gzipped pass as they are. */
export function gunzipped(bytes: Uint8Array): Uint8Array {
  const plain = unpacked(bytes);
  if (!plain) throw new UnusableArt(`The file ${BAD_GZIP}`);
  return plain;
}
