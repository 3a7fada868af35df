import type { Erasure } from '../../../../issuing/awards/index.ts';
import { eraseEverywhere } from '../../earners/erasure.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import { described, email, id, listOf, object, record, text, titled, yesOrNo } from '../schema.ts';

const erasure = titled(
  'Erasure',
  record({
    erased: described(listOf(text), 'The awards’ ids.'),
    submissions: described({ type: 'integer' }, 'How many went, with their reviews and images.'),
    codes: described(listOf(text), 'The ids of codes that went, since they were reserved for this person.'),
    otherAwards: described(listOf(text), 'The same person’s awards that were not asked for.'),
    mentions: described(
      listOf(object({ file: text, line: { type: 'integer' } }, 'file')),
      'Places in the content that still show the name or the email address.',
    ),
  }),
);

const answer = ({ erased, submissions, codes, otherAwards, mentions }: Erasure<unknown>) =>
  ({ status: 200, body: { erased, submissions, codes, otherAwards, mentions } }) as const;

const description = 'It cannot be undone. Git’s history keeps the earlier files.';

export const erasureOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'eraseAward',
      route: 'DELETE /api/awards/:id',
      summary: 'Erase an award',
      description,
      params: { id },
      answers: { 200: erasure },
    },
    async ({ params }) => answer(await eraseEverywhere(service, params.id)),
  ),
  operation(
    {
      id: 'erasePerson',
      route: 'POST /api/erasures',
      summary: 'Erase all that is kept about an email address',
      description,
      body: object({ email, all: described(yesOrNo, 'Everyone, where several people share it.') }, 'email'),
      answers: { 200: erasure },
    },
    // Without `concerns`, which would leave their key in the database. The answer holds only ids.
    async ({ body, edit }) => answer(await eraseEverywhere(service, body.email, { all: body.all, edit })),
  ),
];
