/** Claim codes, their hashes and `claim/codes.json`. Printed codes depend on every byte here: never change them. */
import { scryptAsync } from '@noble/hashes/scrypt.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { base32crockford } from '@scure/base';

export const publishedCodesPath = 'claim/codes.json';

export interface PublishedCode {
  /** A slug. */
  badge: string;
  /** The last instant at which it can be claimed, such as `2026-05-04T21:59:59Z`. */
  expires?: string;
}

export interface PublishedCodes {
  version: 1;
  /** In the order of their hashes, which tells nothing. */
  codes: (PublishedCode & { hash: string })[];
}

const SCRYPT = { N: 2 ** 15, r: 8, p: 1, dkLen: 32 };
/** Far past what a request can carry. Normalising a run of accents takes quadratic time. */
const LONGEST = 2000;

/** 80 bits in four groups, without the letters I, L, O and U. */
export function randomCode(): string {
  return base32crockford.encode(randomBytes(10)).replace(/.{4}(?!$)/g, '$&-');
}

export function claimLink(siteUrl: string, code: string): string {
  return `${siteUrl}claim/#${encodeURIComponent(code)}`;
}

/** A scanner hands over the whole link. */
function withoutLink(typed: string): string {
  const fragment = /^\s*https?:\/\/\S*\/claim\/#(.*)$/is.exec(typed)?.[1];
  try {
    return fragment === undefined ? typed : decodeURIComponent(fragment);
  } catch {
    return typed;
  }
}

/** The spelling that is hashed: capitals, no spaces or dashes, 0 for O, and 1 for I and L. */
export function normaliseCode(typed: string): string {
  return withoutLink(typed)
    .slice(0, LONGEST)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}\p{Cf}\u2212]/gu, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1');
}

const hashInput = (code: string): Uint8Array => utf8ToBytes(`badgewright/code/1:${normaliseCode(code)}`);

/** Nobody can try 2^80 codes, so a quick hash is enough. */
export function hashRandomCode(code: string): string {
  return `sha256$${bytesToHex(sha256(hashInput(code)))}`;
}

export type Scrypt = (input: Uint8Array, salt: Uint8Array, cost: typeof SCRYPT) => Promise<Uint8Array>;

export async function hashChosenCode(
  code: string,
  salt: string,
  scrypt: Scrypt = scryptAsync,
): Promise<string> {
  return `scrypt$${salt}$${bytesToHex(await scrypt(hashInput(code), utf8ToBytes(salt), SCRYPT))}`;
}

export function isCodeHash(text: string): boolean {
  return /^(sha256|scrypt\$[\da-z]{16,64})\$[\da-f]{64}$/.test(text);
}

/** Only the hash of a chosen code has one. */
export function saltOf(hash: string): string | undefined {
  return /^scrypt\$(\w+)\$/.exec(hash)?.[1];
}

/** A site's chosen codes share a salt, so an attempt costs one slow hash however many there are. */
export function codeMatcher<Code extends { hash: string }>(
  codes: Code[],
  hashSlowly: (typed: string, salt: string) => Promise<string> = hashChosenCode,
): (typed: string) => Promise<Code | undefined> {
  const byHash = new Map(codes.map((code) => [code.hash, code]));
  const salts = new Set(codes.flatMap(({ hash }) => saltOf(hash) ?? []));
  const answers = new Map<string, Code | undefined>();
  return async (typed) => {
    const quick = hashRandomCode(typed);
    if (answers.has(quick)) return answers.get(quick);
    let found = byHash.get(quick);
    for (const salt of salts) found ??= byHash.get(await hashSlowly(typed, salt));
    answers.set(quick, found);
    return found;
  };
}

/** Whether the code is used, or meant for one person, is not published. */
export async function findCode(typed: string, published: PublishedCodes): Promise<PublishedCode | undefined> {
  const found = await codeMatcher(published.codes)(typed);
  return found && { badge: found.badge, expires: found.expires };
}
