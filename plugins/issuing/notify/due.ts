/** What there is to tell, whether or not it has been told. */
import { isInForce, type Award, type Catalog } from '../../content/model/index.ts';
import { selectAwards, type Filter } from '../awards/list.ts';
import type { Case } from '../reviews/open.ts';
import type { Topic } from './notices.ts';

export function awardTopics({ awards }: Catalog, cases: Case[]): Topic[] {
  const reviews = new Map(cases.map(({ id, reviews }) => [id, reviews.at(-1)]));
  return awards.filter(isInForce).map((award) => ({
    kind: 'award',
    id: award.id,
    name: award.name,
    award,
    review: reviews.get(award.id),
  }));
}

export function reminderTopics(catalog: Catalog, expiring: Filter['expiring'], now: Date): Topic[] {
  return selectAwards(catalog, { expiring }, now).map((award) => ({
    kind: 'reminder',
    id: award.id,
    name: award.name,
    award,
  }));
}

/** Someone who has applied again, or has been given the badge since, is past "not yet". */
function isOvertaken(submission: Case, awards: Award[], cases: Case[]): boolean {
  const { badge, earner, name, submitted } = submission;
  const isTheirs = (other: Award | Case): boolean =>
    other.badge === badge && other.earner === earner && (other.name ?? name) === (name ?? other.name);
  return (
    cases.some((other) => isTheirs(other) && other.submitted.instant > submitted.instant) ||
    awards.some((award) => isTheirs(award) && isInForce(award) && award.issued.day >= submitted.day)
  );
}

export function reviewTopics({ awards }: Catalog, cases: Case[]): Topic[] {
  return cases.flatMap((submission) => {
    const { id, name, state, reviews } = submission;
    const review = reviews.at(-1);
    if (state !== 'rejected' || !review || isOvertaken(submission, awards, cases)) return [];
    return { kind: 'review', id, name, submission, review };
  });
}
