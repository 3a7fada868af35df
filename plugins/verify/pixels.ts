/** For a page that supplies the pixels, from a file or the camera. */
export { decode } from './inputs/qr/decode.ts';
export type { Media, PdfPage, PdfWorker } from './inputs/qr/media.ts';
export { sharpen, toGrey, type Picture, type Size } from './inputs/qr/picture.ts';
