// PDFium, which draws a PDF's pages. Its package holds the engine twice and its script six times, so one copy is
// shipped: the one that every site gets, which Node reads too.
import { readFileSync } from 'node:fs';
import { compile, write } from './dist.js';

const PACKAGE = 'node_modules/@hyzyla/pdfium';
const FOLDER = 'dist/public/scripts/pdf';

export async function compilePdfReader() {
  write(`${FOLDER}/pdfium.wasm`, readFileSync(`${PACKAGE}/dist/pdfium.wasm`));
  const engine =
    'pdfium.wasm is PDFium, under the licences at https://pdfium.googlesource.com/pdfium/+/main/LICENSE';
  write(
    `${FOLDER}/LICENSE.txt`,
    `${engine}\nworker.js holds @hyzyla/pdfium:\n\n${readFileSync(`${PACKAGE}/LICENSE.md`)}`,
  );
  const bundle = (platform, entry, outfile) =>
    compile({ platform, entryPoints: [entry], outfile, bundle: true, minify: true, target: 'es2022' });
  await Promise.all([
    bundle('browser', 'plugins/browser/media/pdf-worker.ts', `${FOLDER}/worker.js`),
    bundle('node', 'plugins/verify/node/pdf-worker.ts', 'dist/precompiled/pdf-worker.js'),
  ]);
}
