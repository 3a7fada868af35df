/** Which of a badge's related badges are the same badge in another language. */
import { numberedItems } from '../../../formats/html/markdown.ts';
import { imageBytes } from './art.ts';
import { draftOf, type Draft } from './draft.ts';
import type { Redact } from './earner.ts';
import type { BadgeFinder } from './find.ts';
import type { ImportServices } from './services.ts';

export interface Translation extends Draft {
  language: string;
}

async function haveOneImage(one: Draft, other: Draft, services: ImportServices): Promise<boolean> {
  if (!one.image || !other.image || one.image === other.image) return true;
  const [first, second] = await Promise.all([
    imageBytes(one.image, services),
    imageBytes(other.image, services),
  ]);
  return 'bytes' in first && 'bytes' in second && Buffer.compare(first.bytes, second.bytes) === 0;
}

/**
 * `related` also names earlier versions and, in Moodle, any badge at all. So a translation must have another
 * language, the same version and the same image.
 */
export async function findTranslations(
  draft: Draft,
  redact: Redact,
  finder: BadgeFinder,
  siteLanguage: string,
): Promise<{ translations: Translation[]; leftBehind: string[] }> {
  const { language: own = siteLanguage, version } = draft.keys;
  const translations: Translation[] = [];
  const leftBehind = new Set<string>();
  for (const { url, language, version: theirs = version } of draft.related) {
    const isNew = language && language !== own && translations.every((other) => other.language !== language);
    if (!url || !isNew || theirs !== version) {
      leftBehind.add('links to related badges');
      continue;
    }
    const origin = await finder.badgeAt(url);
    const other = origin && draftOf({ ...origin, location: url }, redact);
    if (!other) leftBehind.add(`the translation into ${language}, which could not be read at ${url}`);
    else if (!(await haveOneImage(draft, other, finder.services))) leftBehind.add('links to related badges');
    else if (numberedItems(other.criteria).length !== numberedItems(draft.criteria).length)
      leftBehind.add(`the translation into ${language}, which has another number of criteria`);
    else translations.push({ ...other, language });
  }
  return { translations, leftBehind: [...leftBehind] };
}
