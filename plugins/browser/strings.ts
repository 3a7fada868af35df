import { isObject } from '../formats/json.ts';
import { fill, type Finding, type Param } from '../verify/finding.ts';

/** A page's string for a dotted key, with its placeholders filled. `fallback` defaults to the key. */
export type Strings = (key: string, params?: Finding['params'], fallback?: string) => string;

/** `wordFinding` is for values that are findings themselves. */
export function createStrings(
  strings: unknown,
  language: string,
  wordFinding = ({ code }: Finding): string => code,
): Strings {
  const texts = new Map(flatten(strings, []));
  // Without a second choice, Intl would fall back on the reader's locale.
  const numbers = new Intl.NumberFormat([language || 'en', 'en'], { useGrouping: false });
  return (key, params = {}, fallback = key) => {
    const sentence = texts.get(key) ?? fallback;
    return fill(sentence, params, (value: Param) => {
      if (typeof value === 'object') return wordFinding(value);
      if (typeof value === 'number') return numbers.format(value);
      return rightToLeft.test(sentence + value) ? isolate(value) : value;
    });
  };
}

/** Hebrew, Arabic, Syriac, Thaana, N'Ko and their neighbours, with the scripts beyond the basic plane. */
const rightToLeft = /[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** As `<bdi>` does: an address keeps its own direction, and its slashes stay where they were typed. */
function isolate(value: string): string {
  return `\u2068${value.replace(/[\u2066-\u2069]/g, '')}\u2069`;
}

function flatten(value: unknown, path: string[]): [string, string][] {
  if (typeof value === 'string') return [[path.join('.'), value]];
  return isObject(value)
    ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, [...path, key]))
    : [];
}
