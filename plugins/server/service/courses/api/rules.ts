import type { Badge } from '../../../../content/model/index.ts';
import { badgeNamed, editBadge } from '../../../../issuing/badges/index.ts';
import { readCatalog } from '../../../../issuing/index.ts';
import { operation, type Operation } from '../../api/operation.ts';
import { listOf, object, paged, pageOf, paging, record, text } from '../../api/schema.ts';
import type { Service } from '../../service.ts';
import { offeredBadges } from '../progress.ts';
import { courseNamed, params, shortText } from './find.ts';

const bound = { type: ['number', 'string'] } as const;
const type = { enum: ['points', 'letter', 'pass', 'complete'] } as const;
const requirements = listOf({
  title: 'Requirement',
  ...object(
    { item: shortText, type, gte: bound, gt: bound, eq: bound, lte: bound, lt: bound },
    'item',
    'type',
  ),
});
const pathway = record({ needed: { type: 'integer' }, of: listOf(text) });
const badgeRules = {
  title: 'Rules',
  ...object({ badge: text, requirements, pathway }, 'badge', 'requirements'),
} as const;

const view = (badge: Badge) => ({
  badge: badge.slug,
  requirements: badge.requirements.map((rule) => ({
    item: rule.item,
    type: rule.type,
    ...('bounds' in rule && rule.bounds),
  })),
  pathway: badge.pathway && {
    needed: badge.pathway.needed,
    of: badge.pathway.badges.map(({ slug }) => slug),
  },
});

export const rules = (service: Service): Operation[] => [
  operation(
    {
      id: 'listCourseRules',
      route: 'GET /api/courses/:id/rules',
      summary: "List the rules of a course's badges",
      params,
      query: paging,
      answers: { 200: pageOf(badgeRules) },
    },
    async ({ params: { id }, query }) =>
      paged(offeredBadges(await service.standing(), courseNamed(service, id)).map(view), query),
  ),
  operation(
    {
      id: 'setBadgeRules',
      route: 'PUT /api/badges/:slug/rules',
      summary: "Replace a badge's grade rules",
      description:
        'They are part of the badge, so they hold in every course and show on its page. All must be met.',
      params: { slug: text },
      body: record({ requirements }),
      answers: { 200: badgeRules },
    },
    async ({ params: { slug }, body, edit }) => ({
      status: 200,
      body: await edit(async (workspace) => {
        await editBadge(workspace, slug, {
          requirements: body.requirements.length > 0 ? body.requirements : null,
        });
        return view(badgeNamed(await readCatalog(workspace), slug));
      }),
    }),
  ),
];
