import { isInForce, type Award, type Badge, type Catalog } from '../content/model/index.ts';
import type { JsonObject } from '../formats/json.ts';
import type { Art } from './art/draw.ts';
import type { OutputFile } from './output/file.ts';

/** What every part of the output is made from. */
export interface Publication extends Catalog {
  /** By badge slug. */
  art: Map<string, Art>;
  /** The issuer's image, normalised. */
  logo?: Uint8Array;
  /** By path. */
  signatureImages?: Map<string, Uint8Array>;
  /** The pictures for shared links. */
  cards: OutputFile[];
  /** Where the catalog page is: '' unless a surrounding Eleventy site has its own home page. */
  catalogPath: string;
  /** The issuer's own templates, which replace ours by name. The folder need not exist. */
  templatesFolder: string;
  /** Absent without a key. */
  publicKeys?: { files: OutputFile[]; issuerProperties: JsonObject };
  /** Absent without a key, and in a preview that lacks the private half. */
  signed?: Signed;
}

export interface Signed {
  files: () => Iterable<OutputFile>;
  /** Each award also has its VC-JWT and its signed 2.0 assertion. */
  hasTokens: boolean;
  /** With a P-256 key, the compact credentials of the awards in force. */
  compact?: Map<Award, string>;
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
  return awards.filter((award) => award.listed && isInForce(award));
}
