/** Answers each message with the next page. A page's own policy forbids WebAssembly, but does not bind a worker. */
import { drawPages } from '../../verify/inputs/qr/pdfium.ts';

let pages: ReturnType<typeof drawPages> | undefined;

async function answer({ data }: MessageEvent<Uint8Array>): Promise<void> {
  pages ??= drawPages(await (await fetch('pdfium.wasm')).arrayBuffer(), data);
  postMessage((await pages.next()).value);
}

// A rejection alone would never reach the page.
addEventListener('message', (event: MessageEvent<Uint8Array>) => void answer(event).catch(reportError));
