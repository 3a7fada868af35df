/** An issuer's SVG, made safe to publish and to draw. */
import { readHeader, refuseIfVast, type Frame } from './raster.ts';
import { sanitiseSvg } from './sanitise.ts';
import { squareSvg } from './square.ts';
import { EMBEDDED_RASTER } from './svg-allow-list.ts';
import type { SvgElement } from './svg-tree.ts';

function embeddedPictures({ attributes, children }: SvgElement): string[] {
  const own = [attributes.href, attributes['xlink:href']].flatMap((link) =>
    link && EMBEDDED_RASTER.test(link) ? link.slice(link.indexOf(',') + 1) : [],
  );
  return [...own, ...children.flatMap((child) => (typeof child === 'string' ? [] : embeddedPictures(child)))];
}

export async function readVector(bytes: Uint8Array, frame: Frame): Promise<string> {
  const svg = sanitiseSvg(bytes);
  // The drawing is made at `size` whatever size it states, but a picture inside it is decoded whole.
  for (const picture of embeddedPictures(svg)) {
    // One that cannot be read is left blank, as in a browser.
    const header = await readHeader(Buffer.from(picture, 'base64')).catch(() => undefined);
    if (header) refuseIfVast(header);
  }
  return squareSvg(svg, frame);
}
