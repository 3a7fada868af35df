import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Media } from '../inputs/qr/media.ts';

export const nodeMedia: Media = {
  async decodeImage(bytes, maxSide) {
    const { default: sharp } = await import('sharp');
    // Cameras write files with small faults, which every viewer forgives.
    const decoded = await sharp(bytes, { autoOrient: true, failOn: 'error' })
      .flatten({ background: 'white' })
      .resize(maxSide, maxSide, { fit: 'inside', withoutEnlargement: true })
      .greyscale()
      .raw({ depth: 'uchar' })
      .toBuffer({ resolveWithObject: true })
      .catch(() => undefined);
    return decoded && { width: decoded.info.width, height: decoded.info.height, data: decoded.data };
  },

  async loadPdfReader() {
    const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
    const library = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
    return (parameters) => getDocument({ ...parameters, wasmUrl: `${join(library, 'wasm')}/` });
  },
};
