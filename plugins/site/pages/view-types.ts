/**
 * What templates receive. Issuers' own templates depend on these names.
 * Fields that end in `Html` are safe to print as they are; paths are relative to the site's url.
 */
import type { Badge, Evidence, Moment, RubricItem } from '../../content/model/index.ts';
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
  /** Those that are embedded in the credentials, unchecked too. */
  signedEndorsements: { endorser: string; comment?: string }[];
}

export interface SiteView {
  url: string;
  preview: boolean;
  timezone: string;
  /** `catalog`, `verifier` and `claim` are those in the page's language. */
  paths: Omit<typeof paths, 'verifier' | 'claim'> & Record<'catalog' | 'verifier' | 'claim', string>;
  /** The form service that forms post to, and its origin. */
  formEndpoint?: string;
  endpointOrigin?: string;
  /** The issuer's own service, which they try first. It ends in a slash. */
  service?: string;
  /** The origins of both, for a content security policy. */
  formOrigin?: string;
  /** The Markdown pages to link to, in the page's language where they have it. */
  pages: { title: string; path: string }[];
  /** `homePage` is absent where this site is the issuer's home page; `logo` is a path. */
  issuer: {
    name: string;
    email: string;
    description?: string;
    homePage?: string;
    logo?: string;
    linkedin?: string;
  };
}

/** This page in one of its languages. */
export interface AlternateView {
  language: string;
  /** The language's name for itself. */
  name: string;
  /** Absolute. */
  url: string;
  path: string;
  current: boolean;
}

/** Another badge, before or after this one on a pathway. `path` is its page. */
export interface StepView {
  name: string;
  language: string;
  archived: boolean;
  path: string;
  image: string;
  hasPathway: boolean;
  /** Absent too where it is drawn elsewhere on the page, or lies too deep. */
  pathway?: PathwayView;
}

export interface PathwayView {
  needed: number;
  /** In words: `any 2 of 3 badges`. */
  rule: string;
  steps: StepView[];
}

export interface EarningView {
  rubric: RubricItem[];
  /** The original's, where a translation leaves the rubric out. */
  rubricLanguage: string;
  /** `rule` is in words: `A score of at least 80`. */
  requirements: { item: string; rule: string }[];
  pathway?: PathwayView;
  /** The badges on offer that this one counts towards, each with the rule of its pathway. */
  leadsTo: (StepView & { rule: string })[];
  /** On offer, and has claim codes. */
  claimable: boolean;
  /** On offer, and has a rubric. */
  takesApplications: boolean;
}

export interface CourseView {
  /** As the standard spells it: `MicroCredential`. */
  achievementType?: string;
  /** These three are in the page's language: `Micro-credential`, `7.5`, `5 ECTS`. */
  kind?: string;
  hours?: string;
  credits?: string;
  /** `signature` is a path. */
  signatories: { name: string; title?: string; signature?: string }[];
}

/** Empty where a listed award has an unlisted renewal. */
export interface RenewalView {
  path?: string;
  /** The day of the renewal, in the page's language. */
  date?: string;
}

type BadgeText = 'slug' | 'name' | 'description' | 'language' | 'tags' | 'version';

export interface BadgeView
  extends EarningView, CourseView, Pick<Badge, BadgeText | 'archived' | 'alignment' | 'location'> {
  extended: ExtendedView;
  /** Listed or not, but neither revoked nor suspended. */
  awardCount: number;
  paths: BadgePaths;
  hasSvg: boolean;
  criteriaHtml: string;
  /** HTML. */
  howToEarn?: string;
  /** Of all the issuer's earners, from 0 to 1. Absent where they cannot be counted. */
  share?: number;
  /** The same in the page's language: `25%`. */
  sharePercent?: string;
  /** Addresses of endorsements received, unchecked. */
  endorsements: string[];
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
  /** The instant with the site's offset, as the assertion has it: `2026-05-04T00:00:00+02:00`. */
  datetime: string;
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
  /** As the assertion has them, which on a roll may be in another language than the page. */
  badgeName: string;
  badgeDescription: string;
  /** An `hmailto:` address. */
  recipient: string;
  issued: DateView;
  expires?: DateView;
  paths: AwardPaths;
  /** The page's absolute address. */
  url: string;
  /** The earner's own page, if the award is listed and has a handle. */
  earnerPath?: string;
}

/** LinkedIn's "add to profile" form: its address, and its values for copying. Months count from 1. */
export interface LinkedInView {
  url: string;
  name: string;
  /** The issuer's name. */
  organization: string;
  issueYear: number;
  issueMonth: number;
  expirationYear?: number;
  expirationMonth?: number;
  certId: string;
  certUrl: string;
}

/** `earner` in earner.njk. Newest first. */
export interface EarnerPageView {
  /** The handle, where no award has a name. */
  name: string;
  awards: { badge: BadgeView; award: EarnerView }[];
}

/** `page` in page.njk. The HTML does not repeat the title. */
export interface MarkdownPageView {
  title: string;
  html: string;
}

export interface AwardView extends EarnerView {
  /** The baked PNG's absolute address. */
  imageUrl: string;
  linkedIn: LinkedInView;
  extended: ExtendedView;
  listed: boolean;
  result?: string;
  /** It has a result, or its badge a kind, hours, credits or signatories. */
  isCourse: boolean;
  renewal?: RenewalView;
  narrativeHtml?: string;
  evidence: EvidenceView[];
  /** The verifier, set to check this award. */
  verifyPath: string;
  /** Only where the credential's files are published; with `hasTokens`, the JWT and JWS too. */
  signed?: { hasTokens: boolean; verifyPath: string };
  /** The text of the compact credential, where there is one. */
  compact?: string;
}
