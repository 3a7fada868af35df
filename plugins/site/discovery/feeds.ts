/** What the feeds say: every badge on offer, and the latest listed awards. */
import { awardPaths, badgePaths, paths, urlOf } from '../../formats/addresses.ts';
import { ALWAYS, issueDateOf } from '../documents/dates.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';
import { badgesOnOffer, listedAwards, type Publication } from '../publication.ts';
import { atomFeed, jsonFeed, rssFeed, type Feed, type FeedEntry } from './feed-formats.ts';

const AWARDS_IN_FEED = 500;

function feedOf({ site }: Publication, catalogPath: string, entries: FeedEntry[]): Feed {
  return {
    title: site.issuer.name,
    description: site.issuer.description ?? site.issuer.name,
    author: site.issuer.name,
    language: site.language,
    homePage: urlOf(site, catalogPath),
    updated: entries.reduce(
      (latest, { date }) => (Date.parse(date) > Date.parse(latest) ? date : latest),
      ALWAYS,
    ),
    entries,
  };
}

export function badgeDates({ site, awards }: Publication): (slug: string) => string {
  // Feeds need a date and the clock is barred, so a badge dates from its first award. Awards come newest first.
  const firstAwarded = new Map(awards.map((award) => [award.badge.slug, award]));
  return (slug) => {
    const award = firstAwarded.get(slug) ?? awards.at(-1);
    return award ? issueDateOf(site, award) : ALWAYS;
  };
}

function badgeEntries(publication: Publication): FeedEntry[] {
  const { site } = publication;
  const dateOf = badgeDates(publication);
  return badgesOnOffer(publication).map(({ slug, name, description, tags }) => ({
    page: urlOf(site, badgePaths(slug).page),
    document: urlOf(site, badgePaths(slug).badgeClass),
    image: urlOf(site, badgePaths(slug).png),
    title: name,
    summary: description,
    date: dateOf(slug),
    tags,
  }));
}

function awardEntries(publication: Publication): FeedEntry[] {
  const { site } = publication;
  const latest = listedAwards(publication).slice(0, AWARDS_IN_FEED);
  return latest.map((award) => ({
    page: urlOf(site, awardPaths(award.id).page),
    document: urlOf(site, awardPaths(award.id).assertion),
    image: urlOf(site, awardPaths(award.id).png),
    title: award.name ? `${award.name}: ${award.badge.name}` : award.badge.name,
    summary: award.badge.description,
    date: issueDateOf(site, award),
    tags: award.badge.tags,
  }));
}

export function feedFiles(publication: Publication, catalogPath: string): OutputFile[] {
  const url = (path: string) => urlOf(publication.site, path);
  const { atom, rss, json, awards } = paths.feeds;
  const badges = feedOf(publication, catalogPath, badgeEntries(publication));
  return [
    { path: atom, contents: () => atomFeed(badges, url(atom)) },
    { path: rss, contents: () => rssFeed(badges, url(rss)) },
    jsonFile(json, () => jsonFeed(badges, url(json))),
    {
      path: awards,
      contents: () => atomFeed(feedOf(publication, catalogPath, awardEntries(publication)), url(awards)),
    },
  ];
}
