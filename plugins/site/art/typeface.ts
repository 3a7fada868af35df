/** Sets text as outlines from the Inter files in the package, so that no machine's own fonts reach the output. */
import { readFileSync } from 'node:fs';
import type { Font } from 'fontkit';
import { memoize, once } from '../../formats/memoize.ts';
import { packageFolder } from '../../storage/index.ts';

interface Frame {
  width: number;
  /** From the top of the first line's capitals to the last line's baseline. */
  height: number;
  largest: number;
  smallest: number;
  /** From baseline to baseline, as a multiple of the size. */
  leading: number;
}

export interface Fitted {
  lines: string[];
  size: number;
  height: number;
}

/** The height of Inter's capitals, as a share of the size. */
export const CAP_HEIGHT = 0.727;
const SUBSETS = ['latin', 'latin-ext', 'vietnamese', 'cyrillic', 'cyrillic-ext', 'greek', 'greek-ext'];

async function openInter(): Promise<Typeface> {
  // These alphabets need none of fontkit's special shapers, which are slow to load.
  const [{ create, registerFormat }, { WOFFFont }] = await Promise.all([
    import('fontkit/core'),
    import('fontkit/formats/WOFFFont'),
  ]);
  // WOFF unpacks table by table, so asking a subset for a letter that it lacks is cheap. WOFF2 unpacks whole.
  registerFormat(WOFFFont);
  const file = (subset: string) => packageFolder(`dist/fonts/inter-${subset}-700-normal.woff`);
  return new Typeface(memoize((subset: string) => create(readFileSync(file(subset))) as Font));
}

export const loadTypeface = once(openInter);

export class Typeface {
  readonly #open: (subset: string) => Font;

  constructor(open: (subset: string) => Font) {
    this.#open = open;
  }

  /** Ask first: the other methods leave out characters that the font lacks. */
  canDraw(text: string): boolean {
    return Array.from(tidy(text)).every((character) => this.#fontFor(character));
  }

  measure(text: string, size: number): number {
    return (
      this.#runs(text).reduce((sum, { font, run }) => sum + run.advanceWidth / font.unitsPerEm, 0) * size
    );
  }

  /** The largest size at which the text fits, in lines of even length; undefined where even the smallest is too big. */
  fit(text: string, frame: Frame): Fitted | undefined {
    const words = this.#words(text);
    for (let size = frame.largest; size >= frame.smallest; size--) {
      let lines = breakLines(words, frame.width / size);
      const height = size * (CAP_HEIGHT + (lines.length - 1) * frame.leading);
      if (height > frame.height || lines.some((line) => line.width * size > frame.width)) continue;
      for (let width = frame.width; width > frame.width / 2; width *= 0.96) {
        const narrower = breakLines(words, width / size);
        if (narrower.length === lines.length) lines = narrower;
      }
      return { lines: lines.map((line) => line.text.trim()), size, height };
    }
    return undefined;
  }

  /** SVG path data for one line, whose baseline starts at `x`, `y`. */
  outline(text: string, size: number, x: number, y: number): string {
    let path = '';
    for (const { font, run } of this.#runs(text)) {
      const scale = size / font.unitsPerEm;
      run.positions.forEach(({ xAdvance, xOffset, yOffset }, at) => {
        const glyph = run.glyphs[at]?.path;
        path += glyph?.transform(scale, 0, 0, -scale, x + xOffset * scale, y - yOffset * scale).toSVG() ?? '';
        x += xAdvance * scale;
      });
    }
    return path;
  }

  /** A line may break at spaces and after hyphens. */
  #words(text: string): Word[] {
    const space = this.measure(' ', 1);
    return tidy(text)
      .trim()
      .split(/(?<= )|(?<=\p{L}{2}[-/])(?=\p{L}{2})/u)
      .map((word) => ({
        text: word,
        width: this.measure(word.trim(), 1),
        gap: word.endsWith(' ') ? space : 0,
      }));
  }

  /** Each subset is a file of its own, so a line is laid out in stretches that share one. */
  #runs(text: string) {
    const stretches: { font: Font; text: string }[] = [];
    for (const character of tidy(text)) {
      const [font, last] = [this.#fontFor(character), stretches.at(-1)];
      if (last && last.font === font) last.text += character;
      else if (font) stretches.push({ font, text: character });
    }
    return stretches.map((stretch) => ({ font: stretch.font, run: stretch.font.layout(stretch.text) }));
  }

  #fontFor(character: string): Font | undefined {
    const codePoint = character.codePointAt(0) ?? 0;
    const subset = SUBSETS.find((each) => this.#open(each).hasGlyphForCodePoint(codePoint));
    return subset === undefined ? undefined : this.#open(subset);
  }
}

/** Widths are at size 1. */
interface Word {
  text: string;
  width: number;
  gap: number;
}

function breakLines(words: Word[], width: number): Word[] {
  const lines: Word[] = [];
  for (const word of words) {
    const line = lines.at(-1);
    const joined = line ? line.width + line.gap + word.width : Infinity;
    if (line && joined <= width)
      Object.assign(line, { text: line.text + word.text, width: joined, gap: word.gap });
    else lines.push({ ...word });
  }
  return lines;
}

function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ');
}
