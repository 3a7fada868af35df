import { rasterType } from '../../../formats/raster.ts';
import type { Size } from './picture.ts';

/** The size that a PNG, JPEG or WebP declares, without decoding it. Undefined if the header is damaged. */
export function declaredSize(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const type = rasterType(bytes);
  try {
    if (type === 'png') return { width: view.getUint32(16), height: view.getUint32(20) };
    return type === 'jpeg' ? jpegSize(view) : webpSize(view);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function jpegSize(view: DataView): Size {
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    const hasLength = marker > 0x01 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8);
    // Decoders step over padding and stray bytes, so the frame that they will find is the one to measure.
    if (view.getUint8(at) !== 0xff || !hasLength) at++;
    else if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    else at += 2 + view.getUint16(at + 2);
  }
}

/** The first chunk is "VP8 " (lossy), "VP8L" (lossless) or "VP8X" (extended). */
function webpSize(view: DataView): Size | undefined {
  const bits = (at: number, skip: number, count: number) =>
    (view.getUint32(at, true) >>> skip) & (2 ** count - 1);
  switch (String.fromCharCode(view.getUint8(15))) {
    case ' ':
      return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
    case 'L':
      return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
    case 'X':
      return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
    default:
      return undefined;
  }
}
