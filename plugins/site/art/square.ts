/** Gives an SVG a square canvas without changing what it shows. */
import { readHeader, refuseIfVast, type Frame } from './raster.ts';
import { writeSvg, type SvgElement } from './svg-tree.ts';

type ViewBox = [x: number, y: number, width: number, height: number];

const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

export async function squareSvg(svg: SvgElement, { side: size, square }: Frame): Promise<string> {
  const viewBox = statedViewBox(svg) ?? (await measuredViewBox(svg));
  const scale = size / Math.max(viewBox[2], viewBox[3]);
  const [width, height] = [viewBox[2] * scale, viewBox[3] * scale];
  const box = { x: (size - width) / 2, y: (size - height) / 2, width, height };

  const attributes: SvgElement['attributes'] = {
    ...svg.attributes,
    viewBox: viewBox.join(' '),
    overflow: 'hidden',
  };
  for (const [name, value] of Object.entries(box)) attributes[name] = String(Number(value.toFixed(3)));
  // A style outranks the attributes above.
  if (attributes.style)
    attributes.style = attributes.style.replace(/(?<![\w-])(width|height|overflow)\s*:[^;]*;?/gi, '');
  const drawing = { ...svg, attributes };
  if (!square || viewBox[2] === viewBox[3]) return writeSvg(drawing);

  // A wider viewBox would reveal whatever the artist left beside the page; an inner `svg` clips it.
  const canvas = { viewBox: `0 0 ${size} ${size}`, width: String(size), height: String(size) };
  return writeSvg({ name: 'svg', attributes: canvas, children: [drawing] });
}

function statedViewBox({ attributes }: SvgElement): ViewBox | undefined {
  const stated = (attributes.viewBox ?? '').trim().split(/[\s,]+/);
  return [stated.map(Number), [0, 0, pixels(attributes.width), pixels(attributes.height)]].find(
    (box): box is ViewBox =>
      box.length === 4 && box.every((value, at) => Number.isFinite(value) && (at < 2 || value > 0)),
  );
}

/** The extent of a drawing that states none. */
async function measuredViewBox(svg: SvgElement): Promise<ViewBox> {
  const header = await readHeader(Buffer.from(writeSvg(svg)));
  refuseIfVast(header);
  return [0, 0, header.width, header.height];
}

function pixels(length = ''): number {
  const [, number, unit = ''] = /^([\d.]+)([a-z]*)$/.exec(length.trim()) ?? [];
  return Number(number) * (PIXELS_PER[unit] ?? NaN);
}
