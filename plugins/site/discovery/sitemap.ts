import { editionsOf, languagesOf } from '../../content/model/index.ts';
import { awardPaths, earnerPath, paths, urlOf } from '../../formats/addresses.ts';
import { xmlList } from '../../formats/xml.ts';
import type { OutputFile } from '../output/file.ts';
import { badgesOnOffer, listedAwards, mainPagesIn, type Publication } from '../publication.ts';

/** The protocol's limit for one file. */
const URLS_PER_SITEMAP = 50_000;

export function sitemapFiles(publication: Publication, catalogPath: string): OutputFile[] {
  const file = (path: string, root: string, item: string, listed: string[]): OutputFile => ({
    path,
    contents() {
      const records = listed.map((each) => ({ loc: urlOf(publication.site, each) }));
      return xmlList(root, item, records, { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' });
    },
  });

  const awards = listedAwards(publication);
  const pages = [
    ...languagesOf(publication).flatMap((language) =>
      Object.values(mainPagesIn(publication, language, catalogPath)),
    ),
    ...publication.pages.flatMap(({ texts }) => texts.map(({ path }) => path)),
    ...badgesOnOffer(publication).flatMap((badge) => editionsOf(badge).map((edition) => edition.paths.page)),
    ...new Set(awards.flatMap(({ handle }) => (handle ? earnerPath(handle) : []))),
    ...awards.map(({ id }) => awardPaths(id).page),
  ];
  if (pages.length <= URLS_PER_SITEMAP) return [file(paths.sitemap, 'urlset', 'url', pages)];

  const parts: OutputFile[] = [];
  while (pages.length > 0)
    parts.push(file(`sitemap-${parts.length + 1}.xml`, 'urlset', 'url', pages.splice(0, URLS_PER_SITEMAP)));
  const partPaths = parts.map(({ path }) => path);
  return [...parts, file(paths.sitemap, 'sitemapindex', 'sitemap', partPaths)];
}
