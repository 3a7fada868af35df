/** What gets baked: an assertion or credential as JSON, a JWS, or the address of a hosted assertion. */
import { isObject, parseJson } from '../json.ts';
import { BakingError } from './error.ts';

/** 2 is the form that Open Badges 1.x and 2.0 share. */
export type BakingVersion = 2 | 3;

export interface BakeOptions {
  /** Detected from the badge when not given. */
  version?: BakingVersion;
  /** The hosted assertion's address, for a version 2 SVG. Taken from the badge when not given. */
  url?: string;
}

export interface BakedBadge {
  /** JSON, a JWS or an address, as it was baked. Not checked in any way. */
  text: string;
  version: BakingVersion;
  /** The address in an SVG's `verify` attribute. */
  url?: string;
}

/** An image parsed once, with any earlier baking set aside. */
export interface Carrier {
  read(): BakedBadge | undefined;
  strip(): Uint8Array;
  baker(): (text: string, version: BakingVersion, url?: string) => Uint8Array;
}

export function isJws(text: string): boolean {
  return /^[\w-]+\.[\w-]+\.[\w-]*$/.test(text);
}

export function isAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text);
}

export function detectVersion(text: string): BakingVersion {
  const trimmed = text.trim();
  const badge = parseJson(isJws(trimmed) ? jwsPayload(trimmed) : trimmed);
  // A JWT under Verifiable Credentials 1.1 wraps the credential in `vc`.
  const credential = member(badge, 'vc') ?? badge;
  const typed = [member(credential, 'type')].flat().includes('VerifiableCredential');
  return typed || member(credential, 'credentialSubject') ? 3 : 2;
}

/** Open Badges 1.x gives the address in `verify.url`, and 2.0 in `id`. */
export function hostedAddress(text: string): string | undefined {
  const assertion = parseJson(text);
  return [member(member(assertion, 'verify'), 'url'), member(assertion, 'id')].find(
    (value): value is string => typeof value === 'string' && isAddress(value),
  );
}

export function isJson(text: string): boolean {
  return parseJson(text) !== undefined;
}

/** Writes the characters that `format` cannot carry as JSON escapes, or refuses text that is not JSON. */
export function escapeUnwritable(text: string, unwritable: RegExp, format: string): string {
  const at = text.search(unwritable);
  if (at < 0) return text;
  const hex = (character: string) => character.charCodeAt(0).toString(16).padStart(4, '0');
  if (isJson(text)) return text.replace(unwritable, (character) => `\\u${hex(character)}`);
  throw new BakingError(
    'unwritable-text',
    `The badge holds the character U+${hex(text.charAt(at)).toUpperCase()}, which ${format} cannot carry.`,
  );
}

function jwsPayload(jws: string): string {
  try {
    // Only ASCII member names are looked at, so the bytes need no decoding.
    return atob((jws.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return '';
  }
}

function member(value: unknown, name: string): unknown {
  return isObject(value) ? value[name] : undefined;
}
