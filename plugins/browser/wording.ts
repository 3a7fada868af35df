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
  const dates = new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone });
  const date = (iso: string) => dates.format(new Date(iso));
  return {
    date,
    text: (key, params = {}) => fill(texts.get(key) ?? key, params),
    finding: ({ code, params }) =>
      fill(texts.get(`checks.${code}`) ?? english[code], {
        ...params,
        ...(typeof params.date === 'string' && { date: date(params.date) }),
      }),
  };
}

function flatten(value: unknown, path: string[]): [string, string][] {
  if (typeof value === 'string') return [[path.join('.'), value]];
  return isObject(value)
    ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, [...path, key]))
    : [];
}
