/** How one language words and lays out a page. */
import { memoize } from '../../formats/memoize.ts';
import type { Strings } from './strings.ts';

export type Translate = (key: string, values?: Record<string, unknown>) => string;

export interface Locale {
  language: string;
  direction: 'ltr' | 'rtl';
  strings: Strings;
  /** Fills in `{placeholders}`; `count` chooses among plural forms. An unknown key shows as itself. */
  t: Translate;
  /** `2026-05-04` as `May 4, 2026`. */
  formatDay: (day: string) => string;
  formatNumber: (value: number) => string;
  /** `0.25` as `25%`. Neither a few nor nearly all are rounded to none or all. */
  formatShare: (share: number) => string;
}

const rightToLeftScripts = new Set(['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']);

function find(strings: Strings, key: string): string | Strings {
  let found: string | Strings | undefined = strings;
  for (const part of key.split('.')) found = typeof found === 'object' ? found[part] : undefined;
  return found ?? key;
}

export function createLocale(language: string, strings: Strings): Locale {
  // Without a second choice, Intl would fall back on the machine's locale.
  const locales = [language, 'en'];
  const plurals = new Intl.PluralRules(locales);
  const numbers = new Intl.NumberFormat(locales, { maximumFractionDigits: 6 });
  const dates = new Intl.DateTimeFormat(locales, { dateStyle: 'long', timeZone: 'UTC' });
  // Intl and key lookups are too slow to repeat for each of many thousand pages.
  const lookUp = memoize((key: string) => find(strings, key));

  const t: Translate = (key, values) => {
    const entry = lookUp(key);
    const text =
      typeof entry === 'string' ? entry : (entry[plurals.select(Number(values?.count))] ?? entry.other);
    if (typeof text !== 'string') return key;
    if (!values) return text;
    return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name];
      if (typeof value === 'number') return numbers.format(value);
      return typeof value === 'string' ? value : placeholder;
    });
  };

  return {
    language,
    direction: rightToLeftScripts.has(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr',
    strings,
    t,
    formatDay: memoize((day: string) => dates.format(new Date(`${day}T00:00:00Z`))),
    formatNumber: (value) => numbers.format(value),
    formatShare: (share) =>
      new Intl.NumberFormat(locales, {
        style: 'percent',
        maximumSignificantDigits: share < 0.1 ? 1 : 2,
      }).format(share < 1 ? Math.min(share, 0.99) : 1),
  };
}
