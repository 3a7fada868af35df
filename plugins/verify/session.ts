import { defaultLimits, Fetcher, type Fetch, type Limits } from './fetcher.ts';
import { findingOf, type Finding, type FindingArguments } from './finding.ts';
import type { Input } from './inputs/input.ts';
import type { Media } from './inputs/qr/picture.ts';
import type {
  BadgeDetails,
  CheckId,
  CheckStatus,
  Format,
  IssuerDetails,
  UnwordedCheck,
  UnwordedReport,
} from './report.ts';
import type { MdocOptions } from './standards/mdoc/options.ts';
import { isVouchedFor, verdictOf } from './verdict.ts';

export interface VerifyOptions {
  /** Also check that the badge was awarded to this address. It is compared here and sent nowhere. */
  email?: string;
  /** The moment at which the badge's dates are judged. Default: the present. */
  now?: Date;
  /** Accept only these issuers: DIDs, addresses or host names. */
  trust?: string[];
  /** What a presentation must have been signed for. */
  challenge?: string;
  domain?: string;
  /** Checks to leave out for a compact credential. The report shows them as skipped. */
  skip?: ('not-before' | 'expiry' | 'revocation')[];
  /** What an mDoc was asked for, and in which session. */
  mdoc?: MdocOptions;
  /** Turns pictures and PDFs into pixels, to find QR codes. Node and the page each have their own. */
  media?: Media;
  /** Default: the global `fetch`. It may throw `FetchRefused`. */
  fetch?: Fetch;
  limits?: Partial<Limits>;
  /** Receives the exception behind an `input.interrupted` check, which the report leaves out. */
  onError?: (error: unknown) => void;
}

/**
 * A reader records checks in the session. One for a wrapper (an address, a picture, a page) returns what it found
 * inside, which is read next. One for a badge format returns nothing.
 */
type Reader = (input: Input, session: Session) => Input | undefined | Promise<Input | undefined>;

/** The first row that matches is loaded, and no other. A script holds only the code that its table names. */
export type Readers = {
  matches: (input: Input) => boolean;
  load: () => { read: Reader } | Promise<{ read: Reader }>;
}[];

/** One verification: what it was given, and what it has found so far. */
export class Session {
  readonly options: VerifyOptions;
  readonly readers: Readers;
  readonly now: Date;
  readonly limits: Limits;
  readonly fetcher: Fetcher;

  format?: Format;
  vouchedBy?: string;
  badge: BadgeDetails = {};
  issuer: IssuerDetails = {};
  /** From the copy that is judged. The report leaves it out unless that copy turns out to be the issuer's word. */
  earnerName?: string;
  endorsements?: UnwordedReport['endorsements'];
  choices?: UnwordedReport['choices'];
  parts?: UnwordedReport['parts'];

  readonly #checks: UnwordedCheck[] = [];
  readonly #warnings: Finding[] = [];

  constructor(options: VerifyOptions, readers: Readers = [], fetcher?: Fetcher) {
    this.options = options;
    this.readers = readers;
    this.now = options.now ?? new Date();
    if (Number.isNaN(this.now.getTime())) throw new TypeError('The option `now` is not a valid date.');
    this.limits = { ...defaultLimits, ...options.limits };
    this.fetcher = fetcher ?? new Fetcher(options.fetch ?? fetch, this.limits);
  }

  /** For a document that gets a verdict of its own, such as a status list. It draws on the same cap on fetches. */
  nested(fetcher = this.fetcher): Session {
    return new Session({ ...this.options, email: undefined, now: this.now }, this.readers, fetcher);
  }

  /** For an extension or an endorsement. Neither its findings nor its fetches reach the award's verdict. */
  forAddition(): Session {
    return this.nested(this.fetcher.forAdditions());
  }

  /** For one of several credentials in the input, which is held to the email address as the whole is. */
  forPart(): Session {
    return new Session({ ...this.options, now: this.now }, this.readers, this.fetcher);
  }

  record(id: CheckId, status: CheckStatus, finding: Finding): void {
    this.#checks.push({ id, status, ...finding });
  }

  pass(id: CheckId, ...args: FindingArguments): void {
    this.record(id, 'passed', findingOf(...args));
  }

  fail(id: CheckId, ...args: FindingArguments): void {
    this.record(id, 'failed', findingOf(...args));
  }

  undetermined(id: CheckId, ...args: FindingArguments): void {
    this.record(id, 'undetermined', findingOf(...args));
  }

  skip(id: CheckId, ...args: FindingArguments): void {
    this.record(id, 'skipped', findingOf(...args));
  }

  warn(...args: FindingArguments): void {
    this.#warnings.push(findingOf(...args));
  }

  report(): UnwordedReport {
    const recipient = this.#checks.find(({ id }) => id === 'recipient')?.status;
    const name = this.earnerName;
    return {
      verdict: verdictOf(this.#checks, this.vouchedBy),
      format: this.format,
      recipient: recipient === 'passed' ? 'match' : recipient === 'failed' ? 'mismatch' : 'not-checked',
      vouchedBy: this.vouchedBy,
      checks: this.#checks,
      warnings: this.#warnings,
      badge: this.badge,
      issuer: this.issuer,
      earner: name && isVouchedFor(this.#checks, this.vouchedBy) ? { name } : undefined,
      endorsements: this.endorsements,
      choices: this.choices,
      parts: this.parts,
    };
  }
}
