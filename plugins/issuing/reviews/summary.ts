/** Submissions as `list` and `show` report them. */
import type { RubricItem } from '../../content/model/index.ts';
import {
  isApplicant,
  isSameText,
  mentorFault,
  type FlagKeys,
  type ReviewKeys,
  type State,
} from '../../content/reviews/index.ts';
import { awardPaths, urlOf } from '../../formats/addresses.ts';
import type { Case, ReviewQueue } from './open.ts';

/** Addresses are normalised. */
export interface Filter {
  learner?: string;
  /** Those that this person may review. */
  mentor?: string;
  state?: State;
  badge?: string;
}

export interface Summary extends Pick<Case, 'id' | 'name' | 'state'> {
  badge: string;
  /** The day, in the site's time zone. */
  submitted: string;
  award?: { id: string; url: string; revoked: boolean };
}

export interface Detail extends Summary, Pick<Case, 'evidence'> {
  /** Satisfied in the latest review. */
  rubric: (RubricItem & { satisfied: boolean })[];
  cannedResponses: string[];
  reviews: (ReviewKeys & { satisfied: string[] })[];
  flags: FlagKeys[];
}

export function summarise(
  { catalog }: ReviewQueue,
  { id, badge, name, submitted, state, award }: Case,
): Summary {
  const url = urlOf(catalog.site, awardPaths(id).page);
  return {
    id,
    badge: badge.slug,
    name,
    submitted: submitted.day,
    state,
    award: award && { id, url, revoked: award.revoked !== undefined },
  };
}

export function select({ cases, mentors }: ReviewQueue, { learner, mentor, state, badge }: Filter): Case[] {
  return cases.filter(
    (found) =>
      (state === undefined || found.state === state) &&
      (badge === undefined || found.badge.slug === badge) &&
      (learner === undefined || isApplicant(found, learner)) &&
      (mentor === undefined || !mentorFault(mentors, mentor, found)),
  );
}

export function detail(queue: ReviewQueue, found: Case): Detail {
  const { folder, badge, evidence, reviews, flags } = found;
  const met = reviews.at(-1)?.satisfied ?? [];
  return {
    ...summarise(queue, found),
    evidence: evidence.map((piece) => ({ ...piece, image: piece.image && `${folder}/${piece.image}` })),
    rubric: badge.rubric.map((item) => ({
      ...item,
      satisfied: met.some((text) => isSameText(text, item.text)),
    })),
    cannedResponses: badge.cannedResponses,
    reviews: reviews.map(({ mentor, at, satisfied = [], approved, response }) => ({
      mentor,
      at,
      satisfied,
      approved,
      response,
    })),
    flags: flags.map(({ at, reason, lifted = false }) => ({ at, reason, lifted })),
  };
}
