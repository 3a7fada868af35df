/** The hashes by which the claim page knows a code's badge. */
import type { Catalog } from '../content/catalog.ts';
import { compareText } from '../content/text.ts';
import { publishedCodesPath, type PublishedCodes } from '../formats/claim-code.ts';
import { jsonFile, type OutputFile } from './output-file.ts';

export function claimCodeFiles({ codes }: Pick<Catalog, 'codes'>): OutputFile[] {
  const published = (): PublishedCodes => ({
    version: 1,
    codes: codes
      .filter(({ badge }) => !badge.archived)
      .map(({ hash, badge, expires }) => ({ hash, badge: badge.slug, expires: expires?.instant }))
      .sort((a, b) => compareText(a.hash, b.hash)),
  });
  return codes.length === 0 ? [] : [jsonFile(publishedCodesPath, published)];
}
