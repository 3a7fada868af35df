/** How programs find a site's badges. */
import type { OutputFile } from '../output/file.ts';
import type { Publication } from '../publication.ts';
import { feedFiles } from './feeds.ts';
import { hostFiles } from './host-files.ts';
import { indexFiles } from './indexes.ts';
import { sitemapFiles } from './sitemap.ts';

export function discoveryFiles(publication: Publication): OutputFile[] {
  const alsoOnOtherSites = [
    ...feedFiles(publication),
    ...sitemapFiles(publication),
    ...hostFiles(publication.site),
  ];
  return [...indexFiles(publication), ...alsoOnOtherSites.map((file) => ({ ...file, optional: true }))];
}
