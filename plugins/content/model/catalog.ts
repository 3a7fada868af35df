/** Everything in `content/`, validated. Code past this edge does not check it again. */
import type { Host } from '../../formats/hosts.ts';
import type { HashedIdentity } from '../../formats/identity.ts';
import type { JsonObject } from '../../formats/json.ts';
import type { Place, Problem } from '../../storage/index.ts';
import type { Emblem } from './emblem.ts';
import type { PublicKey } from './public-key.ts';

export interface Catalog {
  /** The content folder, as messages name it. */
  folder: string;
  site: Site;
  /** By falling priority, then slug. Includes archived badges. */
  badges: Badge[];
  /** Newest first, then by id. Includes revoked awards. */
  awards: Award[];
  /** Ids of the awards that were erased, sorted. Nothing else is known of them. */
  erased: string[];
  /** Ids of the forgotten awards that revocations.json must list, since a signed copy may be out there. Sorted. */
  forgotten: string[];
  /** The issuer's own, whether used or not. */
  extensions: OwnExtension[];
  /** The issuer's endorsements of others. Includes revoked ones. */
  endorsements: Endorsement[];
  /** Others' signed endorsements, by the path of what they are about: issuer.json, or a badge's or award's page. */
  receivedEndorsements: Map<string, SignedEndorsement[]>;
  /** The issuer's Markdown pages, by slug. */
  pages: MarkdownPage[];
  /** Claim codes, as hashes. */
  codes: ClaimCode[];
  /** The roots that mDocs must lead to: one PEM text for each certificate, in the order of their files. */
  iacas: string[];
  statusIndexes: StatusIndexes;
  /** Worth saying, but no reason to stop. */
  warnings: Problem[];
  /** The text that ledger.lock must have before this is published, where it has another. */
  ledgerUpdate?: string;
}

/** Places in the status lists, counted across all their files. Empty for a site that never had a key. */
export interface StatusIndexes {
  /** By id, erased awards too. The credential names the first; copies saved before a merge may name the others. */
  byAward: Map<string, number[]>;
  /** Those of forgotten awards. */
  retired: number[];
}

export interface Site {
  /** Absolute, ASCII, with a trailing slash. */
  url: string;
  /** The url is on loopback. */
  preview: boolean;
  /** Empty where site.yaml has none. Never published. */
  idSeed: string;
  language: string;
  timezone: string;
  /** `#rrggbb`, in lower case. */
  accent?: string;
  issuer: Issuer;
  /** Addresses of other badge lists that the index delegates to. */
  lists: string[];
  /** Earners on each page of a badge's roll. */
  pageSize: number;
  /** Where it is deployed, if that host's limits are known. */
  host?: Host;
  /** Where the claim and application forms post to: https, or loopback. */
  formEndpoint?: string;
  /** The service's origin, with a slash. */
  service?: string;
  /** Is told of each changed submission. Never published. */
  webhook?: string;
  /** Commands keep the email addresses that they see in the address book. Default: true. */
  addressBook?: boolean;
  /** The public halves, retired and compromised ones too. */
  keys: PublicKey[];
}

export interface Issuer extends Extended {
  name: string;
  email: string;
  /** The issuer's own home page; the site's url where none is given. */
  url: string;
  description?: string;
  image?: ImageFile;
  /** LinkedIn's numeric organization id. */
  linkedin?: string;
}

export interface ImageFile {
  /** Relative to the site's root, for messages. */
  file: string;
  bytes: Uint8Array;
}

export interface Badge extends Extended {
  slug: string;
  name: string;
  description: string;
  /** Markdown. */
  criteria: string;
  /** The items of the criteria's numbered lists as plain text; evidence refers to them from 1. */
  numberedCriteria: string[];
  image?: ImageFile;
  /** Drawn where there is no image. */
  emblem?: Emblem;
  tags: string[];
  /** One of the standard's values, or `ext:` and a name. */
  achievementType?: string;
  hours?: number;
  credits?: number;
  /** Such as `ECTS`. */
  creditUnit?: string;
  signatories: Signatory[];
  priority: number;
  validFor?: { count: number; unit: 'day' | 'week' | 'month' | 'year' };
  alignment: Alignment[];
  language: string;
  location?: Location;
  version?: string;
  related: Related[];
  archived: boolean;
  /** Markdown. */
  howToEarn?: string;
  /** Empty, or with at least one required item. */
  rubric: RubricItem[];
  /** A mentor needs one of these to review. Never published. */
  classifications: string[];
  /** If there are any, a review's response must be one of them. Never published. */
  cannedResponses: string[];
  /** The grade rule: all must hold. */
  requirements: Requirement[];
  pathway?: Pathway;
  /** By language. None is in the badge's own. */
  translations: Translation[];
  place: Place;
}

export interface Signatory {
  name: string;
  title?: string;
  signature?: ImageFile;
}

export interface RubricItem {
  text: string;
  required: boolean;
}

export type Comparison = 'gte' | 'gt' | 'eq' | 'lte' | 'lt';

/** There is at least one bound, and some grade meets them all. Letters are spelt `B+`, `B`, `B-`. */
export type Requirement = { item: string } & (
  | { type: 'points'; bounds: Partial<Record<Comparison, number>> }
  | { type: 'letter'; bounds: Partial<Record<Comparison, string>> }
  | { type: 'pass' | 'complete' }
);

/** It takes `needed` of these badges, from one to all. No pathway leads back to its own badge. */
export interface Pathway {
  badges: Badge[];
  needed: number;
}

/** A badge's words in another language. Everything else is the badge's. */
export type Translation = Pick<
  Badge,
  | 'language'
  | 'name'
  | 'description'
  | 'criteria'
  | 'numberedCriteria'
  | 'tags'
  | 'howToEarn'
  | 'rubric'
  | 'signatories'
  | 'place'
>;

export interface PageText {
  language: string;
  path: string;
  title: string;
  description?: string;
  /** Markdown, without a heading that repeats the title. */
  body: string;
}

export interface MarkdownPage {
  slug: string;
  /** Every page links to it. */
  nav: boolean;
  /** In the site's language, and then its translations. */
  texts: [PageText, ...PageText[]];
}

export interface Alignment {
  name: string;
  url: string;
  description?: string;
  framework?: string;
  code?: string;
}

export interface Location {
  name?: string;
  description?: string;
  geo?: { latitude: number; longitude: number };
}

/** Another version or language of a badge: one of this site's, or one hosted elsewhere. */
export type Related = { badge: Badge } | { url: string; name?: string; version?: string; language?: string };

/** An instant, and the calendar day that it is in the site's time zone. */
export interface Moment {
  /** UTC to the second: `2026-05-03T22:00:00Z`. */
  instant: string;
  /** `2026-05-04`. */
  day: string;
}

/** Without a moment, the award does not expire. */
export interface Expiry {
  /** As in `Award.written`. */
  written?: string;
  moment?: Moment;
}

export interface Award extends Extended {
  id: string;
  badge: Badge;
  recipient: HashedIdentity;
  /** Only where the entry is not sealed. Never published. */
  email?: string;
  /** The same for all awards to one address on this site; a sealed entry may lack it. Never published. */
  earner?: string;
  /** Tells apart people who share the email address: compare with `isSamePerson`. Never published. */
  person?: string;
  name?: string;
  /** Names the earner's page. Given by this entry, or by another of the same earner. */
  handle?: string;
  /** Of its page: the entry's, or else the badge's. */
  language: string;
  /** The earner's own identifier, which a 3.0 credential names as its subject. */
  did?: string;
  /** The id of the claim code that it was claimed with. Never published. */
  code?: string;
  listed: boolean;
  issued: Moment;
  /** From the entry, or else as it was published, or else from the badge's `validFor`. */
  expires?: Moment;
  /** What the badge would give now, where the award keeps another expiry that it was published with. */
  expiryFromBadge?: Expiry;
  /** What the two dates were worked out from, before any time zone: `2026-05-04`, `2026-05-04+2year`, `never`. */
  written: { issued: string; expires?: string };
  /** The newest later award in force of the same badge to the same person. */
  renewedBy?: Renewal;
  /** Such as `Distinction` or `87%`. */
  result?: string;
  /** Markdown. */
  narrative?: string;
  /** Without the entries marked private, which never leave the content layer. */
  evidence: Evidence[];
  revoked?: Revocation;
  suspended?: Revocation;
  place: Place;
  /** The entry's position in its file's list, from 0. Empty items count. */
  entryIndex: number;
}

/** Only a few of an award's fields, so that no award holds another. */
export type Renewal = Pick<Award, 'id' | 'listed' | 'issued' | 'expires'>;

export interface Revocation {
  reason?: string;
}

/** What a badge, an award and the issuer can all carry. */
export interface Extended {
  extensions: Extensions;
  /** Addresses of endorsements received. Nothing has been fetched from them. */
  endorsements: string[];
}

export interface Extensions {
  applyLink?: { url: string };
  accessibility?: {
    accessibilityFeature?: string;
    accessibilityHazard?: string;
    accessibilityControl?: string[];
    accessibilityAPI?: string;
    url?: string;
  };
  license?: { id: string; name: string; legalCode?: string };
  /** A badge has this as its own `location` instead. */
  location?: Location;
  originalCreator?: { url: string };
  /** By name. */
  own: OwnValue[];
}

export interface OwnExtension {
  name: string;
  title?: string;
  schema: JsonObject;
  /** Every key that the schema describes, at any depth. */
  terms: Map<string, Term>;
}

export interface Term {
  title?: string;
  isList: boolean;
}

export interface OwnValue {
  extension: OwnExtension;
  value: JsonObject;
}

export interface Endorsement {
  slug: string;
  /** The id of what is endorsed. */
  subject: string;
  comment?: string;
  issued: Moment;
  revoked?: Revocation;
}

/** An EndorsementCredential as its endorser signed it. The signature has not been checked. */
export interface SignedEndorsement {
  /** The credential with its proof, or a VC-JWT. */
  secured: JsonObject | string;
  /** The endorser's stated name, or else their id. */
  endorser: string;
  comment?: string;
}

export interface Evidence {
  url?: string;
  name?: string;
  description?: string;
  /** Markdown. */
  narrative?: string;
  genre?: string;
  audience?: string;
  /** Numbers of the criteria that this meets, from 1. */
  meets: number[];
}

export interface ClaimCode {
  /** What an award's `code` holds. It tells nothing of the code. */
  id: string;
  badge: Badge;
  hash: string;
  /** The most awards that it may give: 1 for a single-use code, none for any number. */
  limit?: number;
  expires?: Moment;
  /** The one person who may claim it. */
  recipient?: HashedIdentity;
  /** The ids of the awards that it gave, revoked and erased ones too. */
  claims: string[];
  place: Place;
  entryIndex: number;
}
