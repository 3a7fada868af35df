import type { PdfPage, PdfWorker } from '../../verify/pixels.ts';

export function openPdf(bytes: Uint8Array): PdfWorker {
  // Where scripts/pdf.js puts the worker, as seen from this part of the script.
  const worker = new Worker(new URL('../pdf/worker.js', import.meta.url), { type: 'module' });
  let unsent: Uint8Array | undefined = bytes;
  return {
    nextPage: () =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<PdfPage | null>) => resolve(data ?? undefined);
        worker.onerror = () => reject(new Error('The reader of PDFs could not be started.'));
        worker.postMessage(unsent);
        unsent = undefined;
      }),
    terminate: () => worker.terminate(),
  };
}
