/** A Verifiable Credential, of which an Open Badges 3.0 badge is one kind. */
import { hasType, isObject } from '../../../formats/json.ts';
import type { Jws } from '../../../formats/jws.ts';
import type { Secured } from '../../checks/proofs/index.ts';
import { toInput, type Input } from '../../inputs/input.ts';
import type { Session } from '../../session.ts';
import { describe } from './details.ts';
import { checkEndorsements } from './endorsements.ts';
import { checkSchemas } from './schemas.ts';
import { checkAuthenticity, credentialInJws, tokenInEnvelope } from './secured.ts';
import { checkStatus } from './status/index.ts';
import { checkSubject } from './subject.ts';
import { kindOf } from './terms.ts';

export async function verifyCredential(secured: Secured, session: Session): Promise<void> {
  const { document } = secured;
  const isBadge = kindOf(document) === 'badge';
  session.format = isBadge ? 'ob3' : 'vc';
  describe(secured, session);

  const isAuthentic = await checkAuthenticity(secured, session);
  // Until the issuer is known to have signed them, the addresses in a credential are anybody's.
  if (isAuthentic) {
    await checkStatus(document, session);
    await checkSchemas(document, session);
  }
  if (hasType(document, 'ClrCredential')) session.undetermined('credential', 'credential.learner-record');
  checkSubject(document, session);
  if (isAuthentic && isBadge) await checkEndorsements(document, session);
}

export async function read({ json }: Input, session: Session): Promise<Input | undefined> {
  const document = isObject(json) ? json : {};
  const token = tokenInEnvelope(document);
  if (token) return toInput(token);
  if (hasType(document, 'EnvelopedVerifiableCredential')) {
    session.undetermined('input', 'presentation.unsupported-envelope');
  } else await verifyCredential({ document }, session);
  return undefined;
}

export function verifySigned(jws: Jws, session: Session): Promise<void> {
  return verifyCredential(credentialInJws(jws), session);
}
