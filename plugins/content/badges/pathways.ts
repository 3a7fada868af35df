/** Reads which badges lead to which. */
import { quote } from '../../storage/index.ts';
import { givenTwice, type Findings } from '../files/findings.ts';
import type { Position } from '../files/position.ts';
import type { Badge, Pathway } from '../model/catalog.ts';
import type { FrontMatter } from '../schemas/badge.ts';

/** A badge whose links to other badges are still as they were typed. */
export interface BadgeDraft {
  badge: Badge;
  /** Of the front matter. */
  place: Position;
  keys: Partial<FrontMatter>;
}

type Written = NonNullable<FrontMatter['require']>;
type Find = (slug: string, place: Position) => Badge | undefined;

/** Which key lists the badges, and how many of them it takes, as typed. */
function shapeOf({ all, any, of }: Written): { key: keyof Written; count?: string } | undefined {
  if (all) return (any ?? of) ? undefined : { key: 'all' };
  if (!any) return undefined;
  if (of) return { key: 'of', count: any.join(',') };
  return /^\d+$/.test(any.join()) ? undefined : { key: 'any', count: '1' };
}

function readPathway(
  written: Written,
  place: Position,
  find: Find,
  { problems }: Findings,
): Pathway | undefined {
  const shape = shapeOf(written);
  const slugs = ((shape && written[shape.key]) ?? []).map((slug) => slug.toLowerCase());
  if (!shape || slugs.length === 0) {
    problems.add(place, {
      code: 'bad-pathway',
      message: 'This does not say which badges are needed, and how many of them.',
      remedy: 'Write [a, b] for all of them, or {any: 2, of: [a, b, c]} for some, with the slugs of badges.',
    });
    return undefined;
  }
  const badges = slugs.flatMap((slug, index) => {
    const here = place.at(shape.key, index);
    if (slugs.indexOf(slug) === index) return find(slug, here) ?? [];
    problems.add(here, {
      code: 'duplicate-step',
      message: `${quote(slug)} is listed twice.`,
      remedy: 'A badge counts once. Remove one of the two.',
    });
    return [];
  });
  const { count = String(slugs.length) } = shape;
  const needed = Number(count);
  if (!/^\d+$/.test(count) || needed < 1 || needed > slugs.length) {
    problems.add(place.at('any'), {
      code: 'out-of-range',
      message: `"any" cannot be ${quote(count)}.`,
      remedy: `Use a whole number from 1 to ${slugs.length}, which is how many badges "of" lists.`,
    });
  }
  return { badges, needed };
}

/** Each cycle is told once, in the file of the badge where the search first entered it. */
function checkCycles(places: Map<Badge, Position>, { problems }: Findings): void {
  const finished = new Set<Badge>();
  function visit(badge: Badge, trail: Badge[]): void {
    if (finished.has(badge)) return;
    if (trail.includes(badge)) {
      const cycle = [...trail.slice(trail.indexOf(badge)), badge].map(({ slug }) => slug);
      problems.add(places.get(badge) ?? badge.place, {
        code: 'pathway-cycle',
        message: `This badge requires itself: ${cycle.join(' → ')}.`,
        remedy: 'Take one of these badges out of the "require" of the one before it.',
      });
      return;
    }
    for (const step of badge.pathway?.badges ?? []) visit(step, [...trail, badge]);
    finished.add(badge);
  }
  for (const badge of places.keys()) visit(badge, []);
}

export function addPathways(drafts: BadgeDraft[], find: Find, findings: Findings): void {
  const places = new Map<Badge, Position>();
  for (const { badge, place, keys } of drafts) {
    const written = keys.require ?? keys.requires;
    if (!written) continue;
    if (keys.require && keys.requires) {
      const message = '"require" and "requires" are the same setting.';
      findings.problems.add(place.at('requires'), givenTwice(message));
    }
    const here = place.at(keys.require ? 'require' : 'requires');
    badge.pathway = readPathway(written, here, find, findings);
    places.set(badge, here);
  }
  checkCycles(places, findings);
}
