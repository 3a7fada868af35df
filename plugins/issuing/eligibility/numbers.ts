/** Reads a score as people and programs write it, and never guesses between a decimal and a thousands mark. */
import type { Cell } from '../tables/files/index.ts';

/** A cell, wherever it stood. */
export type Written = Pick<Cell, 'text' | 'stored'>;

/** `1,234` has two readings; what is no number has none. */
function readings(text: string): number[] {
  // A spreadsheet's scientific format.
  if (/^-?\d[.,]\d+E[+-]\d\d$/i.test(text)) return [Number(text.replace(',', '.'))];
  const [, sign, digits] = /^([+−-]?)([\d.,' ’]*\d)$/.exec(text) ?? [];
  if (digits === undefined) return [];
  const found: string[] = [];
  if (/^\d*[.,]?\d+$/.test(digits)) found.push(digits.replace(',', '.'));
  const [, whole, mark = '', point, fraction = '0'] =
    /^([1-9]\d{0,2}([.,' ’])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(digits) ?? [];
  if (whole !== undefined && point !== mark) found.push(`${whole.replaceAll(mark, '')}.${fraction}`);
  return found.map((number) => Number(number) * (sign === '' || sign === '+' ? 1 : -1));
}

const withoutUnit = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replace(/ ?(%|pts?\.?|points?|puntos?|punkte?)$/i, '');

export interface Score {
  /** Two where the mark may be a decimal or a thousands mark, none where this is no number. */
  values: number[];
  /** The 20 of `17/20`. */
  outOf?: number;
}

/** `column` is every grade of one item: a mark that is a decimal one there settles the doubtful cells. */
export function decimalMarkIn(column: Written[]): string | undefined {
  const marks = new Set(
    column
      .filter(({ stored }) => !stored)
      .map(({ text }) => withoutUnit(text))
      .filter((text) => readings(text).length === 1)
      .flatMap((text) => /([.,])(\d\d?|\d{4,})$/.exec(text)?.[1] ?? []),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

export function scoreReader(column: Written[], mark = decimalMarkIn(column)): (cell: Written) => Score {
  function read(text: string): number[] {
    const values = readings(text);
    return mark !== undefined && text.includes(mark) ? values.slice(0, 1) : values;
  }
  return ({ text, stored }) => {
    // A spreadsheet shows 15 digits, and 0.57 × 100 is a hair short of 57.
    if (stored)
      return { values: [Number((Number(text) * (stored === 'percentage' ? 100 : 1)).toPrecision(15))] };
    const [score = '', scale, ...more] = withoutUnit(text).split(/ ?\/ ?| (?:out of|sur|de|von) /i);
    if (scale === undefined) return { values: read(score) };
    const [values, [outOf]] = [read(score), read(scale)];
    const isFraction = more.length === 0 && outOf !== undefined && values.every((value) => value <= outOf);
    return isFraction ? { values, outOf } : { values: [] };
  };
}
