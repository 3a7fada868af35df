/** Finds every code in a picture: looks at it in many ways, and blanks out each code that it reads. */
import { findingOf, type Finding, type FindingArguments } from '../../finding.ts';
import { decode } from './decode.ts';
import { qrLimits } from './limits.ts';
import { blankOut, crop, isFlat, resize, sharpen, type Picture, type Point, type Region } from './picture.ts';

/** Why a file was not searched to its end. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(...args: FindingArguments) {
    const finding = findingOf(...args);
    super(finding.code);
    this.finding = finding;
  }
}

export const tooManyPixels = (): Refusal =>
  new Refusal('qr.too-many-pixels', { limit: qrLimits.maxPixels / 1e6 });

export const outOfTime = (): Refusal => new Refusal('qr.out-of-time', { limit: qrLimits.maxSeconds });

interface View {
  region: Region;
  scale: number;
  /** The reach of sharpening, in pixels of the scaled view. */
  sharpness?: number;
}

const effort = 8;
/** The same code may be printed many times, as on a sheet of lanyard cards. */
const maxCopiesInView = 64;

/** The search of one file, which may have many pages. */
export class Search {
  readonly codes = new Set<string>();
  readonly deadline: number;

  constructor(milliseconds = qrLimits.maxSeconds * 1000) {
    this.deadline = performance.now() + milliseconds;
  }

  /** Paints over each code that it finds, so the picture is changed. */
  async through(picture: Picture): Promise<void> {
    const found: { text: string; top: number; bottom: number; left: number }[] = [];
    const look = async (view: View): Promise<Point[] | undefined> => {
      for (let copies = 0; copies < maxCopiesInView; copies++) {
        await this.#pause();
        const { text, corners } = lookAt(picture, view) ?? {};
        if (text === undefined || !corners) return corners;
        const { x, y, height } = around(corners, 0, picture);
        found.push({ text, top: y, bottom: y + height, left: x });
        if (new Set([...this.codes, ...found.map((code) => code.text)]).size > qrLimits.maxCodes)
          throw new Refusal('qr.too-many-codes', { limit: qrLimits.maxCodes });
        blankOut(picture, corners);
      }
      return undefined;
    };

    const tried: Region[] = [];
    for (const view of viewsOf(picture)) {
      if (isFlat(picture, view.region)) continue;
      const unread = await look(view);
      const region = unread && around(unread, 0.25, picture);
      if (!region || tried.some((earlier) => isMuchTheSame(earlier, region))) continue;
      tried.push(region);
      for (const closeUp of closeUpsOf(region)) await look(closeUp);
    }
    // In reading order, so that "code 2" can be found on the paper.
    found.sort((a, b) => (a.bottom < b.top || b.bottom < a.top ? a.top - b.top : a.left - b.left));
    for (const { text } of found) this.codes.add(text);
  }

  /** Lets a page redraw. A timer would do so too, but crawls in a tab that is out of sight. */
  async #pause(): Promise<void> {
    if (performance.now() >= this.deadline) throw outOfTime();
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
    port1.close();
  }
}

function lookAt(picture: Picture, { region, scale, sharpness }: View) {
  const scaled = resize(crop(picture, region), scale);
  const detection = decode(sharpness ? sharpen(scaled, sharpness) : scaled, effort);
  const inPicture = ({ x, y }: Point) => ({ x: region.x + x / scale, y: region.y + y / scale });
  return detection && { ...detection, corners: detection.corners.map(inPicture) };
}

/** The whole, and then overlapping tiles, in which a code has fewer neighbours to be confused with. */
function* viewsOf({ width, height }: Picture): Generator<View> {
  const whole = { x: 0, y: 0, width, height };
  const side = Math.max(width, height);
  yield { region: whole, scale: 1 };
  // The decoder halves the picture by itself, so these fall between its own scales.
  yield { region: whole, scale: side > 1200 ? 0.7 : 1.4, sharpness: 2 };
  yield { region: whole, scale: side > 2400 ? 0.4 : 0.8, sharpness: 3 };
  if (side <= 800) yield { region: whole, scale: 3 };
  for (const parts of [2, 4]) {
    const tile = Math.ceil(side / parts);
    if (tile < 100) return;
    for (const y of startsOf(height, tile)) {
      for (const x of startsOf(width, tile)) {
        const region = { x, y, width: Math.min(tile, width), height: Math.min(tile, height) };
        yield { region, scale: 1 };
      }
    }
  }
}

function startsOf(length: number, tile: number): number[] {
  const steps = Math.ceil((length - tile) / (tile / 2));
  if (steps <= 0) return [0];
  return Array.from({ length: steps + 1 }, (_, step) => Math.floor((step * (length - tile)) / steps));
}

/** For a place that looked like a code: a blurred or dense one often reads at another size, or sharpened. */
function closeUpsOf(region: Region): View[] {
  const side = Math.max(region.width, region.height);
  return [
    { region, scale: 900 / side, sharpness: 3 },
    { region, scale: 700 / side },
    { region, scale: 600 / side, sharpness: 3 },
    { region, scale: 1100 / side, sharpness: 6 },
  ];
}

/** The box around the corners, with a margin as a share of its size, as far as it lies in the picture. */
function around(corners: Point[], margin: number, picture: Picture): Region {
  const span = (axis: keyof Point, size: number) => {
    const values = corners.map((corner) => corner[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const start = Math.max(0, Math.min(size - 1, Math.floor(low - (high - low) * margin) || 0));
    const end = Math.min(size, Math.ceil(high + (high - low) * margin) || 0);
    return [start, Math.max(1, end - start)] as const;
  };
  const [x, width] = span('x', picture.width);
  const [y, height] = span('y', picture.height);
  return { x, y, width, height };
}

function isMuchTheSame(a: Region, b: Region): boolean {
  const slack = Math.max(a.width, a.height) / 10;
  return (['x', 'y', 'width', 'height'] as const).every((key) => Math.abs(a[key] - b[key]) < slack);
}
