/** Gives an SVG a canvas of our size without changing what it shows. */
import { element } from '../../../formats/xml.ts';
import { readHeader, refuseIfVast, type Frame } from '../raster.ts';
import { pixels } from './css.ts';
import type { Box } from './geometry.ts';
import { writeSvg, type SvgElement } from './tree.ts';

/** What percentages refer to. */
export interface Viewport {
  width: number;
  height: number;
}

export interface Page {
  viewBox: Box;
  /** The proportions in which it is shown. */
  size: Box;
  /** The colour that CSS puts behind the whole drawing. */
  background?: string;
}

export function framed(
  svg: SvgElement,
  { viewBox, size, background }: Page,
  { side, square }: Frame,
): string {
  const [, , wide, high] = size;
  const scale = side / Math.max(wide, high);
  const [width, height] = [wide * scale, high * scale];
  const canvas = square ? { width: side, height: side } : { width, height };
  const [x, y] = [(canvas.width - width) / 2, (canvas.height - height) / 2];

  const attributes: SvgElement['attributes'] = {
    ...svg.attributes,
    viewBox: viewBox.join(' '),
    overflow: 'hidden',
    ...asAttributes({ x, y, width, height }),
  };
  // A style outranks the attributes above.
  if (attributes.style)
    attributes.style = attributes.style.replace(/(?<![\w-])(width|height|overflow)\s*:[^;]*;?/gi, '');
  const drawing = { ...svg, attributes };
  if (wide === high && !background) return writeSvg(drawing);

  // A wider viewBox would reveal whatever the artist left beside the page; an inner `svg` clips it.
  const outer = { viewBox: `0 0 ${canvas.width} ${canvas.height}`, ...asAttributes(canvas) };
  if (!background) return writeSvg(element('svg', [drawing], outer));
  // `all` keeps the artist's style sheet off it, and would reset a `rect`'s size too.
  const [right, bottom] = [x + width, y + height];
  const points = [x, y, right, y, right, bottom, x, bottom].map((one) => one.toFixed(3)).join(' ');
  const paper = element('polygon', [], { points, style: `all:initial;fill:${background}` });
  return writeSvg(element('svg', [paper, drawing], { ...outer, style: 'background:none' }));
}

function asAttributes(numbers: Record<string, number>): SvgElement['attributes'] {
  return Object.fromEntries(
    Object.entries(numbers).map(([name, value]) => [name, String(Number(value.toFixed(3)))]),
  );
}

function asBox(values: number[]): Box | undefined {
  const isBox =
    values.length === 4 && values.every((value, at) => Number.isFinite(value) && (at < 2 || value > 0));
  return isBox ? (values as Box) : undefined;
}

export function statedSize({ attributes: { width, height } }: SvgElement): Box | undefined {
  return asBox([0, 0, ...[width, height].map((length) => pixels(length, { em: 16, rem: 16 }))]);
}

function statedViewBox(svg: SvgElement): Box | undefined {
  const numbers = (svg.attributes.viewBox ?? '').trim().split(/[\s,]+/);
  return asBox(numbers.map(Number)) ?? statedSize(svg);
}

/** Empty margins that `width` and `height` put around the viewBox are left out, so that the art fills its place. */
export async function pageOf(svg: SvgElement, background?: string): Promise<Page> {
  const viewBox = statedViewBox(svg) ?? (await measuredViewBox(svg));
  const isStretched = /none|slice/.test(svg.attributes.preserveAspectRatio ?? '');
  return { viewBox, size: (isStretched ? statedSize(svg) : undefined) ?? viewBox, background };
}

/** The extent of a drawing that states none. */
async function measuredViewBox(svg: SvgElement): Promise<Box> {
  const header = await readHeader(Buffer.from(writeSvg(svg)));
  refuseIfVast(header);
  return [0, 0, header.width, header.height];
}

export function viewportWithin(inner: SvgElement, outer: Viewport): Viewport {
  const box = inner.name === 'svg' || inner.name === 'symbol' ? statedViewBox(inner) : undefined;
  return box ? { width: box[2], height: box[3] } : outer;
}
