import type { Badge, Site } from '../../../../content/model/index.ts';
import { badgePaths, urlOf } from '../../../../formats/addresses.ts';
import { findBadge } from '../../../../issuing/awards/index.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import { described, id, listOf, paged, pageOf, paging, record, text, titled, yesOrNo } from '../schema.ts';

export const rubricItem = { number: { type: 'integer' }, text, required: yesOrNo } as const;
export const numbered = <Item>(items: Item[]): (Item & { number: number })[] =>
  items.map((item, index) => ({ number: index + 1, ...item }));

const badge = titled(
  'Badge',
  record({
    slug: text,
    url: text,
    image: text,
    name: text,
    description: text,
    criteria: described(text, 'In Markdown.'),
    language: text,
    tags: listOf(text),
    archived: described(yesOrNo, 'It can no longer be awarded.'),
    rubric: listOf(record(rubricItem)),
    classifications: listOf(text),
    cannedResponses: listOf(text),
  }),
);

function view(site: Site, { slug, rubric, ...rest }: Badge) {
  const { name, description, criteria, language, tags, archived, classifications, cannedResponses } = rest;
  const { page, png } = badgePaths(slug);
  return {
    ...{ slug, url: urlOf(site, page), image: urlOf(site, png), name, description, criteria, language, tags },
    ...{ archived, rubric: numbered(rubric), classifications, cannedResponses },
  };
}

export const badgeOperations = ({ standing }: Service): Operation[] => [
  operation(
    {
      id: 'listBadges',
      route: 'GET /api/badges',
      summary: 'List the badges',
      query: paging,
      answers: { 200: pageOf(badge) },
    },
    async ({ query }) => {
      const { site, badges } = (await standing()).catalog;
      const views = badges.map((each) => view(site, each));
      return paged(views, query);
    },
  ),
  operation(
    {
      id: 'getBadge',
      route: 'GET /api/badges/:slug',
      summary: 'Read a badge',
      params: { slug: id },
      answers: { 200: badge },
    },
    async ({ params }) => {
      const { catalog } = await standing();
      return { status: 200, body: view(catalog.site, findBadge(catalog, params.slug)) };
    },
  ),
];
