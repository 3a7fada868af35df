import { identityMatches, normaliseEmail, type HashedIdentity } from '../../formats/identity.ts';
import type { Session } from '../session.ts';

/** `emails` are the addresses, plain or hashed, by which the badge names its recipient. It may use none. */
export function checkRecipient(emails: (string | HashedIdentity)[], session: Session): void {
  const given = session.options.email?.trim();
  if (!given) session.skip('recipient', 'recipient.not-asked');
  else if (emails.length === 0) session.undetermined('recipient', 'recipient.not-email');
  else if (emails.some((email) => isAddressOf(email, given))) session.pass('recipient', 'recipient.match');
  else session.fail('recipient', 'recipient.mismatch');
}

export function isAddressOf(email: string | HashedIdentity, given: string): boolean {
  return typeof email === 'string'
    ? normaliseEmail(email) === normaliseEmail(given)
    : identityMatches(email, given);
}
