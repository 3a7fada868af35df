/** A presentation, an mDoc response or a file with several QR codes has parts: credentials with reports of their own. */
import type { UnwordedReport, Verdict } from './report.ts';
import type { Session } from './session.ts';
import { precedence } from './verdict.ts';

export function sumUpRecipients(parts: UnwordedReport[], session: Session): void {
  const answers = new Set(parts.map(({ recipient }) => recipient));
  if (!session.options.email?.trim()) session.skip('recipient', 'presentation.recipient-not-asked');
  else if (answers.has('mismatch')) session.fail('recipient', 'presentation.recipient-mismatch');
  else if (answers.size === 1 && answers.has('match'))
    session.pass('recipient', 'presentation.recipient-match');
  else session.undetermined('recipient', 'presentation.recipient-unknown');
}

/**
 * Gives the whole the issuer, voucher and earner of one part, and returns that part: the worst, then the fullest. All comes
 * from one, so that no issuer seems to vouch for what another said.
 */
export function adoptLeadingPart(parts: UnwordedReport[], session: Session): UnwordedReport | undefined {
  const rank = ({ verdict }: UnwordedReport) => [...precedence, 'valid'].indexOf(verdict);
  const fullness = ({ badge, earner }: UnwordedReport) =>
    (badge.name ? 4 : 0) + (earner ? 2 : 0) + (badge.image ? 1 : 0);
  const [lead] = parts
    .filter(({ format }) => format)
    .sort((one, other) => rank(one) - rank(other) || fullness(other) - fullness(one));
  const names = new Set(parts.flatMap(({ earner }) => earner?.name ?? []));
  session.issuer = lead?.issuer ?? {};
  session.vouchedBy = lead?.vouchedBy;
  session.earnerName = names.size === 1 ? lead?.earner?.name : undefined;
  return lead;
}

/** Passes a part's verdict on to the whole. `number` counts from 1. */
export function recordPartVerdict(verdict: Verdict, number: number, session: Session): void {
  const record = verdict === 'valid' ? 'pass' : verdict === 'undetermined' ? 'undetermined' : 'fail';
  session[record]('credential', `presentation.part-${verdict}`, { number });
}

const maxParts = 20;

export function checkPartCount(count: number, session: Session): boolean {
  if (count > maxParts)
    session.undetermined('credential', 'presentation.too-many', { count, limit: maxParts });
  return count <= maxParts;
}
