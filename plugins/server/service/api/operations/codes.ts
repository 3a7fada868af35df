import { requestLimits } from '../../../../formats/request/fields.ts';
import {
  createClaimedCode,
  createCodes,
  deleteCodes,
  listCodes,
  showCode,
  type CodeSummary,
} from '../../../../issuing/codes/index.ts';
import type { Workspace } from '../../../../storage/index.ts';
import { codeFinder } from '../../claims/find-code.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import { refusalOf } from '../problems.ts';
import {
  day,
  described,
  email,
  id,
  listOf,
  object,
  paged,
  pageOf,
  paging,
  record,
  text,
  textOrNull,
  titled,
  yesOrNo,
} from '../schema.ts';

export const secret = { type: 'string', minLength: 1, maxLength: requestLimits.code } as const;

const code = titled(
  'Code',
  record({
    id: described(text, 'Only a hash of the code itself is stored.'),
    badge: text,
    status: { type: 'string', enum: ['open', 'used', 'expired'] },
    claimed: described(yesOrNo, 'It has given an award.'),
    multiuse: yesOrNo,
    limit: { type: ['integer', 'null'] },
    expires: described(textOrNull, 'Its last day.'),
    reserved: described(yesOrNo, 'Only one email address may claim it.'),
    awards: described(listOf(text), 'The ids of those that it gave.'),
  }),
);

const order = object({
  count: described({ type: 'integer', minimum: 1, maximum: 10_000 }, 'How many random codes. Default: 1.'),
  code: described(secret, 'To use in place of a random one. Case, spaces and hyphens make no difference.'),
  multiuse: described(yesOrNo, 'Any number of people may claim each.'),
  limit: described({ type: 'integer', minimum: 1, maximum: 1_000_000 }, 'At most this many may.'),
  expires: described(day, 'The last day on which it can be claimed.'),
  email: described(email, 'Only this person may claim it.'),
  claimed: described(yesOrNo, 'Claim it for "email" at once, which awards the badge.'),
});

const batch = record({
  codes: listOf(
    record({ code: text, id: text, url: described(text, 'The claim page, with the code filled in.') }),
  ),
  weak: described(yesOrNo, 'The chosen code is easy to guess, and its hash is public.'),
});

function view({ id, badge, status, claimed, multiuse, limit, expires, reserved, awards }: CodeSummary) {
  return { id, badge, status, claimed, multiuse, limit, expires, reserved, awards };
}

export const unknownCode = (): Error =>
  refusalOf([{ code: 'unknown-code', message: 'There is no such code.', remedy: '' }]);

/** The library would take the code itself too, which must not stand in a path. */
async function withId(workspace: Workspace, id: string): Promise<CodeSummary> {
  const found = (await listCodes(workspace)).find((each) => each.id === id);
  if (!found) throw unknownCode();
  return found;
}

export const codeOperations = (service: Service): Operation[] => {
  const [{ queue }, findCode] = [service, codeFinder(service)];
  return [
    operation(
      {
        id: 'listCodes',
        route: 'GET /api/badges/:slug/codes',
        summary: 'List a badge’s claim codes',
        params: { slug: id },
        query: { claimed: yesOrNo, ...paging },
        answers: { 200: pageOf(code) },
      },
      async ({ params, query }) => {
        const all = await listCodes(queue.workspace, { badge: params.slug });
        return paged(all.filter(({ claimed }) => claimed === (query.claimed ?? claimed)).map(view), query);
      },
    ),
    operation(
      {
        id: 'makeCodes',
        route: 'POST /api/badges/:slug/codes',
        summary: 'Make claim codes',
        description:
          'Only this answer shows them. Send an Idempotency-Key, so that you can ask for it again.',
        params: { slug: id },
        body: order,
        answers: { 201: batch },
      },
      async ({ params, body: { code: chosen, claimed, ...rest }, edit, concerns }) => {
        concerns({ email: rest.email });
        const order = { ...rest, chosen, badge: params.slug };
        const body = await edit(async (workspace) => {
          const { codes, weak } = await (claimed ? createClaimedCode : createCodes)(workspace, order);
          return { codes, weak };
        });
        return { status: 201, body };
      },
    ),
    operation(
      {
        id: 'lookUpCode',
        route: 'POST /api/codes/lookup',
        summary: 'Find a code’s badge, and whether it is claimed',
        onlyReads: true,
        body: object({ code: secret }, 'code'),
        answers: { 200: code },
      },
      async ({ body }) => {
        const found = await findCode(body.code, 'api');
        if (!found) throw unknownCode();
        return { status: 200, body: view(await showCode(queue.workspace, found.id)) };
      },
    ),
    operation(
      {
        id: 'getCode',
        route: 'GET /api/codes/:id',
        summary: 'Read a code',
        params: { id },
        answers: { 200: code },
      },
      async ({ params }) => ({ status: 200, body: view(await withId(queue.workspace, params.id)) }),
    ),
    operation(
      {
        id: 'deleteCode',
        route: 'DELETE /api/codes/:id',
        summary: 'Delete a code',
        description: 'The awards that it gave stay.',
        params: { id },
        answers: { 204: null },
      },
      async ({ params, edit }) => {
        await edit(async (workspace) => {
          await deleteCodes(workspace, [(await withId(workspace, params.id)).id]);
        });
        return { status: 204 };
      },
    ),
  ];
};
