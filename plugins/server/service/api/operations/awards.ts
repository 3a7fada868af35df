import {
  addAwards,
  edit as correct,
  revoke,
  searchAwards,
  suspend,
} from '../../../../issuing/awards/index.ts';
import type { Award } from '../../../../content/model/index.ts';
import { tell } from '../../mail/tell.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import {
  day,
  described,
  email,
  id,
  line,
  link,
  listOf,
  object,
  orNull,
  paged,
  pageOf,
  paging,
  prose,
  yesOrNo,
  type Paging,
} from '../schema.ts';
import { award, awardViewer, listed, notify, status, viewAward } from './award.ts';

const expires = described(
  { type: 'string', pattern: '^(\\d{4}-\\d\\d-\\d\\d|never)$' },
  'Its last day, or "never". Default: as the badge says.',
);
const evidence = { ...listOf(link), maxItems: 20 } as const;

async function pageOfAwards(service: Service, all: (Award | string)[], query: Paging) {
  const { status, body } = paged(all, query);
  return { status, body: { ...body, items: body.items.map(await awardViewer(service)) } };
}

const reading = (service: Service): Operation[] => [
  operation(
    {
      id: 'listAwards',
      route: 'GET /api/awards',
      summary: 'List awards, newest first',
      query: {
        badge: id,
        status,
        from: described(day, 'Issued on this day or later.'),
        to: described(day, 'Issued on this day or earlier.'),
        expiring: described({ type: 'integer', minimum: 0, maximum: 99_999 }, 'Ends within so many days.'),
        ...paging,
      },
      answers: { 200: pageOf(award) },
    },
    async ({ query }) => {
      const search = { ...query, expiring: query.expiring?.toString() };
      const { catalog } = await service.standing();
      const { awards, erased } = searchAwards(service.queue.workspace, catalog, search);
      return pageOfAwards(service, [...awards, ...erased], query);
    },
  ),
  operation(
    {
      id: 'lookUpAwards',
      route: 'POST /api/awards/lookup',
      summary: 'List the awards of an email address',
      onlyReads: true,
      query: paging,
      body: object({ email }, 'email'),
      answers: { 200: pageOf(award) },
    },
    async ({ query, body }) => pageOfAwards(service, (await service.standing()).awardsOf(body.email), query),
  ),
  operation(
    {
      id: 'getAward',
      route: 'GET /api/awards/:id',
      summary: 'Read an award',
      params: { id },
      answers: { 200: award },
    },
    async ({ params }) => ({ status: 200, body: await viewAward(service, params.id) }),
  ),
];

const writing = (service: Service): Operation[] => [
  operation(
    {
      id: 'makeAward',
      route: 'POST /api/awards',
      summary: 'Award a badge',
      description:
        'If the person has an award of it, even a revoked or expired one, that is the answer, with 200.',
      body: object(
        {
          ...{ badge: line, email, name: line, listed, handle: line, language: line },
          ...{ issued: described(day, 'Default: today.'), expires, result: line, narrative: prose, evidence },
          renew: described(yesOrNo, 'Award it again, unless they hold it for the same day.'),
          sharedAddress: described(yesOrNo, 'Another name on this email address is another person.'),
          notify,
        },
        'badge',
        'email',
      ),
      answers: { 200: award, 201: award },
    },
    async ({ body: { renew, sharedAddress, notify, ...request }, edit, concerns }) => {
      concerns({ email: request.email });
      const { id, isNew } = await edit(async (workspace) => {
        const { added, skipped } = await addAwards(workspace, [request], {
          renew,
          sharedAddresses: sharedAddress,
        });
        return { id: (added[0] ?? skipped[0]?.award)?.id ?? '', isNew: added.length > 0 };
      });
      concerns({ award: id });
      if (notify) tell(service, { id, email: request.email });
      return { status: isNew ? 201 : 200, body: await viewAward(service, id) };
    },
  ),
  operation(
    {
      id: 'correctAward',
      route: 'PATCH /api/awards/:id',
      summary: 'Correct an award',
      description: 'It keeps its id and its URL. A field that is left out stays, and null removes a value.',
      params: { id },
      body: object({
        ...{ email, name: orNull(line), listed: yesOrNo, handle: orNull(line), language: orNull(line) },
        ...{ issued: day, expires: orNull(expires), result: orNull(line), narrative: orNull(prose) },
        evidence: orNull(evidence),
      }),
      answers: { 200: award },
    },
    async ({ params, body, edit }) => {
      await edit((workspace) => correct(workspace, [params.id], body));
      return { status: 200, body: await viewAward(service, params.id) };
    },
  ),
];

/** Revoking and suspending differ only in their words. */
function withdrawing(service: Service, name: string, verb: string, withdraw: typeof revoke): Operation[] {
  const path = `/api/awards/:id/${name.toLowerCase()}` as const;
  const shared = { params: { id }, answers: { 200: award } } as const;
  return [
    operation(
      {
        ...shared,
        id: `${verb.toLowerCase()}Award`,
        route: `PUT ${path}`,
        summary: `${verb} an award`,
        body: object({ reason: described(prose, 'It is published.') }),
      },
      async ({ params, body, edit }) => {
        await edit((workspace) => withdraw(workspace, [params.id], body));
        return { status: 200, body: await viewAward(service, params.id) };
      },
    ),
    operation(
      { ...shared, id: `undo${name}`, route: `DELETE ${path}`, summary: `Undo a ${name.toLowerCase()}` },
      async ({ params, edit }) => {
        await edit((workspace) => withdraw(workspace, [params.id], { undo: true }));
        return { status: 200, body: await viewAward(service, params.id) };
      },
    ),
  ];
}

export const awardOperations = (service: Service): Operation[] => [
  ...reading(service),
  ...writing(service),
  ...withdrawing(service, 'Revocation', 'Revoke', revoke),
  ...withdrawing(service, 'Suspension', 'Suspend', suspend),
];
