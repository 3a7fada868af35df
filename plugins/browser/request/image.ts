import { element } from '../element.ts';

const longestSide = 1600;

/** A JPEG as a `data:` URI. Only the pixels are redrawn, upright, so location and camera details stay behind. */
export async function redrawImage(file: File): Promise<string> {
  const source = await createImageBitmap(file);
  const scale = Math.min(1, longestSide / Math.max(source.width, source.height));
  const canvas = element('canvas', {});
  canvas.width = Math.max(1, Math.round(source.width * scale));
  canvas.height = Math.max(1, Math.round(source.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw images.');
  // JPEG would turn what is transparent black.
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  source.close();
  return canvas.toDataURL('image/jpeg', 0.85);
}
