/** Finds the badges that an issuer offers, from any address on its site. */
import { isObject } from '../../formats/json.ts';
import { count } from '../../formats/text.ts';
import { imageOf, linkOf, textOf } from '../details.ts';
import { defaultLimits, Fetcher, type Fetch, type Fetched, type Limits } from '../fetcher.ts';
import { toInput } from '../inputs/input.ts';
import { inEnglish } from '../messages/index.ts';
import { webAddress, withoutFragment } from '../web-address.ts';
import { advertised, readListing, type Entry } from './listing.ts';

export interface DiscoverOptions {
  /** Default: the global `fetch`. It may throw `FetchRefused`. */
  fetch?: Fetch;
  /** `maxDepth` is how often one index may lead to another index or list. */
  limits?: Partial<Limits>;
}

/** Text is a stranger's plain text. A badge whose class could not be read has only what its list says. */
export interface DiscoveredBadge extends Entry {
  /** The first list that names it. */
  list: string;
  name?: string;
  description?: string;
  image?: string;
  /** The address of its issuer's profile. */
  issuer?: string;
}

export interface Discovery {
  /** `found` means that an index or list was read, though it may be empty. `undetermined`, that none would answer. */
  outcome: 'found' | 'none' | 'undetermined';
  badges: DiscoveredBadge[];
  /** What could not be read, and any cap that was hit. */
  notes: string[];
}

/** Each badge costs one fetch. */
const discoveryLimits: Limits = { ...defaultLimits, maxFetches: 2000 };
const fetchesAtOnce = 6;

export function discover(address: string, options: DiscoverOptions = {}): Promise<Discovery> {
  const limits = { ...discoveryLimits, ...options.limits };
  return discoverWith(new Fetcher(options.fetch ?? fetch, limits), address, limits);
}

/** For a caller that goes on to read the badges, which its fetcher then has. */
export async function discoverWith(fetcher: Fetcher, address: string, limits: Limits): Promise<Discovery> {
  const url = webAddress(withoutFragment(address));
  const start = await fetcher.get(address);

  const crawl = new Crawl(fetcher, limits);
  for await (const lists of url ? advertised(url, start, fetcher) : []) {
    await crawl.readLists(lists);
    if (crawl.found) return { outcome: 'found', badges: await crawl.describeBadges(), notes: crawl.notes() };
  }
  const notes = [...(start.ok ? [] : [inEnglish(start.problem)]), ...crawl.notes()];
  return { outcome: notes.length > 0 ? 'undetermined' : 'none', badges: [], notes };
}

class Crawl {
  found = false;

  readonly #fetcher: Fetcher;
  readonly #limits: Limits;
  readonly #asked = new Set<string>();
  readonly #badges = new Map<string, DiscoveredBadge>();
  readonly #notes = new Set<string>();
  #overCap = 0;

  constructor(fetcher: Fetcher, limits: Limits) {
    this.#fetcher = fetcher;
    this.#limits = limits;
  }

  /** Level by level, so that a list is met at its least depth and the issuer's own badges come first. */
  async readLists(addresses: string[], depth = 0): Promise<void> {
    const fresh = [...new Set(addresses)].filter((url) => !this.#asked.has(url));
    if (fresh.length === 0) return;
    if (depth > this.#limits.maxDepth) {
      this.#notes.add(
        `Indexes are nested more than ${this.#limits.maxDepth} deep, which left ${count(fresh.length, 'list')} unread.`,
      );
      return;
    }
    const next: string[][] = [];
    for await (const [url, fetched] of this.#fetchAll(fresh)) {
      this.#asked.add(url);
      if (fetched.ok) next.push(this.#readList(fetched.bytes, fetched.url));
    }
    await this.readLists(next.flat(), depth + 1);
  }

  #readList(bytes: Uint8Array, list: string): string[] {
    const listing = readListing(bytes, list);
    if (!listing) {
      this.#notes.add(`The document at ${list} is not a readable badge index or list.`);
      return [];
    }
    this.found = true;
    if (listing.skipped > 0)
      this.#notes.add(`${list} has ${count(listing.skipped, 'entry', 'entries')} with no location.`);
    for (const { location, priority } of listing.badges) {
      if (!webAddress(location)) this.#notes.add(`${list} names ${location}, which is not a web address.`);
      else if (!this.#badges.has(location)) this.#badges.set(location, { location, priority, list });
    }
    return listing.lists;
  }

  async describeBadges(): Promise<DiscoveredBadge[]> {
    // Keyed by where each really is, since an old address may redirect to one that is listed too.
    const described = new Map<string, DiscoveredBadge>();
    for await (const [location, fetched] of this.#fetchAll([...this.#badges.keys()])) {
      const home = fetched.ok ? fetched.url + new URL(location).hash : location;
      const listed = this.#badges.get(location);
      if (!listed || described.has(home)) continue;
      described.set(home, fetched.ok ? this.#describe(listed, fetched.bytes) : listed);
    }
    return [...described.values()];
  }

  #describe(listed: DiscoveredBadge, bytes: Uint8Array): DiscoveredBadge {
    const { json } = toInput(bytes);
    const { name, description, image, issuer } = isObject(json) ? json : {};
    if (!textOf(name)) this.#notes.add(`The document at ${listed.location} does not describe a badge.`);
    return {
      ...listed,
      name: textOf(name),
      description: textOf(description),
      image: imageOf(image),
      issuer: linkOf(issuer),
    };
  }

  /** A few at a time, to spare the host, and answered in order, so that the result does not depend on its speed. */
  async *#fetchAll(urls: string[]): AsyncGenerator<readonly [string, Fetched]> {
    for (let first = 0; first < urls.length; first += fetchesAtOnce) {
      const batch = urls
        .slice(first, first + fetchesAtOnce)
        .map(async (url) => [url, await this.#fetcher.get(url)] as const);
      for (const [url, fetched] of await Promise.all(batch)) {
        if (!fetched.ok && fetched.failure === 'too-many') this.#overCap++;
        else if (!fetched.ok) this.#notes.add(inEnglish(fetched.problem));
        yield [url, fetched];
      }
    }
  }

  notes(): string[] {
    const cap = `The cap of ${this.#limits.maxFetches} fetches left ${count(this.#overCap, 'document')} unread.`;
    return [...this.#notes, ...(this.#overCap > 0 ? [cap] : [])];
  }
}
