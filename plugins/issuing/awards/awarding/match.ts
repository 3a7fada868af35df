/** Holds one person's requests for one badge against their awards of it: add, update or skip. */
import type { Award } from '../../../content/model/index.ts';
import { groupBy } from '../../../formats/group-by.ts';
import type { Finding } from '../../../storage/index.ts';
import { hasExpired } from '../list.ts';
import type { AddOptions, CheckedRequest, Report } from '../request.ts';
import { differencesFrom, isRespelling, type Difference } from './details.ts';

/** `repeated` is a person whom another request named; the others describe the award that they have. */
export type SkipReason = 'held' | 'expired' | 'revoked' | 'same-day' | 'repeated';

export type Outcome =
  | { action: 'add'; renews?: Award }
  | { action: 'update'; award: Award; reason: SkipReason; differences: Difference[] }
  | { action: 'skip'; award: Award; reason: SkipReason; differences: Difference[] }
  | { action: 'repeat'; of: CheckedRequest };

function reasonFor(award: Award, now: Date, { renew }: AddOptions): SkipReason {
  if (award.revoked) return 'revoked';
  if (renew) return 'same-day';
  return hasExpired(award, now) ? 'expired' : 'held';
}

function severalAwards({ email, badge }: CheckedRequest, awards: Award[]): Finding {
  const which = awards.map(({ id, issued }) => `${issued.day} (${id})`).join(', ');
  return {
    code: 'several-awards',
    message: `${email} has ${awards.length} awards of ${badge.slug}, and no date says which one to update: ${which}.`,
    remedy:
      'Give that award\'s date, in the file or with --issued, or correct it with "badgewright edit <id>".',
    options: awards.map(({ issued }) => ({ issued: issued.day })),
    actions: awards.map(({ id }) => ({ name: 'edit', id })),
  };
}

/** The awards that the request could stand for, newest first. */
function candidatesFor(
  checked: CheckedRequest,
  held: Award[],
  sameDay: CheckedRequest[],
  renew: boolean,
): Award[] {
  const [live, revoked] = [held.filter((award) => !award.revoked), held.filter((award) => award.revoked)];
  // A platform corrects an award by revoking it and making it again, which gives a day two rows.
  const hasOpposite = sameDay.some(({ keys }) => Boolean(keys.revoked) !== Boolean(checked.keys.revoked));
  if (checked.keys.revoked) return hasOpposite || live.length === 0 ? revoked : live;
  if (live.length > 0) return live;
  // An award that was revoked in error may be made again for its day.
  if (renew) return [];
  return hasOpposite ? revoked.slice(1) : revoked;
}

/** `held` is newest first. A request that was reported has no outcome. */
export function matchRequests(
  requests: CheckedRequest[],
  held: Award[],
  options: AddOptions & { now: Date },
  report: Report,
): Map<CheckedRequest, Outcome> {
  const { renew = false, isExport = false, update = false, now } = options;
  const heldByDay = groupBy(held, ({ issued }) => issued.day);
  const namesAward = ({ isDated, issued }: CheckedRequest): boolean =>
    isDated && (heldByDay.get(issued.day)?.some(({ revoked }) => !revoked) ?? false);
  const dayOf = (checked: CheckedRequest): string | undefined =>
    renew || (isExport && checked.isDated) || (update && namesAward(checked))
      ? checked.issued.day
      : undefined;
  const occasions = groupBy(requests, dayOf);
  const outcomes = new Map<CheckedRequest, Outcome>();
  const taken = new Map<Award, CheckedRequest>();

  function decide(checked: CheckedRequest, candidates: Award[]): Outcome | undefined {
    const compared = candidates.map((award) => ({
      award,
      reason: reasonFor(award, now, options),
      differences: differencesFrom(award, checked).filter((each) => update || !isRespelling(each)),
    }));
    const best =
      compared.find(({ differences }) => differences.length === 0) ??
      compared.find(({ award }) => checked.isDated && award.issued.day === checked.issued.day) ??
      compared.find(({ reason }) => reason === 'held') ??
      compared[0];
    if (!best) {
      const renews =
        renew && !checked.keys.revoked ? (held.find(({ revoked }) => !revoked) ?? held[0]) : undefined;
      return { action: 'add', renews };
    }
    if (!update || best.award.revoked) return { action: 'skip', ...best };
    const rival = taken.get(best.award);
    if (best.differences.length > 0 && compared.length > 1) {
      report(checked, severalAwards(checked, candidates));
      return undefined;
    }
    if (rival) return { action: 'repeat', of: rival };
    taken.set(best.award, checked);
    return { action: best.differences.length > 0 ? 'update' : 'skip', ...best };
  }

  // Requests that name an award by its day have the first claim to it.
  for (const [day, same] of [...occasions].sort(
    ([a], [b]) => Number(a === undefined) - Number(b === undefined),
  )) {
    const scope = day === undefined ? held : (heldByDay.get(day) ?? []);
    for (const alike of groupBy(same, ({ keys }) => Boolean(keys.revoked)).values()) {
      const [first, ...others] = update ? alike.toReversed() : alike;
      if (!first) continue;
      const candidates = candidatesFor(first, scope, same, renew);
      const outcome = decide(first, candidates);
      if (!outcome) continue;
      outcomes.set(first, outcome);
      const of = outcome.action === 'repeat' ? outcome.of : first;
      for (const other of others) {
        const own = update || outcome.action === 'add' ? undefined : decide(other, candidates);
        outcomes.set(other, own ?? { action: 'repeat', of });
      }
    }
  }
  return outcomes;
}
