/** One feed, written as Atom, RSS 2.0 or JSON Feed. */
import RSS from 'rss';
import type { JsonObject } from '../../formats/json.ts';
import { element, escapeText, NOT_XML, xmlDocument } from '../../formats/xml.ts';

export interface Feed {
  title: string;
  description: string;
  author: string;
  language: string;
  homePage: string;
  updated: string;
  entries: FeedEntry[];
}

export interface FeedEntry {
  page: string;
  /** The BadgeClass or Assertion. */
  document: string;
  image: string;
  title: string;
  /** Plain text. */
  summary: string;
  date: string;
  tags: string[];
}

function link(rel: string, type: string, href: string) {
  return element('link', [], { rel, type, href });
}

export function atomFeed(feed: Feed, url: string): string {
  const entries = feed.entries.map((entry) =>
    element('entry', [
      element('id', entry.page),
      element('title', entry.title),
      element('updated', entry.date),
      element('summary', entry.summary),
      link('alternate', 'text/html', entry.page),
      link('alternate', 'application/ld+json', entry.document),
      link('enclosure', 'image/png', entry.image),
      ...entry.tags.map((term) => element('category', [], { term })),
    ]),
  );
  const head = [
    element('id', url),
    element('title', feed.title),
    element('subtitle', feed.description),
    element('updated', feed.updated),
    element('author', [element('name', feed.author)]),
    link('self', 'application/atom+xml', url),
    link('alternate', 'text/html', feed.homePage),
  ];
  const attributes = { xmlns: 'http://www.w3.org/2005/Atom', 'xml:lang': feed.language };
  return xmlDocument(element('feed', [...head, ...entries], attributes));
}

/** `2026-05-21T00:00:00+02:00` as `Thu, 21 May 2026 00:00:00 +0200`. The library would write it in GMT. */
function rssDate(dateTime: string): string {
  const [localTime, offset] = [dateTime.slice(0, 19), dateTime.slice(19)];
  const asIfGmt = new Date(`${localTime}Z`).toUTCString();
  return offset === 'Z' ? asIfGmt : asIfGmt.replace('GMT', offset.replace(':', ''));
}

export function rssFeed(feed: Feed, url: string): string {
  const xmlCharacters = (text: string) => text.replace(NOT_XML, '');
  const rss = new RSS({
    title: xmlCharacters(feed.title),
    // Readers take an RSS description for HTML.
    description: escapeText(feed.description),
    language: feed.language,
    site_url: feed.homePage,
    feed_url: url,
    generator: 'Badgewright',
  });
  for (const { title, summary, page, date, tags, image } of feed.entries) {
    rss.item({
      title: xmlCharacters(title),
      description: escapeText(summary),
      url: page,
      date: '',
      custom_elements: [{ pubDate: rssDate(date) }],
      categories: tags.map(xmlCharacters),
      enclosure: { url: image, type: 'image/png' },
    });
  }
  // The library stamps the clock into the feed, after its generator, and has no option against it.
  const stamp = /(?<=<generator>Badgewright<\/generator>\s*<lastBuildDate>)[^<]*/g;
  return `${rss.xml({ indent: '  ' }).replace(stamp, rssDate(feed.updated))}\n`;
}

export function jsonFeed(feed: Feed, url: string): JsonObject {
  return {
    version: 'https://jsonfeed.org/version/1.1',
    title: feed.title,
    description: feed.description,
    home_page_url: feed.homePage,
    feed_url: url,
    language: feed.language,
    authors: [{ name: feed.author }],
    items: feed.entries.map((entry) => ({
      id: entry.page,
      url: entry.page,
      title: entry.title,
      content_text: entry.summary,
      image: entry.image,
      date_published: entry.date,
      tags: entry.tags,
      attachments: [{ url: entry.document, mime_type: 'application/ld+json' }],
    })),
  };
}
