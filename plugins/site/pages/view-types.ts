/**
 * What templates receive. Issuers' own templates depend on these names.
 * Fields that end in `Html` are safe to print as they are; paths are relative to the site's url.
 */
import type { Badge, Evidence, Moment } from '../../content/catalog.ts';
import type { AwardPaths, BadgePaths, paths } from '../../formats/addresses.ts';

export interface FactView {
  label: string;
  values: { text: string; url?: string }[];
}

export interface SectionView {
  id: string;
  title: string;
  facts: FactView[];
}

/** The extensions of a badge, an award or the issuer. */
export interface ExtendedView {
  applyUrl?: string;
  sections: SectionView[];
  /** Addresses of endorsements received, unchecked. */
  endorsements: string[];
}

export interface SiteView {
  url: string;
  preview: boolean;
  timezone: string;
  paths: typeof paths & { catalog: string };
  /** `homePage` is absent where this site is the issuer's home page; `logo` is a path. */
  issuer: { name: string; email: string; description?: string; homePage?: string; logo?: string };
}

type BadgeText = 'slug' | 'name' | 'description' | 'language' | 'tags' | 'version';

export interface BadgeView extends Pick<Badge, BadgeText | 'archived' | 'alignment' | 'location'> {
  extended: ExtendedView;
  /** Listed or not, but neither revoked nor suspended. */
  awardCount: number;
  paths: BadgePaths;
  hasSvg: boolean;
  criteriaHtml: string;
  /** In words: `2 years`. */
  validity?: string;
  related: RelatedView[];
}

/** This site's badges have a `path`, and others a `url`. */
export interface RelatedView {
  name: string;
  version?: string;
  archived?: boolean;
  path?: string;
  url?: string;
}

export interface DateView extends Moment {
  /** The day, in the page's language. */
  text: string;
}

export interface EvidenceView extends Omit<Evidence, 'narrative' | 'meets'> {
  narrativeHtml?: string;
  meets: { number: number; text?: string }[];
}

/** Enough of an award for an h-badge in a roll. */
export interface EarnerView {
  id: string;
  name?: string;
  /** An `hmailto:` address. */
  recipient: string;
  issued: DateView;
  paths: AwardPaths;
  /** The page's absolute address. */
  url: string;
}

export interface AwardView extends EarnerView {
  extended: ExtendedView;
  listed: boolean;
  expires?: DateView;
  narrativeHtml?: string;
  evidence: EvidenceView[];
  /** The verifier, set to check this award. */
  verifyPath: string;
  /** Only where the credential's files are published; with `hasTokens`, the JWT and JWS too. */
  signed?: { hasTokens: boolean; verifyPath: string };
}
