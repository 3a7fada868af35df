import type { Check, CheckId, Verdict } from './report.ts';

/** A real badge can fail these checks. Failing any other makes it invalid. */
const failureMeans: Partial<Record<CheckId, Verdict>> = {
  revocation: 'revoked',
  expiry: 'expired',
  'not-before': 'not-yet-valid',
};

/** The first that applies wins. "Expired" tells a reader that the badge is real, so any doubt comes before it. */
const precedence: Verdict[] = ['invalid', 'revoked', 'undetermined', 'expired', 'not-yet-valid'];

/** The verdict that this check alone would give. */
export function verdictOfCheck({ id, status }: Check): Verdict {
  if (status === 'failed') return failureMeans[id] ?? 'invalid';
  return status === 'undetermined' ? 'undetermined' : 'valid';
}

/** No failure is not enough: a badge is valid only once some address has vouched for it. */
export function verdictOf(checks: Check[], vouchedBy: string | undefined): Verdict {
  const found = new Set(checks.map(verdictOfCheck));
  if (vouchedBy === undefined) found.add('undetermined');
  return precedence.find((verdict) => found.has(verdict)) ?? 'valid';
}
