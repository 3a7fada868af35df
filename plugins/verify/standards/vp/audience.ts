/** The challenge and the domain: was the presentation made for this reader, on this occasion? */
import { asArray } from '../../../formats/json.ts';
import type { Signer } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';
import { text } from '../../checks/structure.ts';

export function checkAudience(signers: Signer[], session: Session): void {
  checkTerm('challenge', signers, session);
  checkTerm('domain', signers, session);
  if (session.options.challenge === undefined) session.warn('challenge.not-fresh');
}

function checkTerm(term: 'challenge' | 'domain', signers: Signer[], session: Session): void {
  const given = session.options[term];
  const signedFor = signers.map(({ proof }) => asArray(proof[term]).filter(text));
  if (signers.length === 0) {
    if (given !== undefined) session.undetermined(term, `${term}.unproved`);
  } else if (given === undefined) {
    const value = [...new Set(signedFor.flat())].join(', ');
    if (value) session.skip(term, `${term}.own`, { value });
    else session.skip(term, `${term}.none`);
  } else if (signedFor.every((values) => values.includes(given))) {
    // Every proof, or a thief could freshen an old presentation by adding one of their own.
    session.pass(term, `${term}.match`);
  } else {
    session.fail(term, `${term}.mismatch`);
  }
}
