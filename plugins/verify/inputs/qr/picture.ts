/** Grey pixels: how a file becomes them, and the few things done to them to make a code legible. */

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Region = Point & Size;

/** One byte of brightness for each pixel, row by row. */
export interface Picture extends Size {
  data: Uint8Array;
}

/** From a canvas's RGBA, which must be opaque. */
export function toGrey({ width, height, data: rgba }: Size & { data: Uint8ClampedArray }): Picture {
  const data = new Uint8Array(width * height);
  for (let to = 0, from = 0; to < data.length; to++, from += 4) {
    data[to] = (77 * (rgba[from] ?? 0) + 150 * (rgba[from + 1] ?? 0) + 29 * (rgba[from + 2] ?? 0)) >> 8;
  }
  return { width, height, data };
}

export function crop(picture: Picture, { x, y, width, height }: Region): Picture {
  const data = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * picture.width + x;
    data.set(picture.data.subarray(start, start + width), row * width);
  }
  return { width, height, data };
}

/** Whether a region is all of one shade, as most of a page is. Every code is taller than the rows left out. */
export function isFlat({ width: stride, data }: Picture, { x, y, width, height }: Region): boolean {
  const shade = data[y * stride + x] ?? 0;
  for (let row = y; row < y + height; row += 8) {
    for (let at = row * stride + x; at < row * stride + x + width; at++) {
      if (Math.abs((data[at] ?? 0) - shade) > 8) return false;
    }
  }
  return true;
}

/** Bilinear, which is good down to half the size. */
export function resize(picture: Picture, scale: number): Picture {
  if (scale === 1) return picture;
  if (scale < 0.5) return resize(resize(picture, 0.5), scale * 2);
  const { data: source, width: stride } = picture;
  const width = Math.max(1, Math.floor(stride * scale));
  const height = Math.max(1, Math.floor(picture.height * scale));
  const place = (at: number, size: number) => Math.max(0, Math.min((at + 0.5) / scale - 0.5, size - 1.001));
  const columns = Float32Array.from({ length: width }, (_, x) => place(x, stride));
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = place(y, picture.height);
    const down = row % 1;
    const start = Math.floor(row) * stride;
    for (let x = 0; x < width; x++) {
      const column = columns[x] ?? 0;
      const across = column - (column | 0);
      const at = start + (column | 0);
      const upper = (source[at] ?? 0) * (1 - across) + (source[at + 1] ?? 0) * across;
      const lower = (source[at + stride] ?? 0) * (1 - across) + (source[at + stride + 1] ?? 0) * across;
      data[y * width + x] = upper * (1 - down) + lower * down + 0.5;
    }
  }
  return { width, height, data };
}

/** An unsharp mask: each pixel moves away from the mean of four that lie `reach` pixels off. */
export function sharpen({ width, height, data: source }: Picture, reach: number): Picture {
  const data = new Uint8ClampedArray(source);
  const rows = reach * width;
  for (let y = reach; y < height - reach; y++) {
    for (let at = y * width + reach; at < (y + 1) * width - reach; at++) {
      const beside = (source[at - reach] ?? 0) + (source[at + reach] ?? 0);
      const aboveAndBelow = (source[at - rows] ?? 0) + (source[at + rows] ?? 0);
      data[at] = 3 * (source[at] ?? 0) - (beside + aboveAndBelow) / 2;
    }
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}

/** Paints a convex shape mid-grey, in place. */
export function blankOut({ width, height, data }: Picture, corners: Point[]): void {
  for (let y = 0; y < height; y++) {
    const crossings = corners.flatMap((from, index) => {
      const to = corners[(index + 1) % corners.length] ?? from;
      return from.y <= y === to.y <= y ? [] : from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    });
    const left = Math.max(0, Math.floor(Math.min(...crossings)));
    const right = Math.min(width, Math.ceil(Math.max(...crossings)));
    if (left < right) data.fill(128, y * width + left, y * width + right);
  }
}

/** A page of a PDF, or why it cannot be drawn. */
export type PdfPage = Picture | 'qr.pdf-locked' | 'qr.pdf-damaged' | 'qr.too-many-pages';

/** A worker that runs pdfium.ts on one file. */
export interface PdfWorker {
  /** Resolves to undefined after the last page. */
  nextPage: () => Promise<PdfPage | undefined>;
  terminate: () => unknown;
}

/** What Node and a browser do differently on the way from a file to its pixels. */
export interface Media {
  /** Upright, on white, and no larger than `maxSide` either way. Resolves to undefined for a damaged file. */
  decodeImage: (bytes: Uint8Array, maxSide: number) => Promise<Picture | undefined>;
  openPdf?: (bytes: Uint8Array) => Promise<PdfWorker>;
  /** In place of `openPdf`: resolves to pdf.js's `getDocument`. */
  loadPdfReader?: () => Promise<unknown>;
}
