/** A gradebook in, as it was exported; each student and what they lack out. */
import type { DateOrder } from '../../content/date-spellings.ts';
import { Calendar } from '../../content/dates.ts';
import { ContentError, type Problem } from '../../content/problems.ts';
import { dateReader } from '../roster/dates.ts';
import { describeColumn } from '../roster/layout.ts';
import { cellAt, problemAt, readTable, type Row, type TableOptions } from '../table/index.ts';
import { columnsOf } from './headings.ts';
import { judgeFor, type Requirement, type Shortfall } from './judge.ts';
import { chosenColumn, findSheet, findSources, type Chosen, type Sheet } from './layout.ts';
import type { Roster } from './roster.ts';
import { findStudents } from './students.ts';

export interface GradebookOptions extends TableOptions {
  columns?: Chosen;
  dateOrder?: DateOrder;
  /** For times that name no zone. */
  timezone?: string;
  roster?: Roster;
}

export interface Candidate {
  email?: string;
  name?: string;
  /** The student id. */
  id?: string;
  /** Their first row in the gradebook. */
  row?: number;
  shortfalls: Shortfall[];
}

/** A date is read only where it decides between rows. Between equal dates, the lower row wins. */
function latestFinder(
  { table, body }: Sheet,
  column: number | undefined,
  { dateOrder, timezone = 'UTC' }: GradebookOptions,
  problems: Map<number, Problem>,
): (rows: Row[]) => Row | undefined {
  if (column === undefined) return (rows) => rows.at(-1);
  const readDate = dateReader(
    body.map((row) => cellAt(row, column).text),
    dateOrder,
    table.from1904,
  );
  const calendar = new Calendar(timezone);
  const undated = {
    code: 'missing-date',
    message: 'There is no date to tell which of several grades is the latest.',
    remedy: 'Add the date, or delete the row.',
  };
  return (rows) => {
    if (rows.length < 2) return rows[0];
    const dated = rows.flatMap((row) => {
      const cell = cellAt(row, column);
      const date = cell.text === '' ? undated : readDate(cell.text);
      if (typeof date === 'string') return { row, hasTime: date.includes('T'), ...calendar.start(date) };
      problems.set(row.number, problemAt(table.file, cell, date));
      return [];
    });
    const lastDay = dated
      .map(({ day }) => day)
      .sort()
      .at(-1);
    const latest = dated.filter(({ day }) => day === lastDay);
    if (latest.every(({ hasTime }) => hasTime))
      latest.sort((a, b) => Date.parse(a.instant) - Date.parse(b.instant));
    return latest.at(-1)?.row;
  };
}

/** `file` is for messages. Throws a ContentError where it would have to guess. */
export async function readGradebook(
  bytes: Uint8Array,
  file: string,
  requirements: Requirement[],
  options: GradebookOptions = {},
): Promise<Candidate[]> {
  const { columns: chosen = {}, roster, onNote } = options;
  const sheet = findSheet(await readTable(bytes, file, options), requirements, chosen);
  const sources = findSources(sheet, requirements, chosen);
  const students = findStudents(sheet, chosen, roster);
  const dateColumn =
    chosenColumn(sheet, chosen.date) ??
    columnsOf(sheet.header, 'date').find((index) => sources.every(({ column }) => column !== index));
  const problems = new Map<number, Problem>();
  const latestOf = latestFinder(sheet, dateColumn, options, problems);

  let retakes = 0;
  const checks = sources.map(({ requirement, column, rows }) => {
    const judge = judgeFor(
      requirement,
      rows.map((row) => cellAt(row, column)),
      sheet.possible && cellAt(sheet.possible, column),
    );
    const graded = new Set(rows);
    return (own: Row[]) => {
      const attempts = own.filter((row) => graded.has(row));
      if (attempts.length > 1) retakes += 1;
      const row = latestOf(attempts);
      return judge(row && cellAt(row, column));
    };
  });
  const candidates = students.map(({ rows, doubt = '', ...student }): Candidate => {
    const shortfalls = checks.flatMap((check) => check(rows) ?? []);
    if (!student.email) shortfalls.push({ code: 'no-address', message: doubt });
    return { ...student, row: rows[0]?.number, shortfalls };
  });
  if (problems.size > 0) throw new ContentError([...problems.values()]);
  if (retakes > 0)
    onNote?.(
      dateColumn === undefined
        ? 'Where an item has several grades, the last row counts. To go by date, add --date-column.'
        : `Where an item has several grades, the latest by column ${describeColumn(sheet.header, dateColumn)} counts.`,
    );
  return candidates;
}
