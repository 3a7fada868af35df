/** Which of a student's rows for one item counts. An attempt that is unfinished or has no grade never does. */
import { Calendar, type DateOrder } from '../../content/values/index.ts';
import type { Problem } from '../../storage/index.ts';
import { cellAt, problemAt, type Cell, type Row } from '../tables/files/index.ts';
import { describeColumn } from '../tables/roster/columns.ts';
import { dateReader } from '../tables/roster/dates.ts';
import { columnsOf } from './headings.ts';
import { gradeSoFar, isGraded, judgeFor, scaleOf, type Shortfall } from './judge.ts';
import type { KeptGrade } from './kept.ts';
import { chosenColumn, type Chosen, type Sheet } from './layout.ts';
import type { Source } from './sources.ts';
import { isUnfinished, isUngraded } from './words.ts';

export const attemptRules = ['latest', 'first', 'best'] as const;
export type AttemptRule = (typeof attemptRules)[number];

export interface AttemptOptions {
  columns?: Chosen;
  /** Which of several finished attempts counts. Default: the latest. */
  attempt?: AttemptRule;
  dateOrder?: DateOrder;
  /** For times that name no zone. */
  timezone?: string;
}

export interface Outcome {
  shortfall?: Shortfall;
  /** The one that counts. */
  grade?: KeptGrade;
  /** There are several finished attempts; `mixed` where only some of them meet the rule. */
  retaken?: 'alike' | 'mixed';
  /** A grade counts, though a further attempt waits to be finished or graded. */
  isProvisional?: boolean;
  /** Dates that would decide, and cannot be read. */
  problems?: Problem[];
}

interface Order {
  /** How a note names it. */
  by?: string;
  /** Oldest first. Rows that cannot be told apart keep their order. */
  sort: (rows: Row[]) => { sorted: Row[]; problems: Problem[] };
}

const undated = {
  code: 'missing-date',
  message: 'There is no date to tell which of several grades is the latest.',
  remedy: 'Add the date, or delete the row.',
};

function byDate({ table, body }: Sheet, column: number, options: AttemptOptions): Order['sort'] {
  const texts = body.map((row) => cellAt(row, column).text);
  const readDate = dateReader(texts, options.dateOrder, table.from1904);
  const calendar = new Calendar(options.timezone ?? 'UTC');
  return (rows) => {
    const problems: Problem[] = [];
    const dated = rows.flatMap((row) => {
      const cell = cellAt(row, column);
      const date = cell.text === '' ? undated : readDate(cell.text);
      if (typeof date === 'string') return { row, hasTime: date.includes('T'), ...calendar.start(date) };
      problems.push(problemAt(table.file, cell, date));
      return [];
    });
    const untimed = new Set(dated.filter(({ hasTime }) => !hasTime).map(({ day }) => day));
    const key = ({ day, instant }: (typeof dated)[number]): string => day + (untimed.has(day) ? '' : instant);
    dated.sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
    return { sorted: problems.length > 0 ? rows : dated.map(({ row }) => row), problems };
  };
}

export function findOrder(sheet: Sheet, sources: Source[], options: AttemptOptions): Order {
  const { header, body } = sheet;
  const isFree = (index: number): boolean => sources.every(({ column }) => column !== index);
  const holds = (pattern: RegExp) => (index: number) =>
    isFree(index) && body.some((row) => pattern.test(cellAt(row, index).text));
  // "Completed" may hold yes and no as well.
  const date =
    chosenColumn(sheet, options.columns?.date) ??
    columnsOf(header, 'date').find(isFree) ??
    columnsOf(header, 'finished', 'started').find(holds(/\d\D+\d/));
  if (date !== undefined) return { by: describeColumn(header, date), sort: byDate(sheet, date, options) };
  const count = columnsOf(header, 'attempt').find(holds(/^\d+$/));
  if (count === undefined) return { sort: (rows) => ({ sorted: rows, problems: [] }) };
  const numberOf = (row: Row): number => Number(cellAt(row, count).text) || 0;
  return {
    by: describeColumn(header, count),
    sort: (rows) => ({ sorted: rows.toSorted((a, b) => numberOf(a) - numberOf(b)), problems: [] }),
  };
}

/** The function takes all rows of one student. */
export function graderFor(
  { header }: Sheet,
  { requirement, rows, gradeIn, fullMarks, itemColumn }: Source,
  order: Order,
  rule: AttemptRule = 'latest',
): (own: Row[]) => Outcome {
  // With a row per student, "Status" is about the course and not about this item.
  const listsAttempts = itemColumn !== undefined || columnsOf(header, 'started', 'attempt').length > 0;
  const states = listsAttempts ? columnsOf(header, 'state') : [];
  const gradeOf = (row: Row): Cell =>
    states.map((column) => cellAt(row, column)).find(({ text }) => isUnfinished(text)) ??
    gradeSoFar(gradeIn(row)) ??
    gradeIn(row);
  const grades = new Map(rows.map((row) => [row, gradeOf(row)]));
  const scale = scaleOf({
    cells: [...grades.values()],
    fullMarks,
    datesAreTicks: columnsOf(header, 'courseComplete').length > 0,
  });
  const judge = judgeFor(requirement, scale);
  function outcomeOf(row?: Row): Outcome {
    const [cell, { item, type }] = [row && grades.get(row), requirement];
    return {
      shortfall: judge(cell),
      grade: cell && { item, type, text: cell.text, stored: cell.stored, scale },
    };
  }

  return (own) => {
    const attempts = own.filter((row) => grades.has(row));
    const finished = attempts.filter((row) => isGraded(gradeOf(row)));
    if (finished.length === 0) return outcomeOf(attempts.at(-1));
    const isProvisional = attempts.some((row) => gradeSoFar(gradeIn(row)) ?? isUngraded(gradeIn(row).text));
    if (finished.length === 1) return { ...outcomeOf(finished[0]), isProvisional };

    const passes = finished.filter((row) => !judge(grades.get(row)));
    const retaken = passes.length > 0 && passes.length < finished.length ? 'mixed' : 'alike';
    if (rule === 'best' && passes.length > 0) return { ...outcomeOf(passes.at(-1)), retaken, isProvisional };
    const { sorted, problems } = order.sort(finished);
    const outcome = outcomeOf(sorted.at(rule === 'first' ? 0 : -1));
    return { ...outcome, retaken, isProvisional, problems: retaken === 'mixed' ? problems : [] };
  };
}
