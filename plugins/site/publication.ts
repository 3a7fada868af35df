import type { Catalog } from '../content/catalog.ts';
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
