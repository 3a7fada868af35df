/** A signed Open Badges 2.0 assertion. The signature covers the assertion only, so its issuer is always fetched. */
import type { Jws } from '../../../formats/jws.ts';
import type { Session } from '../../session.ts';
import { verifyAward } from './award.ts';
import { checkSignature } from './signed.ts';

export async function verifySigned(jws: Jws, session: Session): Promise<void> {
  session.format = 'ob2';
  await verifyAward(
    jws.payload,
    { name: 'signed', ties: ({ issuer }) => checkSignature(jws, issuer, session) },
    session,
  );
}
