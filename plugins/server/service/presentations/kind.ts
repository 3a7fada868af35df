/** How a kind of request words its question to a wallet, and judges the answer. Who gets the result is not its concern. */
import type { Service } from '../service.ts';

/** What is new for each request. */
export interface Exchange {
  nonce: string;
  state: string;
  /** Names the request by itself, since a wallet may leave out `state`. */
  responseUri: string;
  /** Where the question's `requestObject` is served. */
  requestUri: string;
  /** The wallet's own, in place of the kind's scheme. */
  authorizationEndpoint?: string;
  expires: Date;
}

/** It lives in memory alone, so `judge` can hold a private key. */
export interface Question {
  /** The link that opens a wallet, and the text of the QR code. */
  authorizationRequest: string;
  /** A signed JWT. */
  requestObject?: string;
  /** Gets the fields of the one form that the wallet posts, unless that is a plain `error`. A bad answer is no exception. */
  judge: (fields: Record<string, string>) => Promise<Judgement>;
}

/** It throws an `ApiProblem` where this cannot be asked. */
export type Kind<Ask> = (service: Service, ask: Ask, exchange: Exchange) => Promise<Question>;

/** By namespace, then by claim. */
export type ByClaim<Value> = Record<string, Record<string, Value>>;

export interface MdocAsk {
  docType: string;
  claims: ByClaim<{ intentToRetain?: boolean }>;
}

export interface ProvedMdoc {
  docType: string;
  /** Whom the certificates name. */
  issuer: string;
  /** Only those that were asked for. */
  claims: ByClaim<unknown>;
  /** Those that were asked for and not given, each with a code such as `notReturned`. */
  claimErrors: ByClaim<string>;
  /** The verifier reads neither an mDoc's status list nor its certificates' CRLs. */
  revocation: 'not-checked';
}

export interface ProvedBadge {
  slug: string;
  name: string;
  /** The award's id and page. */
  award: string;
  url: string;
  /** The DID that signed. */
  holder: string;
  /** The name that the credential states. */
  earner?: string;
}

/** Pages word these in the reader's language. */
export const REASONS = [
  'declined',
  'malformed',
  'mismatch',
  'invalid',
  'undetermined',
  'other-issuer',
  'other-credential',
  'not-owned',
  'revoked',
  'suspended',
  'expired',
  'not-yet-valid',
] as const;

export interface Reason {
  code: (typeof REASONS)[number];
  /** In English, for a developer. */
  detail: string;
}

/** Nothing that a wallet says is passed on unless it was verified. */
export type Judgement =
  | { status: 'verified'; badge?: ProvedBadge; mdoc?: ProvedMdoc }
  | { status: 'failed' | 'refused'; reason: Reason };

export const failed = (code: Reason['code'], detail: string): Judgement => ({
  status: 'failed',
  reason: { code, detail: detail.slice(0, 500) },
});

/** For a wallet's own `error`. */
export const refused = (error: string): Judgement => ({
  status: 'refused',
  reason: { code: 'declined', detail: /^\w{1,64}$/.test(error) ? error : 'error' },
});
