/** Signed Open Badges 1.x, where `verify.url` serves the public key as a PEM. */
import type { Jws } from '../../../formats/jws.ts';
import { checkAlgorithm, verifyJws } from '../../checks/jws.ts';
import { toInput } from '../../inputs/input.ts';
import type { Session } from '../../session.ts';
import { isSigned } from '../ob2/terms.ts';
import { verifyAward, type Source } from './award.ts';
import { verifyUrl } from './terms.ts';

export async function verifySigned(jws: Jws, session: Session): Promise<void> {
  await verifyAward(jws.payload, await checkSignature(jws, session), session);
}

/** Returns where the key came from, if the signature is intact. */
async function checkSignature(jws: Jws, session: Session): Promise<Source | undefined> {
  if (!checkAlgorithm(jws, session)) return undefined;
  const address = isSigned(jws.payload) ? verifyUrl(jws.payload) : undefined;
  if (!address) {
    session.undetermined('signature', 'key.none');
    return undefined;
  }
  const key = await session.fetcher.get(address);
  if (!key.ok) {
    session.record('signature', 'undetermined', key.problem);
    return undefined;
  }
  // A page that only quotes a key, as an earner's evidence might, does not make it the issuer's.
  const { text } = toInput(key.bytes);
  const material = text.startsWith('-----BEGIN') ? text : '';
  const { status, finding } = await verifyJws(jws, { material, url: key.url });
  session.record('signature', status, finding);
  return status === 'passed' ? { kind: 'key', id: address, url: key.url } : undefined;
}
