import {
  flagSubmission,
  liftFlags,
  reviewSubmission,
  type Settlement,
} from '../../../../issuing/reviews/index.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import { faultOf, faultSchema } from '../problems.ts';
import {
  described,
  email,
  id,
  listOf,
  object,
  paged,
  pageOf,
  paging,
  prose,
  record,
  titled,
} from '../schema.ts';
import { review, submissionFields, viewSubmission } from './submission.ts';

const settled = titled(
  'SettledSubmission',
  record({
    ...submissionFields,
    outcome: {
      enum: ['awarded', 'restored', 'revoked', 'stands', 'held', 'left-revoked', null],
      description:
        'What became of its award. held: they have the badge through another. left-revoked: the issuer revoked it.',
    },
    problems: described(listOf(faultSchema), 'Why the award could not be made. The change itself is saved.'),
  }),
);

const verdict = object(
  {
    mentor: email,
    satisfied: described(
      listOf({ type: 'integer', minimum: 1 }),
      'The numbers of the rubric’s items, from 1. Default: as in the latest review.',
    ),
    response: described(prose, 'One of "cannedResponses", if the badge has any.'),
  },
  'mentor',
);

export function reviewOperations(service: Service): Operation[] {
  const view = async ({ id, award, problems }: Settlement) => ({
    ...(await viewSubmission(service, id)),
    outcome: award?.outcome ?? null,
    problems: problems.map((problem) => faultOf(problem)),
  });
  return [
    operation(
      {
        id: 'listReviews',
        route: 'GET /api/submissions/:id/reviews',
        summary: 'List a submission’s reviews, oldest first',
        params: { id },
        query: paging,
        answers: { 200: pageOf(review) },
      },
      async ({ params, query }) => paged((await viewSubmission(service, params.id)).reviews, query),
    ),
    operation(
      {
        id: 'review',
        route: 'POST /api/submissions/:id/reviews',
        summary: 'Record a mentor’s review',
        description:
          'With every required item it awards the badge; without, it revokes what was earned. 200 if it changes nothing.',
        params: { id },
        body: verdict,
        answers: { 200: settled, 201: settled },
      },
      async ({ params, body, edit, concerns }) => {
        concerns({ award: params.id.toLowerCase() });
        const satisfied = body.satisfied && (body.satisfied.join() || 'none');
        const settlement = await edit((workspace) =>
          reviewSubmission(workspace, params.id, { ...body, satisfied }),
        );
        return { status: settlement.changed ? 201 : 200, body: await view(settlement) };
      },
    ),
    operation(
      {
        id: 'flagSubmission',
        route: 'PUT /api/submissions/:id/flag',
        summary: 'Flag a submission, so that it earns nothing',
        params: { id },
        body: object({ reason: described(prose, 'It is never published.') }),
        answers: { 200: settled },
      },
      async ({ params, body, edit }) => {
        const settlement = await edit((workspace) => flagSubmission(workspace, params.id, body.reason));
        return { status: 200, body: await view(settlement) };
      },
    ),
    operation(
      {
        id: 'liftFlags',
        route: 'DELETE /api/submissions/:id/flag',
        summary: 'Lift its flags, so that the latest review decides again',
        params: { id },
        answers: { 200: settled },
      },
      async ({ params, edit }) => ({
        status: 200,
        body: await view(await edit((workspace) => liftFlags(workspace, params.id))),
      }),
    ),
  ];
}
