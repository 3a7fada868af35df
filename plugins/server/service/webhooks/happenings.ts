/** What a change in the remote means for awards and submissions. */
import { hash } from 'node:crypto';
import { standingOf, type Award, type Site } from '../../../content/model/index.ts';
import { awardPaths, urlOf } from '../../../formats/addresses.ts';
import type { casesIn } from '../../../issuing/notify/index.ts';
import { submissionsIn } from '../changed-submissions.ts';
import type { Change } from '../queue/contract.ts';
import type { EventType, Happening } from './events.ts';

const markOf = (...values: unknown[]): string => hash('sha1', JSON.stringify(values)).slice(0, 12);

/** All that an award itself says, but its standing. Sealing or moving its entry changes none of it. */
function detailsOf(award: Award): string {
  const { badge, recipient, name, handle, language, did, listed, issued, expires, result, narrative } = award;
  const { own, ...extensions } = award.extensions;
  return JSON.stringify([
    [badge.slug, recipient.hex, name, handle, language, did, listed, issued.instant, expires?.instant],
    [result, narrative, award.evidence, award.endorsements, extensions, own.map(({ value }) => value)],
  ]);
}

const reasonOf = ({ revoked, suspended }: Award): string | undefined => (revoked ?? suspended)?.reason;
const stateOf = (award?: Award) => award && [detailsOf(award), standingOf(award), reasonOf(award)];

const byStanding = {
  'in force': 'award.restored',
  suspended: 'award.suspended',
  revoked: 'award.revoked',
} as const;

function typesFor(old: Award | undefined, award: Award): EventType[] {
  const standing = standingOf(award);
  const hasMoved = standing !== (old ? standingOf(old) : 'in force');
  const move = hasMoved ? [byStanding[standing]] : [];
  if (!old) return ['award.created', ...move];
  const hasChanged = detailsOf(old) !== detailsOf(award) || (!hasMoved && reasonOf(old) !== reasonOf(award));
  return hasChanged ? ['award.changed', ...move] : move;
}

const dataOf = (site: Site, { id, badge }: Award) => ({
  id,
  badge: badge.slug,
  url: urlOf(site, awardPaths(id).page),
});

export function awardHappenings({ before, after }: Change): Happening[] {
  const olds = new Map(before.awards.map((award) => [award.id, award]));
  const happenings = after.awards.toReversed().flatMap((award) => {
    const old = olds.get(award.id);
    olds.delete(award.id);
    return typesFor(old, award).map((type) => ({
      type,
      data: dataOf(after.site, award),
      mark: markOf(stateOf(old), stateOf(award)),
    }));
  });
  // With those that were made and erased between two looks.
  const known = new Set(before.erased);
  const gone = new Set([...olds.keys(), ...after.erased.filter((id) => !known.has(id))]);
  return [
    ...happenings,
    ...[...gone].map((id): Happening => ({ type: 'award.erased', data: { id }, mark: 'erased' })),
  ];
}

/** Flagged is also for a flag that is lifted, which `state` then shows. */
export function submissionHappenings(change: Change, cases: ReturnType<typeof casesIn>): Happening[] {
  const [changed, added] = [submissionsIn(change), new Set(change.added)];
  return cases.flatMap(({ id, badge, state, place, reviews, flags }) => {
    const files = changed.get(id) ?? [];
    const isIn = (each: { place: { file: string } }): boolean => files.includes(each.place.file);
    const types: EventType[] = [
      ...(added.has(place.file) ? (['submission.created'] as const) : []),
      ...(reviews.some(isIn) ? (['submission.reviewed'] as const) : []),
      ...(flags.some(isIn) ? (['submission.flagged'] as const) : []),
    ];
    return types.map((type) => ({
      type,
      data: { id, badge: badge.slug, state },
      mark: markOf(files, state),
    }));
  });
}
