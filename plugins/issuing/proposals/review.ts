/** Tries a proposal and says what it would do; makes it only while that still holds. */
import { hash } from 'node:crypto';
import type { Catalog } from '../../content/model/index.ts';
import { ContentError, refusal, UsageError, type Workspace } from '../../storage/index.ts';
import type { AddResult } from '../awards/add.ts';
import { editTogether, keepCatalog, readCatalog } from '../catalog.ts';
import { readGrades, type Graded } from '../eligibility/index.ts';
import type { Reading } from '../tables/files/table.ts';
import type { ColumnMapping } from '../tables/roster/index.ts';
import { adviseOnReading, adviseOnResult, type Advice } from './advice.ts';
import { columnsIn, type Column } from './columns.ts';
import { atItsCell, decidedLines, refusedLines, type Line, type PlacedProblem } from './lines.ts';
import { carryOut, type Choices, type Proposal, type Result } from './proposal.ts';

interface ReadFile {
  reading: Reading;
  columns: Column[];
}

export interface Review {
  from: ReadFile;
  roster: ReadFile;
  /** The file whose rows the lines have: the roster only where it is the one at fault. */
  shown: 'from' | 'roster';
  /** In the order of the file. */
  lines: Line[];
  problems: PlacedProblem[];
  advice: Advice[];
  /** Stands for all that would be written. None where there are problems, or nothing to write. */
  outcome?: string;
}

/** Without the new ids, which each run draws anew. An expiry that no row gives comes from the badge. */
function outcomeOf({ added, updated }: Result, { badges }: Catalog): string | undefined {
  if (added.length + updated.length === 0) return undefined;
  const periods = new Map(badges.map(({ slug, validFor }) => [slug, validFor]));
  const awards = added.map(({ id, url, ...award }) => [award, periods.get(award.badge)]);
  return hash('sha256', JSON.stringify([awards, updated]), 'base64url');
}

/** Gives `read` the options by which it tells how far it came, and turns its refusal into the review's problems. */
async function tryReading<T>(
  read: (listeners: Choices) => Promise<T>,
): Promise<{ review: Review; value?: T }> {
  const readings: Record<Review['shown'], Reading> = { from: {}, roster: {} };
  const value = await read({
    onRead: (found) => Object.assign(readings.from, found),
    onReadRoster: (found) => Object.assign(readings.roster, found),
  }).catch((error: unknown) => {
    if (error instanceof ContentError) return error;
    if (!(error instanceof UsageError)) throw error;
    // Such as a date that is none. The review must stand, since it is where that is put right.
    return refusal({ file: '', code: `bad-${error.option ?? 'option'}`, message: error.message, remedy: '' });
  });

  const shown = readings.roster.table && !readings.roster.people ? 'roster' : 'from';
  const reading = readings[shown];
  const withColumns = (each: Reading): ReadFile => ({ reading: each, columns: columnsIn(each) });
  const files = { from: withColumns(readings.from), roster: withColumns(readings.roster), shown } as const;
  const advice = [readings.from, readings.roster].flatMap(adviseOnReading);
  if (!(value instanceof ContentError))
    return { review: { ...files, lines: [], problems: [], advice }, value };
  const problems = value.problems.map((problem) => atItsCell(problem, reading));
  return { review: { ...files, lines: refusedLines(reading, problems), problems, advice } };
}

/** Changes nothing. What `award` or `eligible` would refuse is in `problems`; only broken content is thrown. */
export async function reviewProposal(workspace: Workspace, proposal: Proposal): Promise<Review> {
  const kept = keepCatalog(workspace);
  const catalog = await readCatalog(kept);
  let mapping: ColumnMapping | undefined;
  const { review, value: result } = await tryReading((listeners) =>
    carryOut(kept, catalog, proposal, {
      ...listeners,
      dryRun: true,
      onColumns: (found) => (mapping = found),
    }),
  );
  if (!result) return review;
  const { reading } = review[review.shown];
  return {
    ...review,
    lines: decidedLines(reading, result),
    advice: [...review.advice, ...adviseOnResult(result, reading, mapping)],
    outcome: outcomeOf(result, catalog),
  };
}

/** For grades that are to be kept: the same questions about the files, and nobody is judged. */
export async function reviewGrades(
  catalog: Catalog,
  { badge = '', from, roster, choices }: Proposal,
): Promise<{ review: Review; graded: Graded[] }> {
  const { review, value: graded = [] } = await tryReading((listeners) =>
    readGrades(catalog, badge, { ...choices, ...listeners, grades: from, roster }),
  );
  return { review, graded };
}

/** `outcome` is that of the review that someone agreed to. Where it would now be another, nothing is written or returned. */
export function acceptProposal(
  workspace: Workspace,
  proposal: Proposal,
  outcome: string,
): Promise<AddResult | undefined> {
  // Else midnight could fall between the trial and the awards.
  const now = workspace.now();
  return editTogether({ ...workspace, now: () => now }, async (shared) => {
    if ((await reviewProposal(shared, proposal)).outcome !== outcome) return undefined;
    return carryOut(shared, await readCatalog(shared), proposal, {});
  });
}
