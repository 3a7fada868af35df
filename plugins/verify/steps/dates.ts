import type { Session } from '../session.ts';

/** An ISO 8601 date with a time and a zone. `Date.parse` alone would take 30 February, and much else. */
export function parseDateTime(value: unknown): Date | undefined {
  if (typeof value !== 'string') return undefined;
  const [, day, time, zone] =
    /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)$/.exec(value) ?? [];
  if (!day || !time || !zone) return undefined;
  const offset = zone === 'Z' ? zone : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
  const date = new Date(`${day}T${time}${offset}`);
  return !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day) ? date : undefined;
}

/** Open Badges 0.5 does not require a date of issue. */
export function checkDates({ from, until }: { from?: Date; until?: Date }, session: Session): void {
  if (from && from > session.now) session.fail('not-before', 'dates.not-yet', { date: from.toISOString() });
  else if (from) session.pass('not-before', 'dates.issued', { date: from.toISOString() });

  if (!until) session.pass('expiry', 'dates.never-expires');
  else if (from && until < from) session.fail('structure', 'dates.backwards');
  else if (until < session.now) session.fail('expiry', 'dates.expired', { date: until.toISOString() });
  else session.pass('expiry', 'dates.expires', { date: until.toISOString() });
}

/** A token's date, in seconds since 1970. */
export function parseNumericDate(seconds: unknown): Date | undefined {
  const date = new Date(typeof seconds === 'number' ? seconds * 1000 : NaN);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
