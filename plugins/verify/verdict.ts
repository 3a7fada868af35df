import type { Finding, MessageCode } from './finding.ts';
import type { CheckId, UnwordedCheck, Verdict } from './report.ts';

/** A real badge can fail these checks. Failing any other makes it invalid. */
const failureMeans: Partial<Record<CheckId, Verdict>> = {
  revocation: 'revoked',
  expiry: 'expired',
  'not-before': 'not-yet-valid',
};

/** A presentation takes on the verdict of a credential in it. */
const partMeans: Partial<Record<MessageCode, Verdict>> = {
  'presentation.part-revoked': 'revoked',
  'presentation.part-expired': 'expired',
  'presentation.part-not-yet-valid': 'not-yet-valid',
};

/** The first that applies wins. "Expired" tells a reader that the badge is real, so any doubt comes before it. */
export const precedence: Verdict[] = ['invalid', 'revoked', 'undetermined', 'expired', 'not-yet-valid'];

/** The verdict that this check alone would give. */
export function verdictOfCheck({ id, status, code }: UnwordedCheck): Verdict {
  if (status === 'failed') return failureMeans[id] ?? partMeans[code] ?? 'invalid';
  return status === 'undetermined' ? 'undetermined' : 'valid';
}

/** That nothing failed is not enough: a badge is valid only once some address has vouched for it. */
export function verdictOf(checks: UnwordedCheck[], vouchedBy: string | undefined): Verdict {
  const found = new Set(checks.map(verdictOfCheck));
  if (vouchedBy === undefined) found.add('undetermined');
  return precedence.find((verdict) => found.has(verdict)) ?? 'valid';
}

/** These compare a badge with the reader's question or the clock. They say nothing about who made it. */
const besideAuthenticity: CheckId[] = ['recipient', 'expiry', 'not-before'];

/** Whether what the badge says is its issuer's standing word, though it may be out of date or someone else's. */
export function isVouchedFor(checks: UnwordedCheck[], vouchedBy: string | undefined): boolean {
  const others = checks.filter(({ id }) => !besideAuthenticity.includes(id));
  return verdictOf(others, vouchedBy) === 'valid';
}

/** What the first check that led to `verdict` found. */
export function reasonFor(verdict: Verdict, checks: UnwordedCheck[]): Finding | undefined {
  const check = checks.find((made) => verdictOfCheck(made) === verdict);
  return check && { code: check.code, params: check.params };
}
