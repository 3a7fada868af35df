/** Anyone can put a copy of a credential in a presentation. It is theirs only if its subject signed. */
import { asArray, asString, idOf, isObject } from '../../../formats/json.ts';
import type { Secured, Signer } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';
import { withoutFragment } from '../../web-address.ts';
import type { Part } from './parts.ts';

export function checkOwnership(parts: Part[], signers: Signer[], secured: Secured, session: Session): void {
  const proved = new Set(signers.map(({ controller }) => withoutFragment(controller)));
  const claimed = claimedSigners(secured);

  for (const [index, { credential }] of parts.entries()) {
    const number = index + 1;
    const ids = asArray(credential?.credentialSubject).map((subject) => withoutFragment(idOf(subject) ?? ''));
    for (const subject of new Set(ids.map((id) => (proved.has(id) || /^did:/i.test(id) ? id : undefined)))) {
      if (subject === undefined) {
        session.skip('ownership', 'ownership.no-did', { number });
        session.warn('ownership.no-did', { number });
      } else if (proved.has(subject)) {
        session.pass('ownership', 'ownership.proved', { number, subject });
      } else if (proved.size === 0 || claimed.includes(subject)) {
        session.undetermined('ownership', 'ownership.unproved', { number, subject });
      } else {
        session.fail('ownership', 'ownership.stranger', { number, subject });
      }
    }
  }
}

/** Whose keys the proofs name. One that could not be checked leaves a doubt, and convicts nobody. */
function claimedSigners({ document, jws }: Secured): string[] {
  const proofs = asArray(document.proof).filter(isObject);
  const keys = jws ? [asString(jws.header.kid)] : proofs.map((proof) => idOf(proof.verificationMethod));
  return keys.flatMap((key) => (key ? withoutFragment(key) : []));
}
