import type { Finding, Message } from './finding.ts';

export type Verdict = 'valid' | 'expired' | 'not-yet-valid' | 'revoked' | 'invalid' | 'undetermined';

export type Format = 'ob0.5' | 'ob1.0' | 'ob1.1' | 'ob2' | 'ob3' | 'h-badge' | 'vc' | 'vp' | 'cwt' | 'mdoc';

export type CheckId =
  | 'input'
  | 'hosted'
  | 'badge'
  | 'issuer'
  | 'structure'
  | 'scope'
  | 'signature'
  | 'issuer-key'
  | 'encoding'
  | 'certificate'
  | 'digests'
  | 'possession'
  | 'requested'
  | 'context'
  | 'schema'
  | 'trust'
  | 'credential'
  | 'holder'
  | 'ownership'
  | 'challenge'
  | 'domain'
  | 'h-badge'
  | 'extension'
  | 'endorsement'
  | 'revocation'
  | 'not-before'
  | 'expiry'
  | 'recipient';

/** `skipped` is for a check that nobody asked for. One that was needed and could not be made is `undetermined`. */
export type CheckStatus = 'passed' | 'failed' | 'undetermined' | 'skipped';

export interface UnwordedCheck extends Finding {
  id: CheckId;
  status: CheckStatus;
}

export type Check = Omit<UnwordedCheck, keyof Finding> & Message;

export interface Report extends UnwordedReport {
  checks: Check[];
  warnings: Message[];
  parts?: Report[];
}

/** As the checks leave it, before `wordReport` adds the sentences. */
export interface UnwordedReport {
  verdict: Verdict;
  /** Absent when the input was not recognised as a badge. */
  format?: Format;
  recipient: 'not-checked' | 'match' | 'mismatch';
  /** The address shown to stand behind the badge. Unlike `issuer.name`, nobody can simply type it. */
  vouchedBy?: string;
  checks: UnwordedCheck[];
  /** Worth knowing, but without effect on the verdict. */
  warnings: Finding[];
  badge: BadgeDetails;
  issuer: IssuerDetails;
  /** Present only where the issuer is shown to have stated the name, and has not withdrawn the award. */
  earner?: { name: string };
  endorsements?: EndorsementDetails[];
  /** Where a page holds several badges and none was named: the question to put to the reader. */
  choices?: Choice[];
  /** The reports of the credentials in a presentation. */
  parts?: UnwordedReport[];
}

export interface Choice {
  /** Verify this to pick the badge. Absent if the badge has no address of its own. */
  url?: string;
  label: string;
}

export interface EndorsementDetails {
  about: 'award' | 'badge' | 'issuer';
  /** Of the endorsement alone. Its words count only when this is `valid`. */
  verdict: Verdict;
  /** The endorser's stated name, and the address shown to stand behind it. */
  name?: string;
  vouchedBy?: string;
  comment?: string;
  issuedOn?: string;
}

/**
 * What the badge says, whatever its format. Text is a stranger's plain text, links are http(s), and dates are
 * ISO 8601 with the offset that the issuer wrote.
 */
export interface BadgeDetails {
  /** The id of this award of the badge. */
  id?: string;
  name?: string;
  description?: string;
  /** An http(s) address or a `data:image/` URI. */
  image?: string;
  criteria?: { url?: string; narrative?: string };
  narrative?: string;
  evidence?: Evidence[];
  alignment?: Alignment[];
  tags?: string[];
  /** As Open Badges 3.0 spells it: `Course`, or `ext:` and a name. */
  achievementType?: string;
  hours?: number;
  creditsEarned?: number;
  /** What the badge can give, which this earner need not have got. */
  creditsAvailable?: number;
  results?: Result[];
  issuedOn?: string;
  expires?: string;
  /** What a credential that is no badge says of its subject. Unverified unless the verdict says otherwise. */
  claims?: Record<string, unknown>;
  /** Those that passed their checks: each one's type, and its values without the JSON-LD keys. */
  extensions?: { type: string; values: Record<string, unknown> }[];
}

export interface Result {
  /** What was assessed, such as `Final exam`. */
  name?: string;
  /** Its value, level and status, as far as they are given: `87, Completed`. */
  value: string;
}

export interface Evidence {
  url?: string;
  name?: string;
  description?: string;
  narrative?: string;
  genre?: string;
  audience?: string;
}

export interface Alignment {
  url?: string;
  name?: string;
  framework?: string;
}

/** What the issuer says of itself. */
export interface IssuerDetails {
  id?: string;
  name?: string;
  description?: string;
  url?: string;
  email?: string;
  image?: string;
}
