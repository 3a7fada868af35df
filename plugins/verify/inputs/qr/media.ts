import type { Picture } from './picture.ts';

/** A page of a PDF, or why it cannot be drawn. */
export type PdfPage = Picture | 'qr.pdf-locked' | 'qr.pdf-damaged' | 'qr.too-many-pages';

/** A worker that runs pdfium.ts on one file. */
export interface PdfWorker {
  /** Resolves to undefined after the last page. */
  nextPage: () => Promise<PdfPage | undefined>;
  terminate: () => unknown;
}

/** What Node and a browser do differently on the way from a file to its pixels. */
export interface Media {
  /** Upright, on white, and no larger than `maxSide` either way. Resolves to undefined for a damaged file. */
  decodeImage: (bytes: Uint8Array, maxSide: number) => Promise<Picture | undefined>;
  openPdf?: (bytes: Uint8Array) => Promise<PdfWorker>;
  /** In place of `openPdf`: resolves to pdf.js's `getDocument`. */
  loadPdfReader?: () => Promise<unknown>;
}
