/** An applicant's picture, as it is kept: upright, of a modest size, and without the place or device it was taken with. */
const MAX_SIDE = 1600;
const MAX_PIXELS = 100_000_000;

// By how the file starts, read as Latin-1, so that no other of sharp's decoders sees a stranger's bytes.
const photographs = /^(\x89PNG|\xFF\xD8\xFF|RIFF.{4}WEBP|GIF8)/s;

/** A WebP, or undefined where the bytes are no picture that can be read. */
export async function cleanImage(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  if (!photographs.test(String.fromCharCode(...bytes.subarray(0, 12)))) return undefined;
  const { default: sharp } = await import('sharp');
  return sharp(bytes, { failOn: 'error', limitInputPixels: MAX_PIXELS })
    .autoOrient()
    .resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
    .catch(() => undefined);
}
