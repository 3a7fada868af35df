/** A signing key as the site publishes it. Credentials hold its name, so the derivation never changes. */
import { createHash, createPublicKey, type KeyObject } from 'node:crypto';
import type { Ed25519Jwk, P256Jwk } from '../../formats/multikey.ts';

export const keyStates = ['active', 'retired', 'compromised'] as const;
export type KeyState = (typeof keyStates)[number];

export type RsaJwk = { kty: 'RSA'; n: string; e: string };
export type KeyType = 'ed25519' | 'rsa' | 'p256';

export interface KeyMaterial {
  /** The fragment of its id: its type, and the start of the SHA-256 of `spki`. */
  name: string;
  type: KeyType;
  jwk: Ed25519Jwk | P256Jwk | RsaJwk;
  /** The SubjectPublicKeyInfo, in base64. */
  spki: string;
}

export interface PublicKey extends KeyMaterial {
  /** An active key signs. What a retired key signed stays valid; what a compromised key signed does not. */
  state: KeyState;
  /** When it entered that state, as an instant. */
  since?: string;
}

function typeOf({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): KeyType | undefined {
  if (type === 'rsa') return (details?.modulusLength ?? 0) >= 2048 ? type : undefined;
  if (type === 'ec') return details?.namedCurve === 'prime256v1' ? 'p256' : undefined;
  return type === 'ed25519' ? type : undefined;
}

/** The members in a fixed order, whatever this version of Node prefers. */
function jwkOf(type: KeyType, key: KeyObject): KeyMaterial['jwk'] {
  const { x = '', y = '', n = '', e = '' } = key.export({ format: 'jwk' });
  if (type === 'rsa') return { kty: 'RSA', n, e };
  return type === 'p256' ? { kty: 'EC', crv: 'P-256', x, y } : { kty: 'OKP', crv: 'Ed25519', x };
}

/** Takes either half. Undefined for a kind of key that a site cannot have. */
export function publicHalf(key: KeyObject): KeyMaterial | undefined {
  const type = typeOf(key);
  if (!type) return undefined;
  const publicKey = key.type === 'private' ? createPublicKey(key) : key;
  const der = publicKey.export({ type: 'spki', format: 'der' });
  const name = `${type}-${createHash('sha256').update(der).digest('hex').slice(0, 12)}`;
  return { name, type, jwk: jwkOf(type, publicKey), spki: der.toString('base64') };
}

export function decodeSpki(spki: string): KeyObject {
  return createPublicKey({ key: Buffer.from(spki, 'base64'), type: 'spki', format: 'der' });
}

export function parsePublicKey(spki: string): KeyMaterial | undefined {
  try {
    return publicHalf(decodeSpki(spki));
  } catch {
    return undefined;
  }
}

export function activeKey(keys: PublicKey[], type: KeyType): PublicKey | undefined {
  return keys.find((key) => key.type === type && key.state === 'active');
}
