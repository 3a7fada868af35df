/** Every address that a site publishes, relative to its url. Published badges depend on these never changing. */
import type { StatusPurpose } from './status-list.ts';

export const paths = {
  issuer: 'issuer.json',
  issuerImage: 'issuer.png',
  revocations: 'revocations.json',
  verifier: 'verify/',
  iacas: 'trust/iaca.pem',
  claim: 'claim/',
  notFound: '404.html',
  /** There only while a build runs, or after one was cut short. */
  unfinished: 'BUILD-UNFINISHED.txt',
  robots: 'robots.txt',
  sitemap: 'sitemap.xml',
  wellKnownIndex: '.well-known/badges.json',
  badgeIndex: { json: 'badges/index.json', xml: 'badges/index.xml' },
  badgeList: { json: 'badges/list.json', xml: 'badges/list.xml' },
  feeds: { atom: 'feed.atom', rss: 'feed.rss', json: 'feed.json', awards: 'awards/feed.atom' },
} as const;

export interface BadgePaths {
  page: string;
  badgeClass: string;
  png: string;
  svg: string;
  /** The picture for link previews, 1200 by 630. */
  card: string;
}

/** `translation` is the language of a translation, which shares the badge's images. */
export function badgePaths(slug: string, translation?: string): BadgePaths {
  const home = `badges/${slug}/`;
  const page = translation === undefined ? home : `${home}${translation}/`;
  return {
    page,
    badgeClass: `${page}badge.json`,
    png: `${home}badge.png`,
    svg: `${home}badge.svg`,
    card: `${page}card.png`,
  };
}

/** The catalog, the verifier and the claim page in a language other than the site's. */
export function languagePaths(language: string): Record<'catalog' | 'verifier' | 'claim', string> {
  return {
    catalog: `${language}/`,
    verifier: `${language}/${paths.verifier}`,
    claim: `${language}/${paths.claim}`,
  };
}

export function earnerPath(handle: string): string {
  return `earners/${handle}/`;
}

export function markdownPagePath(slug: string, translation?: string): string {
  return translation === undefined ? `${slug}/` : `${slug}/${translation}/`;
}

/** The top-level folders that are ours, and so cannot be a Markdown page's. */
export const reservedFolders = [
  ...['awards', 'badges', 'claim', 'earners', 'endorsements', 'extensions', 'keys', 'status', 'verify'],
  ...['fonts', 'scripts', 'strings', 'styles', 'trust'],
];

/** The first page of a badge's roll of earners is the badge's own page. */
export function rollPath(badgePage: string, number: number): string {
  return number === 1 ? badgePage : `${badgePage}earners/${number}/`;
}

export interface AwardPaths {
  page: string;
  assertion: string;
  png: string;
  svg: string;
  /** These two need an Ed25519 key. */
  credential: string;
  credentialPng: string;
  /** These two need an RSA key as well. */
  credentialJwt: string;
  assertionJws: string;
  /** Needs a P-256 key as well, and an award in force. */
  credentialCwt: string;
}

export function awardPaths(id: string): AwardPaths {
  const page = `awards/${id}/`;
  return {
    page,
    assertion: `${page}assertion.json`,
    png: `${page}badge.png`,
    svg: `${page}badge.svg`,
    credential: `${page}credential.json`,
    credentialPng: `${page}credential.png`,
    credentialJwt: `${page}credential.jwt`,
    assertionJws: `${page}assertion.jws`,
    credentialCwt: `${page}credential.cwt.txt`,
  };
}

/** Lists are numbered from 1. */
export function statusListPath(purpose: StatusPurpose, number: number): string {
  return `status/${purpose}-${number}.json`;
}

export function endorsementPath(slug: string): string {
  return `endorsements/${slug}.json`;
}

/** An endorsement in Open Badges 3.0. These need an Ed25519 key, and the JWT an RSA key as well. */
export const signedEndorsementPaths = (slug: string) =>
  ({
    credential: `endorsements/${slug}/credential.json`,
    credentialJwt: `endorsements/${slug}/credential.jwt`,
    status: `endorsements/${slug}/status.json`,
  }) as const;

/** Signatories are numbered from 1. */
export function signatureImagePath(slug: string, number: number): string {
  return `badges/${slug}/signature-${number}.png`;
}

export const extensionPaths = (name: string) =>
  ({
    context: `extensions/${name}/context.json`,
    schema: `extensions/${name}/schema.json`,
    // These three are JSON-LD names, not files. Whoever follows one still finds what it means.
    property: `extensions/${name}/schema.json`,
    type: `extensions/${name}/schema.json#${name}`,
    vocabulary: `extensions/${name}/context.json#`,
  }) as const;

/** The award whose folder holds this path. */
export function awardIdIn(path: string): string | undefined {
  return /^awards\/([^/]+)\//.exec(path)?.[1];
}

/** Ids and slugs are ASCII that needs no escaping, and the site's url ends in a slash. */
export function urlOf(site: { url: string }, path: string): string {
  return site.url + path;
}
