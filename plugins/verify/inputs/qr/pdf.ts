/** A PDF's pages are drawn, so that a code is found whether it is a picture, shapes or a scan. */
import type { PDFDocumentProxy } from 'pdfjs-dist/types/src/display/api.js';
import { qrLimits } from './limits.ts';
import type { Media } from './media.ts';
import { toGrey, type Picture } from './picture.ts';
import { outOfTime, Refusal, tooManyPixels } from './refusal.ts';
import type { Search } from './search.ts';

/** In Node only pdf.js's own canvas will do: that of a second copy of its canvas library draws wrongly. */
interface CanvasFactory {
  create: (width: number, height: number) => { canvas: HTMLCanvasElement; context: CanvasRenderingContext2D };
}

/** About 250 dots an inch on A4, and more on a card. */
const pageSide = 2900;

export async function searchPdf(bytes: Uint8Array, media: Media, search: Search): Promise<void> {
  if (hasHugePicture(bytes)) throw tooManyPixels();
  const getDocument = await media.loadPdfReader();
  const task = getDocument({
    // A copy, as pdf.js takes the buffer away.
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    maxImageSize: qrLimits.maxPixels,
    verbosity: 0,
  });
  try {
    const pdf = await inTime(task.promise, search);
    if (pdf.numPages > qrLimits.maxPages)
      throw new Refusal('qr.too-many-pages', { limit: qrLimits.maxPages });
    for (let number = 1; number <= pdf.numPages; number++) {
      await search.through(await inTime(draw(pdf, number), search));
    }
  } finally {
    await task.destroy();
  }
}

/** pdf.js enforces the cap by leaving the picture out in silence. A stream's dictionary is never compressed. */
function hasHugePicture(bytes: Uint8Array): boolean {
  const objects = new TextDecoder('latin1').decode(bytes).split('endobj');
  return objects.some((object) => {
    const [dictionary = ''] = object.split('stream', 1);
    const [width, height] = [/\/Width\s+(\d+)\s*[/>]/, /\/Height\s+(\d+)\s*[/>]/].map(
      (key) => key.exec(dictionary)?.[1],
    );
    return Number(width) * Number(height) > qrLimits.maxPixels;
  });
}

async function draw(pdf: PDFDocumentProxy, number: number): Promise<Picture> {
  const page = await pdf.getPage(number);
  const size = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Math.min(8, pageSide / Math.max(size.width, size.height)) });
  const [width, height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
  const { canvas, context } = (pdf.canvasFactory as CanvasFactory).create(width, height);
  // Drawing for the screen waits for animation frames, which a tab that is out of sight does not get.
  await page.render({ canvas, viewport, intent: 'print' }).promise;
  page.cleanup();
  return toGrey(context.getImageData(0, 0, width, height));
}

/** Waits for pdf.js until the deadline, and puts its errors in our words. */
async function inTime<Result>(work: Promise<Result>, { deadline }: Search): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(outOfTime()), Math.max(0, deadline - performance.now()));
  });
  try {
    return await Promise.race([work, late]);
  } catch (error) {
    throw refusalFor(error) ?? error;
  } finally {
    clearTimeout(timer);
  }
}

function refusalFor(error: unknown): Refusal | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.name === 'PasswordException') return new Refusal('qr.pdf-locked');
  const isDamage = ['InvalidPDFException', 'UnknownErrorException'].includes(error.name);
  return isDamage ? new Refusal('qr.pdf-damaged') : undefined;
}
