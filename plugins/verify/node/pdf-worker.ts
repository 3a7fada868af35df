/** Answers each message with the next page. scripts/pdf.js bundles it, so that PDFium is installed only once. */
import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { drawPages } from '../inputs/qr/pdfium.ts';

const wasm = readFileSync(new URL('../public/scripts/pdf/pdfium.wasm', import.meta.url));
const pages = drawPages(new Uint8Array(wasm).buffer, workerData as Uint8Array);

parentPort?.on('message', () => void pages.next().then(({ value }) => parentPort?.postMessage(value)));
