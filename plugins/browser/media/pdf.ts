import { getDocument, GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { DocumentInitParameters, PDFDocumentLoadingTask } from 'pdfjs-dist/types/src/display/api.js';

/** Where scripts/scripts.js puts the worker and its decoders, as seen from this part of the script. */
const folder = new URL('../pdf/', import.meta.url).href;
GlobalWorkerOptions.workerSrc = `${folder}worker.js`;

export function openPdf(parameters: DocumentInitParameters): PDFDocumentLoadingTask {
  return getDocument({ ...parameters, wasmUrl: folder });
}
