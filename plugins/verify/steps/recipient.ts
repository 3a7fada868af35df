import { identityMatches, normaliseEmail, type HashedIdentity } from '../../formats/identity.ts';
import type { Session } from '../session.ts';

/** `emails` are the addresses, plain or hashed, by which the badge names its recipient. It may use none. */
export function checkRecipient(emails: (string | HashedIdentity)[], session: Session): void {
  const given = session.options.email?.trim();
  if (!given) return session.skip('recipient', 'recipient.not-asked');
  if (emails.length === 0) return session.undetermined('recipient', 'recipient.not-email');

  const matches = emails.some((email) =>
    typeof email === 'string'
      ? normaliseEmail(email) === normaliseEmail(given)
      : identityMatches(email, given),
  );
  if (matches) session.pass('recipient', 'recipient.match');
  else session.fail('recipient', 'recipient.mismatch');
}
