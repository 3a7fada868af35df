import { nodeMedia } from '../../plugins/verify/node/media.ts';
import { searchPdf } from '../../plugins/verify/inputs/qr/pdf.ts';
import { Search } from '../../plugins/verify/inputs/qr/search.ts';

/** How many pages a PDF has, the text of the first, and its QR codes in reading order. */
export async function readPdf(bytes) {
  const getDocument = await nodeMedia.loadPdfReader();
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const { items } = await (await pdf.getPage(1)).getTextContent();
  const pages = pdf.numPages;
  await pdf.destroy();
  const search = new Search(120_000);
  await searchPdf(bytes, nodeMedia, search);
  return { pages, text: items.map(({ str }) => str).join(''), codes: [...search.codes] };
}
