/** The ways in which a site says where its badge index is. */
import { linksWithRel, parsePage, resolve } from '../../formats/html/read.ts';
import { paths } from '../../formats/addresses.ts';
import type { Fetched, Fetcher } from '../fetcher.ts';
import { toInput } from '../inputs/input.ts';
import { folderOf } from '../web-address.ts';
import { readListing } from './listing.ts';

const rels = ['badgeindex', 'badgelist'];

/** Each way's addresses, the most specific way first. A later one costs no fetch unless it is asked for. */
export async function* advertised(url: string, start: Fetched, fetcher: Fetcher): AsyncGenerator<string[]> {
  if (start.ok) {
    if (readListing(start.bytes, start.url)) yield [url];
    const page = parsePage(toInput(start.bytes).text, start.url);
    yield [
      ...rels.flatMap((rel) => (page ? linksWithRel(page, rel) : [])),
      ...inLinkHeader(start.headers.get('link') ?? '', start.url),
    ];
  } else if (start.failure === 'timeout') return;

  for (const folder of foldersOf(start.ok ? start.url : url)) {
    const robots = await fetcher.get(folder + paths.robots);
    if (robots.ok) yield inRobots(toInput(robots.bytes).text, robots.url);
    // Nobody promised this file, so its absence, or a host's catch-all page in its place, is not worth a note.
    const wellKnown = await fetcher.get(folder + paths.wellKnownIndex);
    if (wellKnown.ok && readListing(wellKnown.bytes, wellKnown.url)) yield [folder + paths.wellKnownIndex];
  }
}

/** People leave out a folder's last slash. */
function foldersOf(url: string): Set<string> {
  const { origin, pathname } = new URL(url);
  const asFolder = /\/[^/.]+$/.test(pathname) ? [`${origin}${pathname}/`] : [];
  return new Set([...asFolder, folderOf(url), `${origin}/`]);
}

/** RFC 8288. A comma may stand inside an address or a quoted parameter, and `rel` may hold several names. */
function inLinkHeader(header: string, base: string): string[] {
  return [...header.matchAll(/<([^<>]*)>((?:"[^"]*"|[^",<])*)/g)].flatMap(([, link, parameters = '']) => {
    const pairs = [...parameters.matchAll(/;\s*([\w*-]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g)];
    const [, , quoted, bare] = pairs.find(([, name]) => name?.toLowerCase() === 'rel') ?? [];
    const names = (quoted ?? bare ?? '').toLowerCase().split(/\s+/);
    return names.some((name) => rels.includes(name)) ? (resolve(link, base) ?? []) : [];
  });
}

function inRobots(text: string, base: string): string[] {
  return [...text.matchAll(/^[ \t]*badges[ \t]*:[ \t]*([^\s#]+)/gim)].flatMap(
    ([, link]) => resolve(link, base) ?? [],
  );
}
