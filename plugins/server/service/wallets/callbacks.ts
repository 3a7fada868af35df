/** The cryptography that the @openid4vc packages leave to us. None of it asks the network for a key. */
import { createHash, createPublicKey, randomBytes, X509Certificate, type KeyObject } from 'node:crypto';
import type { CallbackContext, Jwk, JwtSigner } from '@openid4vc/oauth2';
import { CompactEncrypt, CompactSign, compactDecrypt, compactVerify, importJWK } from 'jose';
import { isLoopback } from '../../../content/values/index.ts';
import { isObject } from '../../../formats/json.ts';
import { fromMultibase, type CurveJwk } from '../../../formats/multikey.ts';

export const SIGNING_ALGORITHMS = ['EdDSA', 'Ed25519', 'ES256'];

/** Our own private keys, for the callbacks that need one. */
export interface OwnKeys {
  signing?: KeyObject;
  decryption?: KeyObject;
}

export type Callbacks = Omit<CallbackContext, 'clientAuthentication'>;

/** Only the members that make up the key. Undefined for a private key, which must not travel on in a DID. */
export function curveKeyIn(jwk: unknown): CurveJwk | undefined {
  if (!isObject(jwk) || 'd' in jwk || typeof jwk.x !== 'string') return undefined;
  const { kty, crv, x, y } = jwk;
  if (kty === 'OKP' && crv === 'Ed25519') return { crv, kty, x };
  return kty === 'EC' && crv === 'P-256' && typeof y === 'string' ? { crv, kty, x, y } : undefined;
}

/** Throws for a did:jwk that holds no JSON. */
function keyOf(signer: JwtSigner): CurveJwk | undefined {
  if (signer.method === 'jwk') return curveKeyIn(signer.publicJwk);
  if (signer.method !== 'did') return undefined;
  const [, method, value = ''] = /^did:(key|jwk):([\w-]+)(?:#[\w-]+)?$/.exec(signer.didUrl) ?? [];
  if (method === 'key') return fromMultibase(value);
  return method ? curveKeyIn(JSON.parse(Buffer.from(value, 'base64url').toString())) : undefined;
}

const publicHalfOf = (key: KeyObject): Jwk => createPublicKey(key).export({ format: 'jwk' }) as Jwk;
const bytesIn = (text?: string): Buffer | undefined => (text ? Buffer.from(text, 'base64url') : undefined);

function namesIn(certificate: string, kind: 'DNS' | 'URI'): string[] {
  const names = new X509Certificate(Buffer.from(certificate, 'base64')).subjectAltName?.split(', ') ?? [];
  return names.filter((name) => name.startsWith(`${kind}:`)).map((name) => name.slice(kind.length + 1));
}

export const callbacksWith = ({ signing, decryption }: OwnKeys = {}): Callbacks => ({
  hash: (data, algorithm) => createHash(algorithm.replace('-', '')).update(data).digest(),
  generateRandom: (length) => randomBytes(length),
  fetch: () => Promise.reject(new Error('Nothing that a wallet names is fetched.')),

  async signJwt(_, { header, payload }) {
    if (!signing) throw new Error('No signing key was given.');
    const jws = new CompactSign(Buffer.from(JSON.stringify(payload))).setProtectedHeader(header);
    return { jwt: await jws.sign(signing), signerJwk: publicHalfOf(signing) };
  },

  /** Only for a did:key, a did:jwk or a jwk. */
  async verifyJwt(signer, { compact }) {
    try {
      const signerJwk = keyOf(signer);
      if (!signerJwk) return { verified: false };
      await compactVerify(compact, await importJWK(signerJwk, signer.alg), {
        algorithms: SIGNING_ALGORITHMS,
      });
      return { verified: true, signerJwk };
    } catch {
      return { verified: false };
    }
  },

  async encryptJwe({ publicJwk, alg, enc, apu, apv }, data) {
    // Wallets export keys with the `key_ops` of their own use, which WebCrypto would hold against ours.
    const key = await importJWK({ ...publicJwk, key_ops: undefined }, alg);
    const jwe = await new CompactEncrypt(Buffer.from(data))
      .setProtectedHeader({ alg, enc, kid: publicJwk.kid })
      .setKeyManagementParameters({ apu: bytesIn(apu), apv: bytesIn(apv) })
      .encrypt(key);
    return { jwe, encryptionJwk: publicJwk };
  },

  async decryptJwe(jwe, options) {
    if (!decryption) return { decrypted: false };
    try {
      const { plaintext } = await compactDecrypt(jwe, decryption, { keyManagementAlgorithms: ['ECDH-ES'] });
      const decryptionJwk = options?.jwk ?? publicHalfOf(decryption);
      return { decrypted: true, decryptionJwk, payload: Buffer.from(plaintext).toString() };
    } catch {
      return { decrypted: false };
    }
  },

  getX509CertificateMetadata: (certificate) => ({
    sanDnsNames: namesIn(certificate, 'DNS'),
    sanUriNames: namesIn(certificate, 'URI'),
  }),
});

/**
 * Call it with the service's url before the packages' first use. They refuse http URLs, by a switch for the whole
 * process, so only a service that is itself tried out on loopback sets it.
 */
export async function allowLoopback(url: string): Promise<void> {
  if (!url.startsWith('http:') || !isLoopback(url)) return;
  (await import('@openid4vc/utils')).setGlobalConfig({ allowInsecureUrls: true });
}
