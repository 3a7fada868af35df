/** A good signature is not enough: it has to be the holder's. */
import { idOf } from '../../../formats/json.ts';
import { checkProof, type Secured, type Signer } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';

/** Resolves to everyone who is shown to have signed. */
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
