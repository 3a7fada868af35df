/** The pages' words, from `strings/` in `templates/studio/` and `templates/service/`. */
import { memoize } from '../../formats/memoize.ts';
import { createLocale, loadStrings, type Locale } from '../../site/pages/index.ts';
import { packageFolder } from '../../storage/index.ts';

const FOLDERS = [packageFolder('templates/studio'), packageFolder('templates/service')];

const localeFor = memoize((language: string) => createLocale(language, loadStrings(FOLDERS, language)));

export const locale = localeFor('en');

export function optionalText(
  key: string,
  values?: Record<string, unknown>,
  words = locale,
): string | undefined {
  const text = words.t(key, values);
  return text === key ? undefined : text;
}

/** What earners see has translations, and the rest is English. A missing text is a fault, so tests find it. */
export function wordsIn(language = 'en'): Locale {
  const words = localeFor(language);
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
export const { t } = wordsIn();
