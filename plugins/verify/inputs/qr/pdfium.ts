/** Draws a PDF's pages, in Node and in a browser. It runs in a worker, since only that can be stopped at a deadline. */
import { PDFiumLibrary, type PDFiumPage } from '@hyzyla/pdfium';
import { drawingSize, qrLimits } from './limits.ts';
import type { PdfPage } from './picture.ts';

export async function* drawPages(wasm: ArrayBuffer, bytes: Uint8Array): AsyncGenerator<PdfPage, undefined> {
  const library = await PDFiumLibrary.init({ wasmBinary: wasm });
  try {
    const pdf = await library.loadDocument(bytes);
    const count = pdf.getPageCount();
    if (count < 1) yield 'qr.pdf-damaged';
    else if (count > qrLimits.maxPages) yield 'qr.too-many-pages';
    else for (const page of pdf.pages()) yield await draw(page);
  } catch (error) {
    // The library tells its errors apart by their words alone.
    yield /password|security/i.test(String(error)) ? 'qr.pdf-locked' : 'qr.pdf-damaged';
  }
}

async function draw(page: PDFiumPage): Promise<PdfPage> {
  const { originalWidth, originalHeight } = page.getOriginalSize();
  // A page that could not be loaded has no size.
  if (!originalWidth || !originalHeight) return 'qr.pdf-damaged';
  const { width, height } = drawingSize(originalWidth, originalHeight);
  const { data } = await page.render({ width, height, scale: 1, colorSpace: 'Gray', render: 'bitmap' });
  return { width, height, data };
}
