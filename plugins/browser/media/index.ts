import type { Media } from '../../verify/pixels.ts';

/** The decoders load when a file needs them. */
export const browserMedia: Media = {
  decodeImage: async (bytes, maxSide) => (await import('./image.ts')).decodeImage(bytes, maxSide),
  openPdf: async (bytes) => (await import('./pdf.ts')).openPdf(bytes),
};
