/** The proof of a credential or presentation that is a JWT. */
import { asString } from '../../../formats/json.ts';
import { refusalOfAlgorithm, verifyJws } from '../jws.ts';
import type { Jws } from '../../../formats/jws.ts';
import type { Session } from '../../session.ts';
import type { Attempt } from './attempt.ts';
import { findKey, keysOf, type Key } from './keys/find.ts';
import { publicJwk } from './keys/material.ts';
import { outcome, type Unavailable } from '../../finding.ts';

const mostKeysTried = 16;

export async function attemptToken(
  jws: Jws,
  controller: string | undefined,
  session: Session,
): Promise<Attempt[]> {
  const refusal = refusalOfAlgorithm(jws);
  if (refusal) return [{ signature: refusal }];
  const keys = await candidateKeys(jws, controller, session);
  if ('problem' in keys) return [{ signature: { status: 'undetermined', finding: keys.problem } }];

  let signature = outcome('undetermined', 'key.none');
  for (const key of keys.slice(0, mostKeysTried)) {
    const url = key.source?.url ?? key.controller ?? 'jwk';
    const result = await verifyJws(jws, { material: key.jwk, url });
    if (result.status === 'passed') {
      // A token keeps these two in its claims, where an embedded proof has them as its own.
      const proof = { challenge: jws.payload.nonce, domain: jws.payload.aud };
      return [{ signature: outcome('passed', 'proof.intact'), signed: { key, proof } }];
    }
    if (signature.status !== 'failed') signature = result;
  }
  return [{ signature }];
}

async function candidateKeys(
  { header }: Jws,
  controller: string | undefined,
  session: Session,
): Promise<Key[] | Unavailable> {
  const kid = asString(header.kid);
  const named = kid === undefined ? undefined : await findKey(kid, controller, session);
  if (named && !('problem' in named)) return [named];
  const jwk = publicJwk(header.jwk);
  if (jwk) return [{ jwk }];
  return named ?? (controller === undefined ? [] : keysOf(controller, session));
}
