/** Who signed a presentation, and whether its credentials are theirs. */
import { asArray, asString, idOf, isObject } from '../../../formats/json.ts';
import { checkProof, type Secured, type Signer } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';
import { withoutFragment } from '../../web-address.ts';
import type { Part } from './parts.ts';

/** A good signature is not enough: it has to be the holder's. Resolves to everyone who is shown to have signed. */
export async function checkHolder(secured: Secured, session: Session): Promise<Signer[]> {
  const prove = (controller: string | undefined, into: Session) =>
    checkProof(secured, { controller, purpose: 'authentication', keyCheck: 'holder' }, into);

  const holder = idOf(secured.document.holder);
  // Where it names none, a first pass that is not reported finds out who signed.
  const presenter = holder ?? (await prove(undefined, session.nested())).signers[0]?.controller;
  const { intact, bound, vouchedBy, signers } = await prove(presenter, session);
  if (intact && bound) session.vouchedBy = vouchedBy;

  const signer = signers[0]?.controller;
  if (signer === undefined) return signers;
  if (holder === undefined) session.warn('presentation.no-holder', { signer });
  // The holder's keys were read, so this is more than a doubt.
  else if (session.report().checks.some(({ code }) => code === 'key.untied')) {
    session.fail('holder', 'presentation.not-by-holder', { holder, signer });
  }
  return signers;
}

/** Anyone can put a copy of a credential in a presentation. It is theirs only if its subject signed. */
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
