/** For a page that supplies the pixels, from a file or the camera. */
export { decode } from './inputs/qr/decode.ts';
export type { Media, PdfPage, PdfWorker, Picture, Size } from './inputs/qr/picture.ts';
export { sharpen, toGrey } from './inputs/qr/picture.ts';
