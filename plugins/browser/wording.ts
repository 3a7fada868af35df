import { isObject } from '../formats/json.ts';
import { english, fill, type Message, type Params } from '../verify/messages/index.ts';

/** The interface's words and dates, in the page's language. */
export interface Wording {
  text: (key: string, params?: Params) => string;
  /** The string `checks.<code>` if there is one, else the verifier's English. */
  finding: (finding: Message) => string;
  date: (iso: string) => string;
}

/** `timeZone` is the issuer's, so that a date reads as it does on the award's own page. */
export function createWording(strings: unknown, language: string, timeZone = 'UTC'): Wording {
  const texts = new Map(flatten(strings, []));
  // Without a second choice, Intl would fall back on the reader's locale.
  const locales = [language || 'en', 'en'];
  const dates = new Intl.DateTimeFormat(locales, { dateStyle: 'long', timeZone });
  const numbers = new Intl.NumberFormat(locales, { useGrouping: false });
  const date = (iso: string) => dates.format(new Date(iso));

  const say = (sentence: string, params: Params): string =>
    fill(sentence, params, (value) => {
      if (typeof value === 'object') return finding(value);
      if (typeof value === 'number') return numbers.format(value);
      return rightToLeft.test(sentence + value) ? isolate(value) : value;
    });
  const finding = ({ code, params }: Message) =>
    say(texts.get(`checks.${code}`) ?? english[code], {
      ...params,
      ...(typeof params.date === 'string' && { date: date(params.date) }),
    });

  return { date, finding, text: (key, params = {}) => say(texts.get(key) ?? key, params) };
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
