/** Which languages a site speaks, and which of several texts suits a reader. */
import { compareText } from '../../formats/text.ts';
import type { Catalog } from './catalog.ts';

/** The site's own comes first. */
export function languagesOf({
  site,
  badges,
  awards,
  pages,
}: Pick<Catalog, 'site' | 'badges' | 'awards' | 'pages'>): string[] {
  const texts = [
    ...badges,
    ...badges.flatMap(({ translations }) => translations),
    ...awards,
    ...pages.flatMap((page) => page.texts),
  ];
  const others = new Set(texts.map(({ language }) => language));
  others.delete(site.language);
  return [site.language, ...[...others].sort(compareText)];
}

/** For `fr-CA`: the text in `fr-CA`, else in `fr`, else in any other French. */
export function closestIn<Text extends { language: string }>(
  texts: readonly Text[],
  wanted: string,
): Text | undefined {
  const exact = texts.find(({ language }) => language === wanted);
  if (exact) return exact;
  const [primary] = wanted.split('-');
  const kin = texts.filter(({ language }) => language.split('-')[0] === primary);
  return kin.findLast(({ language }) => wanted.startsWith(`${language}-`)) ?? kin[0];
}
