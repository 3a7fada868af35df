import { languagePaths, paths } from '../../formats/addresses.ts';
import type { Publication } from '../publication.ts';

/** Where the catalog, the verifier and the claim page are in one of the site's languages. */
export function mainPagesIn(
  { site, catalogPath }: Publication,
  language: string,
): Record<'catalog' | 'verifier' | 'claim', string> {
  return language === site.language
    ? { catalog: catalogPath, verifier: paths.verifier, claim: paths.claim }
    : languagePaths(language);
}
