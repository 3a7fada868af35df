/** Who has earned a badge by its grade rules and its pathway, and why the others have not. */
import type { Award, Badge, Catalog } from '../../content/catalog.ts';
import { awardsByEmail } from '../earners.ts';
import type { Candidate } from './gradebook.ts';
import { countUnnamed, pathwayShortfall } from './pathway.ts';
import { statusOf, type Status } from '../list.ts';

export interface Person extends Candidate {
  /** `had` is an award that expired or was revoked or suspended. A rule never gives that again. */
  status: 'qualifies' | 'holds' | 'had' | 'lacks';
  award?: { id: string; issued: string; status: Status };
}

export interface Eligibility {
  people: Person[];
  /** Sealed earners who completed the pathway and never got the badge, but whom no address names. */
  unnamed: number;
}

interface Evidence {
  /** From the gradebook. */
  graded?: Candidate[];
  roster?: { email: string; name?: string }[];
  now: Date;
}

export function findEligible(
  catalog: Catalog,
  badge: Badge,
  { graded = [], roster = [], now }: Evidence,
): Eligibility {
  const { pathway, requirements } = badge;
  const awardsOf = awardsByEmail(catalog);
  const isStep = (award: Award): boolean => pathway?.badges.includes(award.badge) ?? false;
  const written = new Set(catalog.awards.flatMap(({ email }) => email ?? []));
  const onPathway = pathway ? [...written].sort().filter((email) => awardsOf(email).some(isStep)) : [];

  const names = new Map(roster.map(({ email, name }) => [email, name]));
  const inGradebook = new Set(graded.map(({ email }) => email));
  const ungraded = [...new Set([...names.keys(), ...onPathway])]
    .filter((email) => !inGradebook.has(email))
    .map((email): Candidate => ({
      email,
      shortfalls:
        requirements.length > 0 ? [{ code: 'not-in-gradebook', message: 'not in the gradebook' }] : [],
    }));

  const named = new Set<Award>();
  const people = [...graded, ...ungraded].map((candidate): Person => {
    if (candidate.email === undefined) return { ...candidate, status: 'lacks' };
    const awards = awardsOf(candidate.email);
    for (const award of awards) named.add(award);
    const name =
      candidate.name ??
      names.get(candidate.email) ??
      awards.find((award) => isStep(award) && award.name)?.name;
    const shortfalls = candidate.shortfalls.concat((pathway && pathwayShortfall(pathway, awards, now)) ?? []);
    const own = awards
      .filter((award) => award.badge === badge)
      .map((award) => ({ id: award.id, issued: award.issued.day, status: statusOf(award, now) }));
    const held = own.find(({ status }) => status === 'valid' || status === 'not-yet-valid');
    const status = held ? 'holds' : own.length > 0 ? 'had' : shortfalls.length > 0 ? 'lacks' : 'qualifies';
    return { ...candidate, name, shortfalls, status, award: held ?? own[0] };
  });
  return {
    people,
    unnamed: countUnnamed(
      badge,
      catalog.awards.filter((award) => !named.has(award)),
      now,
    ),
  };
}
