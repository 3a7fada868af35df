import { parseMailbox } from '../../../../content/values/index.ts';
import { listMentors, setMentor } from '../../../../issuing/reviews/index.ts';
import type { Workspace } from '../../../../storage/index.ts';
import type { Service } from '../../service.ts';
import { ApiProblem, operation, type Operation } from '../operation.ts';
import {
  described,
  email,
  id,
  line,
  listOf,
  object,
  paged,
  pageOf,
  paging,
  record,
  text,
  titled,
} from '../schema.ts';

const mentor = titled(
  'Mentor',
  record({
    id: described(text, 'Stands for the email address in a path.'),
    email: text,
    classifications: listOf(text),
  }),
);

const unknownMentor = (): ApiProblem =>
  new ApiProblem(404, {
    code: 'unknown-mentor',
    parameter: 'id',
    detail: 'No mentor has this id.',
    remedy: 'GET /api/mentors lists the ids.',
  });

export function mentorOperations({ queue, standing }: Service): Operation[] {
  async function mentorsIn(workspace: Workspace) {
    const { earnerOf } = await standing();
    return listMentors(workspace).map((each) => ({ id: earnerOf(each.email), ...each }));
  }
  return [
    operation(
      {
        id: 'listMentors',
        route: 'GET /api/mentors',
        summary: 'List the mentors',
        query: paging,
        answers: { 200: pageOf(mentor) },
      },
      async ({ query }) => paged(await mentorsIn(queue.workspace), query),
    ),
    operation(
      {
        id: 'setMentor',
        route: 'POST /api/mentors',
        summary: 'Add a mentor, or replace their classifications',
        description: 'A mentor’s email address is written to git, as mentors.yaml holds it.',
        body: object(
          {
            email: described(email, 'Or "*@" and a domain, for everyone there.'),
            classifications: described(listOf(line), 'With none, they review only badges that have none.'),
          },
          'email',
          'classifications',
        ),
        answers: { 200: mentor, 201: mentor },
      },
      ({ body, edit, concerns }) => {
        concerns({ email: body.email });
        return edit(async (workspace) => {
          const find = async () =>
            (await mentorsIn(workspace)).find((each) => each.email === parseMailbox(body.email)?.email);
          const before = await find();
          await setMentor(workspace, body.email, body.classifications);
          const after = await find();
          if (!after) throw new Error('A mentor was set, and is not listed.');
          return { status: before ? 200 : 201, body: after } as const;
        });
      },
    ),
    operation(
      {
        id: 'removeMentor',
        route: 'DELETE /api/mentors/:id',
        summary: 'Remove a mentor',
        description: 'Their reviews stay.',
        params: { id },
        answers: { 204: null },
      },
      async ({ params, edit }) => {
        await edit(async (workspace) => {
          const found = (await mentorsIn(workspace)).find((each) => each.id === params.id);
          if (!found) throw unknownMentor();
          await setMentor(workspace, found.email, null);
        });
        return { status: 204 };
      },
    ),
  ];
}
