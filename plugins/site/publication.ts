import type { Award, Badge, Catalog } from '../content/catalog.ts';
import type { Art } from './art/index.ts';

/** What every part of the output is made from. */
export interface Publication extends Catalog {
  /** By badge slug. */
  art: Map<string, Art>;
  /** The issuer's image, normalised. */
  logo?: Uint8Array;
  /** Where the catalog page is: '' unless a surrounding Eleventy site has its own home page. */
  catalogPath: string;
  /** The issuer's own templates, which replace ours by name. The folder need not exist. */
  templatesFolder: string;
}

export function artOf({ art }: Publication, badge: Badge): Art {
  const drawn = art.get(badge.slug);
  if (!drawn) throw new Error(`The art of ${badge.slug} was not drawn.`);
  return drawn;
}

/** Archived badges keep their pages and awards but are advertised nowhere. */
export function badgesOnOffer({ badges }: Catalog): Badge[] {
  return badges.filter((badge) => !badge.archived);
}

/** The only awards that rolls, feeds and the sitemap may name. */
export function listedAwards({ awards }: Catalog): Award[] {
  return awards.filter((award) => award.listed && !award.revoked);
}
