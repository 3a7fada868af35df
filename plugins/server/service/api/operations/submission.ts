/** A submission as the API shows it. */
import { states } from '../../../../content/reviews/index.ts';
import { showSubmission, type Summary } from '../../../../issuing/reviews/index.ts';
import type { Service } from '../../service.ts';
import type { Data } from '../operation.ts';
import { described, listOf, record, text, textOrNull, titled, yesOrNo } from '../schema.ts';
import { numbered, rubricItem } from './badges.ts';

export const state = { type: 'string', enum: states } as const;

const summaryFields = {
  id: text,
  badge: text,
  name: textOrNull,
  submitted: described(text, 'The day, in the site’s time zone.'),
  state,
  award: described(textOrNull, 'The id of the award that it earned, which may since have been revoked.'),
} as const;

export const summary = titled('SubmissionSummary', record(summaryFields));

export const review = titled(
  'Review',
  record({
    mentor: text,
    at: text,
    satisfied: described(listOf(text), 'The texts of the rubric’s items, as they were then.'),
    approved: yesOrNo,
    response: textOrNull,
  }),
);

export const submissionFields = {
  ...summaryFields,
  evidence: listOf(
    record({ number: { type: 'integer' }, url: textOrNull, hasImage: yesOrNo, reflection: text }),
  ),
  rubric: listOf(record({ ...rubricItem, satisfied: described(yesOrNo, 'In the latest review.') })),
  classifications: listOf(text),
  cannedResponses: listOf(text),
  reviews: described(listOf(review), 'Oldest first. The latest decides.'),
  flags: listOf(record({ at: text, reason: textOrNull, lifted: yesOrNo })),
} as const;

export const submission = titled('Submission', record(submissionFields));

export function viewSummary({ id, badge, name, submitted, state, award }: Summary): Data<typeof summary> {
  return { id, badge, name: name ?? null, submitted, state, award: award?.id ?? null };
}

export async function viewSubmission(
  { queue, standing }: Service,
  id: string,
): Promise<Data<typeof submission>> {
  const detail = await showSubmission(queue.workspace, id);
  const badge = (await standing()).catalog.badges.find(({ slug }) => slug === detail.badge);
  return {
    ...viewSummary(detail),
    evidence: numbered(
      detail.evidence.map(({ url, image, reflection }) => ({
        url: url ?? null,
        hasImage: Boolean(image),
        reflection,
      })),
    ),
    rubric: numbered(detail.rubric),
    classifications: badge?.classifications ?? [],
    cannedResponses: detail.cannedResponses,
    reviews: detail.reviews.map((each) => ({ ...each, response: each.response ?? null })),
    flags: detail.flags.map(({ at, reason, lifted = false }) => ({ at, reason: reason ?? null, lifted })),
  };
}
