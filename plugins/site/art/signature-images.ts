/** The pictures of signatories' signatures, made ready once for all of a badge's pages and certificates. */
import type { Catalog } from '../../content/model/catalog.ts';
import { signatureImagePath } from '../../formats/addresses.ts';
import { normalisePicture } from './draw.ts';
import type { Cache } from '../cache.ts';

/** About 300 dots an inch on a certificate. */
const LONGEST_SIDE = 600;

/** PNGs without metadata, by their path in the output. */
export async function drawSignatureImages(
  { badges }: Catalog,
  cache?: Cache,
): Promise<Map<string, Uint8Array>> {
  const images = new Map<string, Uint8Array>();
  for (const { slug, signatories } of badges) {
    for (const [index, { signature }] of signatories.entries()) {
      if (signature)
        images.set(
          signatureImagePath(slug, index + 1),
          await normalisePicture(signature, LONGEST_SIDE, cache),
        );
    }
  }
  return images;
}
