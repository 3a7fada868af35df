/** A PDF's pages are drawn, so that a code is found whether it is a picture, shapes or a scan. */
import { drawingSize, qrLimits } from './limits.ts';
import { toGrey, type Media, type PdfPage, type PdfWorker, type Size } from './picture.ts';
import { outOfTime, Refusal, tooManyPixels, type Search } from './search.ts';

export async function searchPdf(bytes: Uint8Array, media: Media, search: Search): Promise<void> {
  if (hasHugePicture(bytes)) throw tooManyPixels();
  const worker =
    media.openPdf && !media.loadPdfReader
      ? await media.openPdf(bytes)
      : openWithPdfJs(await media.loadPdfReader?.(), bytes);
  try {
    for (let page; (page = await inTime(worker.nextPage(), search));) {
      if (page === 'qr.too-many-pages') throw new Refusal(page, { limit: qrLimits.maxPages });
      if (typeof page === 'string') throw new Refusal(page);
      await search.through(page);
    }
  } finally {
    await worker.terminate();
  }
}

/** PDFium would leave out a picture that exhausts its memory in silence. A stream's dictionary is never compressed. */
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

function inTime<Result>(work: Promise<Result>, { deadline }: Search): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(outOfTime()), Math.max(0, deadline - performance.now()));
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

interface Document {
  numPages: number;
  canvasFactory: {
    create(width: number, height: number): { canvas: unknown; context: CanvasRenderingContext2D };
  };
  getPage(number: number): Promise<{
    getViewport(options: { scale: number }): Size;
    render(options: object): { promise: Promise<void> };
  }>;
}
type GetDocument = (options: object) => { promise: Promise<Document>; destroy(): unknown };

/** For a program that brings its own pdf.js, as `media.loadPdfReader`. We ship none. */
function openWithPdfJs(getDocument: unknown, bytes: Uint8Array): PdfWorker {
  // A copy, as pdf.js takes the buffer away.
  const task = (getDocument as GetDocument)({
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    disableFontFace: true,
    maxImageSize: qrLimits.maxPixels,
    verbosity: 0,
  });
  let number = 0;

  async function draw(): Promise<PdfPage | undefined> {
    const pdf = await task.promise;
    if (pdf.numPages > qrLimits.maxPages) return 'qr.too-many-pages';
    if (++number > pdf.numPages) return undefined;
    const page = await pdf.getPage(number);
    const size = page.getViewport({ scale: 1 });
    const { scale, width, height } = drawingSize(size.width, size.height);
    const { canvas, context } = pdf.canvasFactory.create(width, height);
    await page.render({ canvas, viewport: page.getViewport({ scale }), intent: 'print' }).promise;
    return toGrey(context.getImageData(0, 0, width, height));
  }

  const refusalFor = (error: unknown): PdfPage =>
    (error as Error).name === 'PasswordException' ? 'qr.pdf-locked' : 'qr.pdf-damaged';
  return { nextPage: () => draw().catch(refusalFor), terminate: () => task.destroy() };
}
