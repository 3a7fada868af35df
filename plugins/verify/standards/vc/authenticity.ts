/** The steps that every credential goes through, be it a badge, an endorsement or a status list. */
import { idOf } from '../../../formats/json.ts';
import { checkProof, type Secured } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';
import { checkDates } from '../../checks/dates.ts';
import { checkJwtClaims, claimedValidity } from './secured.ts';
import { checkStructure } from './structure.ts';
import { validityOf } from './terms.ts';

/** Checks structure, proof and dates. Resolves to whether the issuer that it names did sign it. */
export async function checkAuthenticity(secured: Secured, session: Session): Promise<boolean> {
  const { document } = secured;
  checkStructure(document, session);
  checkJwtClaims(secured, session);

  const controller = idOf(document.issuer);
  const proof = await checkProof(secured, { controller, purpose: 'assertionMethod' }, session);
  const isAuthentic = proof.intact && proof.bound;
  if (isAuthentic) {
    session.vouchedBy = proof.vouchedBy;
    session.issuer = { id: controller, ...session.issuer };
  }

  checkDates(validityOf(document, claimedValidity(secured.jws)), session);
  return isAuthentic;
}
