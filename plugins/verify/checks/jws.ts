/** Whether a JWS was made with a given key. Whose key that is, each format finds out in its own way. */
import type { JWK } from 'jose';
import { asString } from '../../formats/json.ts';
import { outcome, type Outcome } from '../finding.ts';
import type { Session } from '../session.ts';
import { importPem } from './pem.ts';
import type { Jws } from '../../formats/jws.ts';

const publicKeyAlgorithms = /^((RS|PS|ES)(256|384|512)|EdDSA|Ed25519)$/;
const shortestRsaBits = 2048;

export interface PublicKey {
  /** A PEM or a JWK. */
  material: string | JWK;
  /** Where it was read. */
  url: string;
}

/** Anyone can make a token with `none`, or with an HMAC whose secret is the issuer's public key. */
export function refusalOfAlgorithm({ header }: Jws): Outcome | undefined {
  const algorithm = asString(header.alg) ?? 'none';
  if (publicKeyAlgorithms.test(algorithm)) return undefined;
  return /^(none|HS\d+)$/i.test(algorithm)
    ? outcome('failed', 'signature.refused', { algorithm })
    : outcome('undetermined', 'signature.unknown-algorithm', { algorithm });
}

export function checkAlgorithm(jws: Jws, session: Session): boolean {
  const refusal = refusalOfAlgorithm(jws);
  if (refusal) session.record('signature', refusal.status, refusal.finding);
  return !refusal;
}

/** Records nothing, since a caller may have several keys to try. A key that we cannot use is not a bad signature. */
export async function verifyJws(jws: Jws, { material, url }: PublicKey): Promise<Outcome> {
  const { compactVerify, errors, importJWK } = await import('jose');
  const algorithm = asString(jws.header.alg) ?? '';
  if (!publicKeyAlgorithms.test(algorithm)) {
    return outcome('failed', 'signature.refused', { algorithm });
  }
  try {
    const key = await (typeof material === 'string'
      ? importPem(material, algorithm)
      : importJWK(material, algorithm));
    const bits =
      'algorithm' in key && 'modulusLength' in key.algorithm ? Number(key.algorithm.modulusLength) : Infinity;
    if (bits < shortestRsaBits) return outcome('undetermined', 'key.weak', { url, bits });
    await compactVerify(jws.compact, key, { algorithms: [algorithm] });
    return outcome('passed', 'signature.intact', { url });
  } catch (error) {
    if (error instanceof errors.JWSSignatureVerificationFailed) {
      return outcome('failed', 'signature.mismatch');
    }
    if (error instanceof errors.JWSInvalid) return outcome('failed', 'signature.garbled');
    return outcome('undetermined', 'key.unusable', { url, algorithm });
  }
}
