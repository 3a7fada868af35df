/** The hashes by which the claim page knows a code's badge. */
import type { Catalog } from '../../content/model/index.ts';
import { publishedCodesPath, type PublishedCodes } from '../../formats/claim-code.ts';
import { compareText } from '../../formats/text.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { dateTimeOf } from './dates.ts';

export function claimCodeFiles({ site, codes }: Pick<Catalog, 'site' | 'codes'>): OutputFile[] {
  const published = (): PublishedCodes => ({
    version: 1,
    codes: codes
      .filter(({ badge }) => !badge.archived)
      .map(({ hash, badge, expires }) => ({
        hash,
        badge: badge.slug,
        expires: expires && dateTimeOf(site, expires),
      }))
      .sort((a, b) => compareText(a.hash, b.hash)),
  });
  return codes.length === 0 ? [] : [jsonFile(publishedCodesPath, published)];
}
