/** What the reader demands beyond a sound badge: a trusted issuer, or proof of possession. */
import type { Session } from '../session.ts';
import { checkTrust } from './trust.ts';

export function checkDemands(session: Session): void {
  const { format, options } = session;
  if (!format || format === 'mdoc') return;
  // Only an mDoc answers an mDoc's session, and nothing else must seem to.
  if (options.mdoc?.session) session.fail('challenge', 'challenge.no-presentation');
  // A presentation has applied the rest to its proof and to each of its credentials.
  if (format === 'vp') return;
  checkTrust(session);
  for (const id of ['challenge', 'domain'] as const) {
    if (options[id] !== undefined) session.fail(id, `${id}.no-presentation`);
  }
}
