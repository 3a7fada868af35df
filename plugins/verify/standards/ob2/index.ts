/** Open Badges 2.0, with its extensions and endorsements. */
import type { Jws } from '../../../formats/jws.ts';
import type { Input } from '../../inputs/input.ts';
import type { Session } from '../../session.ts';
import { checkAdditions } from './additions.ts';
import { verifyAward, type Verification } from './award.ts';
import { readHosted } from './hosted.ts';

export function read(input: Input, session: Session): Promise<Input | undefined> {
  return readHosted(input, session, checkAdditions);
}

/** The signature covers the assertion only, so its issuer is always fetched. */
export async function verifySigned(jws: Jws, session: Session): Promise<void> {
  const { checkSignature } = await import('./signed.ts');
  session.format = 'ob2';
  const checkIssuer: Verification['checkIssuer'] = ({ issuer }) => checkSignature(jws, issuer, session);
  await verifyAward(jws.payload, { type: 'signed', checkIssuer, checkAdditions }, session);
}
