import { toGrey, type Picture, type Size } from '../../verify/pixels.ts';

export async function decodeImage(bytes: Uint8Array, maxSide: number): Promise<Picture | undefined> {
  // A bitmap comes upright, as the file's EXIF orientation has it.
  const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)])).catch(() => undefined);
  if (!bitmap) return undefined;
  try {
    return pictureOf(bitmap, bitmap, maxSide);
  } finally {
    bitmap.close();
  }
}

export function pictureOf(source: CanvasImageSource, size: Size, maxSide: number): Picture {
  const scale = Math.min(1, maxSide / Math.max(size.width, size.height));
  const width = Math.max(1, Math.round(size.width * scale));
  const height = Math.max(1, Math.round(size.height * scale));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, width, height);
  return toGrey(context.getImageData(0, 0, width, height));
}
