/** A recipient's hashed address, as Open Badges (`sha256$…`) and h-badge (`hmailto:…`) write it. */
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes, type CHash } from '@noble/hashes/utils.js';

type Algorithm = 'sha256' | 'md5' | 'sha1' | 'sha512';

const hashFunctions: Record<Algorithm, CHash> = { sha256, md5, sha1, sha512 };

export interface HashedIdentity {
  algorithm: Algorithm;
  /** Lower-case. */
  hex: string;
  salt: string;
}

export function normaliseEmail(email: string): string {
  return email.trim().toLowerCase();
}

function digest(algorithm: HashedIdentity['algorithm'], text: string): string {
  return bytesToHex(hashFunctions[algorithm](utf8ToBytes(text)));
}

export function hashEmail(email: string, salt: string): HashedIdentity {
  return { algorithm: 'sha256', hex: digest('sha256', normaliseEmail(email) + salt), salt };
}

/** The standard does not say whether to lower-case, so other issuers do either. */
export function identityMatches({ algorithm, hex, salt }: HashedIdentity, email: string): boolean {
  const spellings = new Set([email.trim(), normaliseEmail(email)]);
  return [...spellings].some((spelling) => digest(algorithm, spelling + salt) === hex);
}

function toIdentity(name: string, hex: string, salt: string): HashedIdentity | undefined {
  if (!Object.hasOwn(hashFunctions, name)) return undefined;
  const algorithm = name as HashedIdentity['algorithm'];
  const wellFormed = hex.length === hashFunctions[algorithm].outputLen * 2 && /^[0-9a-f]+$/i.test(hex);
  return wellFormed ? { algorithm, hex: hex.toLowerCase(), salt } : undefined;
}

export function formatIdentityHash({ algorithm, hex }: HashedIdentity): string {
  return `${algorithm}$${hex}`;
}

export function parseIdentityHash(text: string, salt = ''): HashedIdentity | undefined {
  const [, name = '', hex = ''] = /^(\w+)\$(\w+)$/.exec(text) ?? [];
  return toIdentity(name.toLowerCase(), hex, salt);
}

export function formatHmailto({ algorithm, hex, salt }: HashedIdentity): string {
  return `hmailto:${hex}?hashfunc=${algorithm}&salt=${encodeURIComponent(salt)}`;
}

export function parseHmailto(url: string): HashedIdentity | undefined {
  const [, hex = '', query = ''] = /^hmailto:(\w+)\?(.*)$/i.exec(url.trim()) ?? [];
  // Outside a form, a plus in a query is a plus.
  const parameters = new URLSearchParams(query.replaceAll('+', '%2B'));
  return toIdentity(parameters.get('hashfunc')?.toLowerCase() ?? '', hex, parameters.get('salt') ?? '');
}
