/** Compact credentials: a prefix, then a signed CBOR Web Token (RFC 8392) in base32, which QR codes hold densely. */
import { base32nopad } from '@scure/base';
import { encode, Tagged } from 'cborg';
import { CborError, cborLimits, decodeCbor } from './decode.ts';
import { coseAlgorithm, coseHeader, readSign1, writeSign1, type CoseMessage, type Sign } from './cose.ts';

export const compactPrefix = { compact: 'CSC:/1/', semantic: 'CSS:/1/', nzcp: 'NZCP:/1/' } as const;
export type CompactPrefix = (typeof compactPrefix)[keyof typeof compactPrefix];

/** The negative keys are for private use, and have the meaning that MATTR gives them. */
export const cwtClaim = {
  iss: 1,
  sub: 2,
  aud: 3,
  exp: 4,
  nbf: 5,
  iat: 6,
  cti: 7,
  status: -65537,
  type: -65539,
} as const;

/** The keys of a claim that names a place in a status list. */
export const statusKey = { index: 2, url: 3 } as const;

export type Claims = Map<unknown, unknown>;

export interface CompactCredential {
  prefix: CompactPrefix;
  message: CoseMessage;
  claims: Claims;
}

export class CompactError extends Error {
  readonly code: 'prefix' | 'base32' | 'structure';

  constructor(code: CompactError['code'], options?: ErrorOptions) {
    super(`The compact credential has a bad ${code}.`, options);
    this.code = code;
  }
}

const cwtTag = 61;

/** Checks no signature. Throws `CompactError` or `CborError`. */
export function readCompact(text: string): CompactCredential {
  // Mail wraps long lines, and base32 means the same in either case.
  const token = text.replace(/\s/g, '').replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const prefix = Object.values(compactPrefix).find((known) => token.startsWith(known));
  if (!prefix) throw new CompactError('prefix');

  const value = decodeCbor(decodeBase32(token.slice(prefix.length)));
  const message = readSign1(value instanceof Tagged && value.tag === cwtTag ? value.value : value);
  const claims = message?.payload && decodeCbor(message.payload);
  if (!message || !(claims instanceof Map)) throw new CompactError('structure');
  return { prefix, message, claims };
}

function decodeBase32(text: string): Uint8Array {
  if ((text.length * 5) / 8 >= cborLimits.bytes + 1) throw new CborError('too-large');
  try {
    return base32nopad.decode(text.replace(/={1,6}$/, ''));
  } catch (cause) {
    throw new CompactError('base32', { cause });
  }
}

/** `kid` is the fragment of the key's id. `sign` makes an ES256 signature, hashing the bytes itself. */
export function writeCompact(prefix: CompactPrefix, claims: Claims, kid: string, sign: Sign): string {
  const headers = new Map<number, unknown>([
    [coseHeader.alg, coseAlgorithm.ES256],
    [coseHeader.kid, new TextEncoder().encode(kid)],
  ]);
  return prefix + base32nopad.encode(writeSign1(headers, encode(claims), sign));
}
