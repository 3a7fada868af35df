/** Who has earned a badge by grades or by a pathway. */
import type { Badge, Catalog } from '../../content/model/index.ts';
import { groupBy } from '../../formats/group-by.ts';
import { ContentError, quote, refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { addAwards, type AddResult } from '../awards/add.ts';
import { findAwardableBadge } from '../awards/find.ts';
import { keepCatalog, readCatalog } from '../catalog.ts';
import type { SourceFile } from '../tables/files/table.ts';
import type { ReadingOptions } from '../tables/roster/index.ts';
import type { AttemptRule } from './attempts.ts';
import { findEligible, requestsFor, type Eligibility } from './eligible.ts';
import { readGradebook, type Candidate } from './gradebook.ts';
import { refuseInactive } from './inactive.ts';
import type { KeptGrade } from './kept.ts';
import type { Chosen } from './layout.ts';
import { describeRoster } from './notes.ts';
import { readIdRoster } from './roster.ts';

export { attemptRules } from './attempts.ts';
export { awardLearners, hasRules, judgeLearners, type Learner, type Progress, type Wish } from './course.ts';
export { shownGrade, type Requirement, type Shortfall } from './judge.ts';
export { gradeFor, itemKey, typedGrade, withGrades, withoutItems, type KeptGrade } from './kept.ts';
export type { Eligibility, Person } from './eligible.ts';

/** `sheet` and `columns` describe the gradebook, or the roster where there is none. */
export interface EligibleOptions extends Omit<ReadingOptions, 'columns' | 'onColumns'> {
  grades?: SourceFile;
  /** Email addresses for student ids, and for sealed earners. */
  roster?: SourceFile;
  columns?: Chosen;
  rosterSheet?: string;
  rosterColumns?: Partial<Record<'email' | 'name' | 'id', string>>;
  onReadRoster?: ReadingOptions['onRead'];
  /** Which of several finished attempts counts. Default: the latest. */
  attempt?: AttemptRule;
  sharedAddresses?: boolean;
  /** Award the badge to those who qualify. The next four go with it. */
  award?: boolean;
  issued?: string;
  expires?: string;
  listed?: boolean;
  dryRun?: boolean;
}

export interface EligibleResult extends Eligibility {
  badge: string;
  /** The site has erased awards. Nothing says whose, so anyone who qualifies may be that person. */
  hasErased: boolean;
  awarded?: AddResult;
}

function badgeWithRules(catalog: Catalog, typed: string, { grades }: EligibleOptions): Badge {
  const badge = findAwardableBadge(catalog, typed);
  if ('code' in badge) throw refusal({ file: `${catalog.folder}/badges`, ...badge });
  const name = quote(badge.slug);
  const hasGradeRules = badge.requirements.length > 0;
  if (!hasGradeRules && !badge.pathway) {
    throw refusal({
      file: badge.place.file,
      code: 'no-rules',
      message: `The badge ${name} has neither grade rules nor a pathway.`,
      remedy: 'Give it "requirements" for grades or "require" for other badges, or use "badgewright award".',
      actions: [{ name: 'award', badge: badge.slug }],
    });
  }
  if (hasGradeRules && !grades)
    throw new UsageError(`The badge ${name} has grade rules. Give a gradebook with --grades.`, 'grades');
  if (!hasGradeRules && grades)
    throw new UsageError(
      `The badge ${name} has no grade rules. For a list of email addresses, use --roster.`,
      'grades',
    );
  return badge;
}

/** Beside a gradebook, the roster's sheet and columns have options of their own. */
function withRosterOptions(error: unknown): never {
  const renamed: Record<string, string> = { sheet: 'rosterSheet', columns: 'rosterColumns' };
  for (const problem of error instanceof ContentError ? error.problems : []) {
    problem.options &&= problem.options.map((option) =>
      Object.fromEntries(Object.entries(option).map(([key, value]) => [renamed[key] ?? key, value])),
    );
  }
  throw error;
}

async function readFiles(
  { site }: Catalog,
  { requirements }: Badge,
  options: EligibleOptions,
  onGrades?: (candidate: Candidate, grades: KeptGrade[]) => void,
) {
  const { grades, roster: list, where = [], allRows = false, visibleRows, skipIncomplete = false } = options;
  const { encoding, dateOrder, section, rosterColumns, onNote } = options;
  const onlyListed = where.length > 0 || visibleRows;
  if (onlyListed && !grades && !list)
    throw new UsageError('There is no file to choose rows from. Give one with --roster.', 'roster');

  const alone = grades ? undefined : options;
  const roster =
    list &&
    (await readIdRoster(list.bytes, list.file, {
      ...{ encoding, dateOrder, section, skipIncomplete, onNote },
      ...(alone && { where, allRows, visibleRows }),
      sheet: options.rosterSheet ?? alone?.sheet,
      columns: {
        email: rosterColumns?.email ?? alone?.columns?.email,
        name: rosterColumns?.name ?? alone?.columns?.name,
      },
      idColumn: rosterColumns?.id,
      onRead: options.onReadRoster ?? alone?.onRead,
    }).catch(withRosterOptions));
  if (roster) onNote?.(describeRoster(roster));
  const reading = { ...options, timezone: site.timezone, roster, onGrades };
  const graded = grades && (await readGradebook(grades.bytes, grades.file, requirements, reading));
  return { graded, roster: roster?.people, onlyListed };
}

export interface Graded extends Pick<Candidate, 'email' | 'name' | 'id' | 'row'> {
  grades: KeptGrade[];
  /** Why these grades cannot be kept. */
  leftOut?: 'no-address' | 'shared-address' | 'inactive';
}

/** The grades that a badge's rules need, for keeping. It stops and asks where `eligible` would, and looks at no award. */
export async function readGrades(
  catalog: Catalog,
  slug: string,
  options: EligibleOptions,
): Promise<Graded[]> {
  const found: (Candidate & Graded)[] = [];
  await readFiles(catalog, badgeWithRules(catalog, slug, options), options, (candidate, grades) =>
    found.push({ ...candidate, grades }),
  );
  refuseInactive(found.filter(({ shortfalls }) => shortfalls.length === 0));
  const byEmail = groupBy(found, ({ email }) => email);
  return found.map(({ email, name, id, row, grades, objection }): Graded => {
    const graded = { email, name, id, row, grades };
    if (!email) return { ...graded, leftOut: 'no-address' };
    if (byEmail.get(email)?.length !== 1) return { ...graded, leftOut: 'shared-address' };
    return objection ? { ...graded, leftOut: 'inactive' } : graded;
  });
}

/**
 * Says who meets a badge's grade rules or pathway, and why the others do not. No grade is written anywhere.
 *
 * @example
 * const bytes = new TextEncoder().encode('Email,Exam\nbo@example.org,91');
 * const { people } = await eligible(workspace, 'exam', { grades: { file: 'grades.csv', bytes } });
 */
export async function eligible(
  workspace: Workspace,
  slug: string,
  options: EligibleOptions = {},
): Promise<EligibleResult> {
  const { sharedAddresses, dryRun, issued, expires, listed } = options;
  const kept = keepCatalog(workspace);
  const catalog = await readCatalog(kept);
  const badge = badgeWithRules(catalog, slug, options);
  const evidence = { ...(await readFiles(catalog, badge, options)), sharedAddresses, now: workspace.now() };
  let eligibility = findEligible(catalog, badge, evidence);
  const adding = { dryRun, sharedAddresses, source: (options.grades ?? options.roster)?.file };

  // Decided anew under the lock, since a required award may have been revoked meanwhile.
  function requests(current: Catalog) {
    if (current !== catalog)
      eligibility = findEligible(current, badgeWithRules(current, slug, options), evidence);
    return requestsFor(badge, eligibility, adding).map((request) => ({
      ...request,
      issued,
      expires,
      listed,
    }));
  }
  const awarded = options.award ? await addAwards(kept, requests, adding) : undefined;
  return { ...eligibility, badge: badge.slug, hasErased: catalog.erased.length > 0, awarded };
}
