/** How programs find a site's badges. */
import { editionsOf } from '../../content/model/index.ts';
import { badgePaths, paths, urlOf } from '../../formats/addresses.ts';
import { xmlList } from '../../formats/xml.ts';
import { badgeClass, issuerProfile } from '../documents/ob2.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { countAwards } from '../pages/statistics.ts';
import { badgesOnOffer, type Publication } from '../publication.ts';
import { feedFiles } from './feeds.ts';
import { hostFiles } from './host-files.ts';
import { sitemapFiles } from './sitemap.ts';

/** The badge index names lists, this site's and delegated ones; a list names BadgeClasses. */
function indexFiles(publication: Publication): OutputFile[] {
  const { site } = publication;
  const badges = badgesOnOffer(publication);
  const statistics = countAwards(publication.awards);

  const lists = (ownList: string) => [urlOf(site, ownList), ...site.lists].map((location) => ({ location }));
  const badgelist = badges.map(({ slug, priority }) => ({
    location: urlOf(site, badgePaths(slug).badgeClass),
    priority,
  }));
  const index = () => ({
    badgeindex: lists(paths.badgeList.json),
    issuer: issuerProfile(site),
    badges: badges.map((badge) => ({
      ...badgeClass(site, editionsOf(badge)[0]),
      priority: badge.priority,
      ...statistics(badge),
    })),
  });

  return [
    jsonFile(paths.badgeIndex.json, index),
    jsonFile(paths.wellKnownIndex, index),
    jsonFile(paths.badgeList.json, () => ({ badgelist })),
    {
      path: paths.badgeIndex.xml,
      contents: () => xmlList('badgeindex', 'badgelist', lists(paths.badgeList.xml)),
    },
    { path: paths.badgeList.xml, contents: () => xmlList('badgelist', 'badge', badgelist) },
  ];
}

export function discoveryFiles(publication: Publication, catalogPath: string): OutputFile[] {
  const alsoOnOtherSites = [
    ...feedFiles(publication, catalogPath),
    ...sitemapFiles(publication, catalogPath),
    ...hostFiles(publication.site),
  ];
  return [...indexFiles(publication), ...alsoOnOtherSites.map((file) => ({ ...file, optional: true }))];
}
