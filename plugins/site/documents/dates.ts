/** Dates as the site publishes them: with its offset from UTC, so that each shows the day that the issuer wrote. */
import type { Award, Moment, Site } from '../../content/model/index.ts';
import { Calendar } from '../../content/values/index.ts';
import { memoize } from '../../formats/memoize.ts';

/** The date of a signed document that has none of its own, since a build never reads the clock. */
export const ALWAYS = '1970-01-01T00:00:00Z';

const calendarOf = memoize((site: Site) => new Calendar(site.timezone), new WeakMap());

export function dateTimeOf(site: Site, moment: Moment): string {
  return calendarOf(site).withOffset(moment);
}

export function issueDateOf(site: Site, { issued, written }: Award): string {
  const calendar = calendarOf(site);
  return calendar.withOffset(issued, calendar.start(written.issued));
}

export function expiryDateOf(site: Site, { expires, written }: Award): string | undefined {
  if (!expires) return undefined;
  const calendar = calendarOf(site);
  // Without a time of its own, an expiry is the end of its day.
  const withTime = written.expires?.match(/^.*T[\d:]+Z?$/)?.[0];
  return calendar.withOffset(expires, calendar.end(withTime ?? expires.day));
}
