/** What a correction changes, as the award's page would show it. */
import { isDeepStrictEqual } from 'node:util';
import type { Award, Moment } from '../../../content/model/index.ts';
import type { Difference, Value } from '../awarding/details.ts';
import type { Changes } from './changes.ts';

/** The day in the site's time zone, unless the entry names a time. */
const dateOf = ({ day }: Moment, written = ''): string => (/T[\d:]+Z?$/.test(written) ? written : day);

function shownBy(award: Award): Record<Exclude<keyof Changes, 'email'>, Value | undefined> {
  const { name, issued, expires, written, listed, narrative, result, handle, language } = award;
  const evidence = award.evidence.map(
    (work) => work.url ?? work.name ?? work.description ?? work.narrative ?? '',
  );
  return {
    name,
    issued: dateOf(issued, written.issued),
    expires: expires && dateOf(expires, written.expires),
    listed,
    evidence: evidence.length > 0 ? evidence : null,
    narrative,
    result,
    handle,
    language,
  };
}

/** Also what follows from a change, such as the expiry from a new date. */
export function differencesBetween(before: Award, after: Award): Difference[] {
  const [old, now] = [shownBy(before), shownBy(after)];
  return (Object.keys(old) as (keyof typeof old)[])
    .map((key) => ({ key, from: old[key] ?? null, to: now[key] ?? null }))
    .filter(({ from, to }) => !isDeepStrictEqual(from, to));
}

/** Where new dates keep an award from verifying today. */
export function slipsIn(before: Award, { id, issued, expires }: Award, now: Date): string[] {
  const isPast = (moment?: Moment): boolean =>
    moment !== undefined && Date.parse(moment.instant) <= now.getTime();
  if (!isPast(issued) && issued.instant !== before.issued.instant)
    return [`${id} is dated in the future, and will not verify before ${issued.day}.`];
  return isPast(expires) && !isPast(before.expires)
    ? [`${id} has now expired, on ${expires?.day ?? ''}.`]
    : [];
}
