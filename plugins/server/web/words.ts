/** The pages' words, from `strings/` in `templates/studio/` and `templates/service/`. */
import { memoize, once } from '../../formats/memoize.ts';
import { createLocale, loadStrings, type Locale } from '../../site/pages/index.ts';
import { packageFolder } from '../../storage/index.ts';
import { served } from './served.ts';

const FOLDERS = [packageFolder('templates/studio'), packageFolder('templates/service')];

const localeFor = memoize((language: string) => createLocale(language, loadStrings(FOLDERS, language)));

export const locale = localeFor('en');

/** These replace the studio's words about publishing by hand, and about one's own computer. */
const servedLocale = once(() =>
  createLocale('en', loadStrings([packageFolder('templates/service/studio'), ...FOLDERS], 'en')),
);

const english = (): Locale => (served() ? servedLocale() : locale);

export function optionalText(
  key: string,
  values?: Record<string, unknown>,
  words = english(),
): string | undefined {
  const text = words.t(key, values);
  return text === key ? undefined : text;
}

/** What earners see has translations, and the rest is English. A missing text is a fault, so tests find it. */
export function wordsIn(language = 'en'): Locale {
  const words = language === 'en' ? english() : localeFor(language);
  return {
    ...words,
    t(key, values) {
      const text = optionalText(key, values, words);
      if (text === undefined) throw new Error(`The pages have no text for "${key}".`);
      return text;
    },
  };
}

/** In English. Fills in `{placeholders}`; `count` chooses among plural forms. */
export const t: Locale['t'] = (key, values) => wordsIn().t(key, values);
