/** What the search of one file for QR codes may cost. */
export const qrLimits = {
  /** Of a picture, by its header, and of each picture in a PDF. */
  maxPixels: 64_000_000,
  maxPages: 20,
  /** Different codes in one file. */
  maxCodes: 10,
  maxSeconds: 60,
  /** A larger picture is scaled down to this before it is searched. */
  maxSide: 4096,
  /** A PDF's page is drawn this large: about 250 dots an inch on A4, and more on a card. */
  pageSide: 2900,
} as const;

/** In pixels, for a PDF's page of this size in points. */
export function drawingSize(width: number, height: number): Record<'scale' | 'width' | 'height', number> {
  const scale = Math.min(8, qrLimits.pageSide / Math.max(width, height));
  return { scale, width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}
