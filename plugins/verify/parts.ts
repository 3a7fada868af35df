/** What a presentation and a file with several QR codes have in common: credentials with reports of their own. */
import type { Report } from './report.ts';
import { Session } from './session.ts';

/** Unlike an endorsement, a part is held to the email address and the trust list. */
export function sessionForPart({ options, now, fetcher }: Session): Session {
  return new Session({ ...options, now }, fetcher);
}

export function sumUpRecipients(parts: Report[], session: Session): void {
  const answers = new Set(parts.map(({ recipient }) => recipient));
  if (!session.options.email?.trim()) session.skip('recipient', 'presentation.recipient-not-asked');
  else if (answers.has('mismatch')) session.fail('recipient', 'presentation.recipient-mismatch');
  else if (answers.size === 1 && answers.has('match'))
    session.pass('recipient', 'presentation.recipient-match');
  else session.undetermined('recipient', 'presentation.recipient-unknown');
}
