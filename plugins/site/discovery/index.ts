/** How programs find a site's badges. */
import type { OutputFile } from '../output/file.ts';
import type { Publication } from '../publication.ts';
import { feedFiles } from './feeds.ts';
import { hostFiles } from './host-files.ts';
import { indexFiles } from './indexes.ts';
import { sitemapFiles } from './sitemap.ts';

export function discoveryFiles(publication: Publication, catalogPath: string): OutputFile[] {
  const alsoOnOtherSites = [
    ...feedFiles(publication, catalogPath),
    ...sitemapFiles(publication, catalogPath),
    ...hostFiles(publication.site),
  ];
  return [...indexFiles(publication), ...alsoOnOtherSites.map((file) => ({ ...file, optional: true }))];
}
