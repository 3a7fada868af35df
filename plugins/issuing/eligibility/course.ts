/** Who in a course has earned a badge, by grades that were kept, and awarding it to them. */
import type { Badge, Catalog } from '../../content/model/index.ts';
import { groupBy } from '../../formats/group-by.ts';
import { ContentError, type Problem, type Workspace } from '../../storage/index.ts';
import { addAwards, type AwardRequest } from '../awards/add.ts';
import { findEligible, type Person } from './eligible.ts';
import type { Shortfall } from './judge.ts';
import { shortfallIn, type KeptGrade } from './kept.ts';

export interface Learner {
  email?: string;
  name?: string;
  grades: KeptGrade[];
  /** Anyone can write an email address into a gradebook. Until it is known to be theirs, only the course's badges count. */
  isConfirmed: boolean;
  /** They were given this badge once, be it on another email address or erased since. */
  hadIt: boolean;
}

/** Without an email address, someone can qualify and still not be awarded. */
export interface Progress extends Pick<Person, 'status' | 'shortfalls'> {
  award?: Omit<NonNullable<Person['award']>, 'name'>;
}

export const hasRules = ({ requirements, pathway }: Badge): boolean =>
  requirements.length > 0 || pathway !== undefined;

const noAddress: Shortfall = {
  code: 'no-address',
  message: 'no email address to find their other badges by',
};
const shared: Shortfall = {
  code: 'shared-address',
  message: 'other people have awards on this email address',
};

function progressOf({ status, shortfalls, award, sharesWith }: Person, { hadIt }: Learner): Progress {
  if (award)
    return { status, shortfalls, award: { id: award.id, issued: award.issued, status: award.status } };
  if (hadIt) return { status: 'had', shortfalls };
  return sharesWith ? { status: 'lacks', shortfalls: [...shortfalls, shared] } : { status, shortfalls };
}

/** In the order of `learners`, no two of whom have one email address. `offered` are the slugs of the course's badges. */
export function judgeLearners(
  catalog: Catalog,
  badge: Badge,
  learners: Learner[],
  { offered, now }: { offered: string[]; now: Date },
): Progress[] {
  const progress: Progress[] = [];
  for (const [isConfirmed, group] of groupBy(learners.entries(), ([, each]) => each.isConfirmed)) {
    const awards = catalog.awards.filter((award) => isConfirmed || offered.includes(award.badge.slug));
    const graded = group.map(([row, { email, name, grades }]) => {
      const shortfalls = badge.requirements.flatMap((rule) => shortfallIn(rule, grades) ?? []);
      return {
        row,
        email,
        name,
        shortfalls: !email && badge.pathway ? [...shortfalls, noAddress] : shortfalls,
      };
    });
    const { people } = findEligible({ ...catalog, awards }, badge, { graded, onlyListed: true, now });
    for (const person of people) {
      const { row = 0, email, shortfalls } = person;
      const status = !email && shortfalls.length === 0 ? 'qualifies' : person.status;
      progress[row] = progressOf({ ...person, status }, learners[row] as Learner);
    }
  }
  return progress;
}

export interface Wish {
  badge: string;
  email: string;
  name?: string;
  listed?: boolean;
}

/**
 * Gives each wish its new award's id, or nothing where its person has the badge or cannot be awarded. One that is
 * refused holds up no other.
 */
export async function awardLearners(workspace: Workspace, wishes: Wish[]): Promise<(string | undefined)[]> {
  if (wishes.length === 0) return [];
  let requests = wishes.map((wish, index): AwardRequest => ({ ...wish, row: index + 1 }));
  for (;;) {
    try {
      const { added } = await addAwards(workspace, requests);
      const ids = new Map(added.map(({ request, id }) => [request.row, id]));
      return wishes.map((_, index) => ids.get(index + 1));
    } catch (error) {
      const problems: (Problem & { row?: number })[] = error instanceof ContentError ? error.problems : [];
      const refused = new Set(problems.flatMap(({ row }) => row ?? []));
      if (refused.size === 0) throw error;
      requests = requests.filter(({ row = 0 }) => !refused.has(row));
    }
  }
}
