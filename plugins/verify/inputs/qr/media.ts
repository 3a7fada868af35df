import type { DocumentInitParameters, PDFDocumentLoadingTask } from 'pdfjs-dist/types/src/display/api.js';
import type { Picture } from './picture.ts';

/** What Node and a browser do differently on the way from a file to its pixels. */
export interface Media {
  /** Upright, on white, and no larger than `maxSide` either way. Resolves to undefined for a damaged file. */
  decodeImage: (bytes: Uint8Array, maxSide: number) => Promise<Picture | undefined>;
  /** Resolves to pdf.js's `getDocument`, told where its worker and decoders are. */
  loadPdfReader: () => Promise<(parameters: DocumentInitParameters) => PDFDocumentLoadingTask>;
}
