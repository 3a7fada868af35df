import { parsePeriod } from '../../content/values/dates.ts';
import type { Filter } from '../../issuing/awards/list.ts';
import { UsageError } from '../usage-error.ts';

/** The value of `--expiring`. */
export function readPeriod(typed: string): Filter['expiring'] {
  const period = /^\d{1,5}$/.test(typed)
    ? { count: Number(typed), unit: 'day' as const }
    : parsePeriod(typed.trim());
  if (period) return period;
  throw new UsageError(`--expiring takes a number of days, or a period such as "3 months", not "${typed}".`);
}
