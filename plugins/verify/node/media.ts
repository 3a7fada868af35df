import { once } from 'node:events';
import type { Media, PdfPage } from '../inputs/qr/picture.ts';

/** Reached alike from plugins/ and from dist/. */
const pdfWorkerFile = new URL('../../../dist/precompiled/pdf-worker.js', import.meta.url);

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

  async openPdf(bytes) {
    const { Worker } = await import('node:worker_threads');
    // The caller's own flags, such as --input-type, need not suit a worker.
    const worker = new Worker(pdfWorkerFile, { workerData: bytes, execArgv: [] });
    return {
      async nextPage() {
        worker.postMessage('next');
        const [page] = (await once(worker, 'message')) as [PdfPage?];
        return page;
      },
      terminate: () => worker.terminate(),
    };
  },
};
