import { languagePaths, paths } from '../../formats/addresses.ts';
import type { Publication } from '../publication.ts';

/** Where the catalog and the verifier are in one of the site's languages. */
export function entrancesIn(
  { site, catalogPath }: Publication,
  language: string,
): Record<'catalog' | 'verifier', string> {
  return language === site.language
    ? { catalog: catalogPath, verifier: paths.verifier }
    : languagePaths(language);
}
