/** Whether the token is as it was signed, by a key that its issuer's did:web document allows to sign it. */
import type { JWK } from 'jose';
import { coseAlgorithm, coseHeader, signedBytes, type CoseMessage } from '../../../formats/cbor/cose.ts';
import { didDocumentUrl } from '../../../formats/did-web.ts';
import { asArray } from '../../../formats/json.ts';
import { warnIfUnprotected } from '../../checks/connection.ts';
import { findKey, type Key } from '../../checks/proofs/keys/find.ts';
import { checkIssuerKey } from '../../checks/proofs/keys/issuer-key.ts';
import { outcome, type Outcome } from '../../finding.ts';
import type { Session } from '../../session.ts';
import type { CompleteToken } from './token.ts';

const es256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

/** Resolves to whether the issuer did sign it. */
export async function checkSignature(token: CompleteToken, session: Session): Promise<boolean> {
  const { key, status, finding } = await attempt(token, session);
  session.record('signature', status, finding);
  if (!key || status !== 'passed') return false;

  const issuerKey = await checkIssuerKey(key, token.issuer, 'assertionMethod', session);
  session.record('issuer-key', issuerKey.status, issuerKey.finding);
  if (issuerKey.status !== 'passed') return false;
  session.vouchedBy = issuerKey.vouchedBy;
  session.issuer = { id: token.issuer, ...session.issuer };
  warnIfUnprotected([issuerKey.vouchedBy], session);
  return true;
}

async function attempt(
  { message, issuer, kid }: CompleteToken,
  session: Session,
): Promise<Outcome & { key?: Key }> {
  const refusal = refusalOfHeaders(message);
  if (refusal) return refusal;
  const url = didDocumentUrl(issuer);
  if (!url) return outcome('undetermined', 'key.unknown-method', { id: issuer });

  // However the token writes the key's id, the key is looked for in the issuer's document alone.
  const key = await findKey(`${issuer}#${kid.slice(kid.indexOf('#') + 1)}`, issuer, session);
  if ('problem' in key) return { status: 'undetermined', finding: key.problem };
  const publicKey = await importKey(key.jwk);
  if (!publicKey) return outcome('undetermined', 'key.unusable', { url, algorithm: 'ES256' });

  const fits = await crypto.subtle.verify(
    es256,
    publicKey,
    new Uint8Array(message.signature),
    signedBytes(message),
  );
  return fits ? { ...outcome('passed', 'proof.intact'), key } : outcome('failed', 'signature.mismatch');
}

/** Only the protected header counts, as anyone can rewrite the other. */
function refusalOfHeaders({ protectedHeaders }: CoseMessage): Outcome | undefined {
  const algorithm = protectedHeaders.get(coseHeader.alg);
  if (typeof algorithm !== 'number' && typeof algorithm !== 'string') {
    return outcome('failed', 'signature.refused', { algorithm: 'none' });
  }
  if (algorithm !== coseAlgorithm.ES256) {
    return outcome('undetermined', 'signature.unknown-algorithm', { algorithm: `COSE ${algorithm}` });
  }
  const understood: unknown[] = [coseHeader.alg, coseHeader.kid];
  return asArray(protectedHeaders.get(coseHeader.crit)).every((label) => understood.includes(label))
    ? undefined
    : outcome('undetermined', 'signature.unknown-algorithm', { algorithm: 'COSE crit' });
}

/** A key of another kind is not a bad signature. */
function importKey(jwk: JWK) {
  return crypto.subtle.importKey('jwk', jwk, es256, false, ['verify']).catch(() => undefined);
}
