/** The ways in which documents spell a public key, all read into a JWK. */
import { base58, base64urlnopad } from '@scure/base';
import type { JWK } from 'jose';
import { asString, isObject, type JsonObject } from '../../../../formats/json.ts';
import { fromMultibase } from '../../../../formats/multikey.ts';

/** The members that make up each type of public key (RFC 7638, section 3.2). */
const publicMembers = new Map([
  ['OKP', ['kty', 'crv', 'x']],
  ['EC', ['kty', 'crv', 'x', 'y']],
  ['RSA', ['kty', 'n', 'e']],
]);

/** Decoding base58 takes quadratic time, and no key or signature that we read is longer. */
const longestBase58 = 128;

export function decodeBase58(text: string): Uint8Array | undefined {
  try {
    return text.length <= longestBase58 ? base58.decode(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Only the public members, in a fixed order. A shared secret is no public key. */
export function publicJwk(value: unknown): JWK | undefined {
  if (!isObject(value)) return undefined;
  const members = publicMembers.get(asString(value.kty) ?? '');
  if (!members?.every((member) => typeof value[member] === 'string')) return undefined;
  return Object.fromEntries(members.map((member) => [member, value[member]]));
}

/** Both must come from this module. */
export function isSameKey(one: JWK | undefined, other: JWK): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export function jwkOfMultikey(text: string): JWK | undefined {
  return publicJwk(fromMultibase(text));
}

export function jwkOfMethod(method: JsonObject): JWK | undefined {
  const { publicKeyJwk, publicKeyMultibase, publicKeyBase58, type } = method;
  if (typeof publicKeyMultibase === 'string') return jwkOfMultikey(publicKeyMultibase);
  if (typeof publicKeyBase58 === 'string' && type === 'Ed25519VerificationKey2018') {
    const bytes = decodeBase58(publicKeyBase58);
    return bytes?.length === 32 ? { kty: 'OKP', crv: 'Ed25519', x: base64urlnopad.encode(bytes) } : undefined;
  }
  return publicJwk(publicKeyJwk);
}
