/** Shapes as points, for what follows or measures them. */
import svgpath from 'svgpath';
import type { Styled } from './cascade.ts';
import { pixels } from './css.ts';

export type Point = [x: number, y: number];
export type Box = [x: number, y: number, width: number, height: number];

const STEPS_PER_CURVE = 64;

function pathData({ name, own }: Styled): string | undefined {
  const [x = 0, y = 0, width = 0, height = 0, cx = 0, cy = 0, rx = 0, ry = 0] = [
    ...[own.x, own.y, own.width, own.height],
    ...[own.cx, own.cy, own.r ?? own.rx, own.r ?? own.ry],
  ].map((length) => pixels(length ?? '0'));
  if (name === 'path') return own.d ?? '';
  if (name === 'rect' || name === 'image') return `M${x} ${y}h${width}v${height}h${-width}z`;
  if (name === 'circle' || name === 'ellipse')
    return `M${cx + rx} ${cy}a${rx} ${ry} 0 0 1 ${-2 * rx} 0a${rx} ${ry} 0 0 1 ${2 * rx} 0`;
  if (name === 'line') return `M${own.x1 ?? 0} ${own.y1 ?? 0} ${own.x2 ?? 0} ${own.y2 ?? 0}`;
  return name.startsWith('poly') ? `M${own.points ?? ''}` : undefined;
}

/** De Casteljau's construction. */
function onCurve(points: Point[], t: number): Point {
  const nearer = points.slice(1).map(([x, y], at): Point => {
    const [fromX, fromY] = points[at] ?? [x, y];
    return [fromX + (x - fromX) * t, fromY + (y - fromY) * t];
  });
  return nearer.length > 0 ? onCurve(nearer, t) : (points[0] ?? [0, 0]);
}

/** One line of points for each subpath. */
export function flatten(data: string, transform = ''): Point[][] {
  const lines: Point[][] = [];
  const path = svgpath(data).unarc().unshort().transform(transform).abs();
  path.iterate(([command, ...numbers], _index, x, y) => {
    const values = command === 'H' ? [...numbers, y] : command === 'V' ? [x, ...numbers] : numbers;
    const points = values.flatMap((value, at): Point[] => (at % 2 ? [[values[at - 1] ?? 0, value]] : []));
    const line = lines.at(-1);
    if (command === 'M' || !line) lines.push(points);
    else if (points.length <= 1) line.push(points[0] ?? line[0] ?? [x, y]);
    else
      for (let step = 1; step <= STEPS_PER_CURVE; step++)
        line.push(onCurve([[x, y], ...points], step / STEPS_PER_CURVE));
  });
  return lines;
}

export function boxAround(points: Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return [left, top, right - left, bottom - top];
}

/** The box around a shape or a group of shapes; undefined where it holds something else, such as `use`. */
export function boundingBox(element: Styled): Box | undefined {
  const pointsOf = (one: Styled | string, transform: string): Point[] => {
    if (typeof one === 'string' || /^(title|desc|defs)$/.test(one.name)) return [];
    const within = one === element ? '' : `${transform} ${one.own.transform ?? ''}`;
    if (one.name === 'g') return one.children.flatMap((child) => pointsOf(child, within));
    const data = pathData(one);
    return data === undefined || data.includes('NaN') ? [[NaN, NaN]] : flatten(data, within).flat();
  };
  const box = boxAround(pointsOf(element, ''));
  return box.every(Number.isFinite) ? box : undefined;
}

export function lengthOf(shape: Styled): number {
  return new Track(flatten(pathData(shape) ?? '')).length;
}

/** A path, measured along its length. */
export class Track {
  readonly #steps: { from: Point; angle: number; start: number }[] = [];
  readonly length: number = 0;

  constructor(lines: Point[][]) {
    for (const line of lines) {
      for (const [at, [x, y]] of line.entries()) {
        const from = line[at - 1] ?? [x, y];
        const [dx, dy] = [x - from[0], y - from[1]];
        if (dx || dy) this.#steps.push({ from, angle: Math.atan2(dy, dx), start: this.length });
        this.length += Math.hypot(dx, dy);
      }
    }
  }

  /** Undefined beyond either end. */
  at(distance: number): { x: number; y: number; angle: number } | undefined {
    const step = this.#steps.findLast(({ start }) => start <= distance);
    if (!step || distance > this.length) return undefined;
    const { from, angle, start } = step;
    const along = distance - start;
    return { x: from[0] + along * Math.cos(angle), y: from[1] + along * Math.sin(angle), angle };
  }
}
