/** Finds the awards of an import: by the list that it wrote, or by the spreadsheet that it read. */
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { foldName, splitByPerson, type Award, type Catalog } from '../../content/model/index.ts';
import { Calendar } from '../../content/values/index.ts';
import { ContentError, refusal, type Problem } from '../../storage/index.ts';
import { problemAt } from '../tables/files/table.ts';
import type { RosterRow } from '../tables/roster/index.ts';
import { awardsByEmail } from './earners.ts';

export interface Selection {
  awards: Award[];
  /** Rows whose person has no such award. */
  unmatched: Pick<RosterRow, 'row' | 'email' | 'name'>[];
}

export interface Narrowing {
  /** A slug. */
  badge?: string;
  /** A date. A row's own date has to agree with it. */
  issued?: string;
}

function awardMatcher({ site }: Catalog): (award: Award, narrowing: Narrowing) => boolean {
  const calendar = new Calendar(site.timezone);
  return (award, { badge = award.badge.slug, issued }) =>
    award.badge.slug === badge &&
    (issued === undefined ||
      issued === award.written.issued ||
      calendar.start(issued).day === award.issued.day);
}

/** `path` is relative to the root, or absolute. */
export function awardsInList(root: string, catalog: Catalog, path: string, narrowing: Narrowing): Selection {
  const real = (file: string): string =>
    existsSync(resolve(root, file)) ? realpathSync.native(resolve(root, file)) : '';
  const wanted = real(path);
  const file = [...new Set(catalog.awards.map(({ place }) => place.file))].find(
    (each) => real(each) === wanted,
  );
  if (file === undefined) {
    const remedy = `Give a list in ${catalog.folder}/awards/, as "badgewright award" names it when it writes one.`;
    throw refusal({
      file: path,
      code: 'unknown-list',
      message: wanted ? 'The site has no awards from this file.' : 'There is no such file.',
      remedy,
    });
  }
  const isMeant = awardMatcher(catalog);
  const awards = catalog.awards.filter((award) => award.place.file === file && isMeant(award, narrowing));
  if (awards.length === 0)
    throw refusal({
      file,
      code: 'unknown-award',
      message: 'No award in this list has that badge and date.',
      remedy: 'Check --badge and --issued.',
      options: [{ badge: null, issued: null }],
    });
  return { awards, unmatched: [] };
}

/** On a shared email address, only the name says who is meant. Without a match, all of them could be. */
function peopleMeant(awards: Award[], name: string | undefined): Award[][] {
  const people = splitByPerson(awards);
  const named = people.filter(
    (own) => name !== undefined && own.some((award) => foldName(award.name) === foldName(name)),
  );
  return named.length > 0 ? named : people;
}

function ambiguousRow(file: string, { row, email }: RosterRow, awards: Award[], isShared: boolean): Problem {
  const choices = awards.map(
    ({ id, name, issued, place }) => `${id}: ${[name, issued.day, place.file].filter(Boolean).join(', ')}`,
  );
  const finding = isShared
    ? {
        code: 'several-people',
        message: `Several people share ${email}, and the row names none of them.`,
        remedy:
          'Give the row the name that is on the award, or give --from the award list that the import wrote.',
        actions: [{ name: 'revokeFrom' }],
      }
    : {
        code: 'several-awards',
        message: `${email} has ${awards.length} awards of this badge.`,
        remedy: 'Say which with --issued, or give --from the award list that the import wrote.',
        options: [...new Set(awards.map(({ issued }) => issued.day))].map((issued) => ({ issued })),
      };
  return problemAt(file, { row }, { ...finding, remedy: [...choices, finding.remedy].join('\n') });
}

/** Revoked awards count too, or a second run would take the award that the first one left. */
export function awardsOfRows(
  catalog: Catalog,
  rows: RosterRow[],
  file: string,
  narrowing: Narrowing,
): Selection {
  const [awardsOf, isMeant] = [awardsByEmail(catalog), awardMatcher(catalog)];
  const selection: Selection = { awards: [], unmatched: [] };
  const problems: Problem[] = [];
  for (const each of rows) {
    const { row, email, name, issued } = each;
    const people = peopleMeant(awardsOf(email), name);
    const awards = people.flat().filter((award) => isMeant(award, narrowing) && isMeant(award, { issued }));
    if (awards.length === 0) selection.unmatched.push({ row, email, name });
    else if (awards.length > 1 || people.length > 1)
      problems.push(ambiguousRow(file, each, awards, people.length > 1));
    else selection.awards.push(...awards);
  }
  if (problems.length > 0) throw new ContentError(problems);
  if (selection.awards.length > 0) return selection;
  const remedy = 'Check --badge. Where a row or --issued gives a date, only an award of that day counts.';
  throw refusal({
    file,
    code: 'unknown-earner',
    message: `Nobody in this file has such an award of "${narrowing.badge ?? ''}".`,
    remedy,
    options: [{ badge: null, issued: null }],
  });
}
