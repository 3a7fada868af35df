import { PDFiumLibrary } from '@hyzyla/pdfium';
import { nodeMedia } from '../../plugins/verify/node/media.ts';
import { searchPdf } from '../../plugins/verify/inputs/qr/pdf.ts';
import { Search } from '../../plugins/verify/inputs/qr/search.ts';

let library;

/** How many pages a PDF has, the text of the first as one line, and its QR codes in reading order. */
export async function readPdf(bytes) {
  const pdf = await (await (library ??= PDFiumLibrary.init())).loadDocument(bytes);
  const [pages, text] = [pdf.getPageCount(), pdf.getPage(0).getText().replaceAll('\r\n', '')];
  pdf.destroy();
  const search = new Search(120_000);
  await searchPdf(bytes, nodeMedia, search);
  return { pages, text, codes: [...search.codes] };
}
