import { isObject } from '../formats/json.ts';
import { english, fill, type Finding } from '../verify/messages/index.ts';
import { siteOf, webAddress } from '../verify/web-address.ts';

/** The interface's words and dates, in the page's language. */
export interface Wording {
  text: (key: string, params?: Finding['params']) => string;
  /** The string `checks.<code>` if there is one, else the verifier's English. */
  finding: (finding: Finding) => string;
  /** The day as it is written, whatever the reader's zone. */
  date: (iso: string) => string;
  number: (value: number) => string;
  /** The words for a badge that `voucher` stands behind. */
  forIssuer: (voucher: string | undefined) => Wording;
}

export interface HomeSite {
  url: string;
  timeZone?: string;
}

/** A token's dates have no offset. Where the badge is this site's, its zone makes them read as on the award's page. */
export function createWording(
  strings: unknown,
  language: string,
  site?: HomeSite,
  timeZone = 'UTC',
): Wording {
  const texts = new Map(flatten(strings, []));
  // Without a second choice, Intl would fall back on the reader's locale.
  const locales = [language || 'en', 'en'];
  const numbers = new Intl.NumberFormat(locales, { useGrouping: false });
  const date = (iso: string) => {
    const [instant, zone] = iso.endsWith('Z') ? [iso, timeZone] : [iso.slice(0, 10), 'UTC'];
    return new Date(instant).toLocaleDateString(locales, { dateStyle: 'long', timeZone: zone });
  };
  const forIssuer = (voucher = '') => {
    const isOwn = webAddress(voucher) && siteOf(voucher) === site?.url;
    return createWording(strings, language, site, isOwn ? site?.timeZone : 'UTC');
  };

  const say = (sentence: string, params: Finding['params']): string =>
    fill(sentence, params, (value) => {
      if (typeof value === 'object') return finding(value);
      if (typeof value === 'number') return numbers.format(value);
      return rightToLeft.test(sentence + value) ? isolate(value) : value;
    });
  const finding = ({ code, params }: Finding) =>
    say(texts.get(`checks.${code}`) ?? english[code], {
      ...params,
      ...(typeof params.date === 'string' && { date: date(params.date) }),
    });

  const number = (value: number) => value.toLocaleString(locales, { maximumFractionDigits: 6 });
  return { date, number, finding, forIssuer, text: (key, params = {}) => say(texts.get(key) ?? key, params) };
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
