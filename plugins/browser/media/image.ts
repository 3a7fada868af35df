import { toGrey, type Picture, type Size } from '../../verify/pixels.ts';
import { drawOnWhite } from '../canvas.ts';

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
  const context = drawOnWhite(source, size, maxSide);
  const { width, height } = context.canvas;
  return toGrey(context.getImageData(0, 0, width, height));
}
