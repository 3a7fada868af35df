/** A gradebook in, as it was exported; each student and what they lack out. */
import { groupBy } from '../../formats/group-by.ts';
import { count } from '../../formats/text.ts';
import { ContentError } from '../../storage/index.ts';
import { readTable, type Row, type TableOptions } from '../tables/files/index.ts';
import { filterRows, stopAtDoubts, type RowOptions } from '../tables/roster/choose-rows.ts';
import { describeColumn, matchColumns, type List } from '../tables/roster/columns.ts';
import type { Layout } from '../tables/roster/layout.ts';
import { describeUnturned, findUnturned } from '../tables/roster/mapping.ts';
import { findOrder, graderFor, type AttemptOptions } from './attempts.ts';
import { mayBeOnePerson } from './holders.ts';
import { objectionFinder } from './inactive.ts';
import type { Requirement, Shortfall } from './judge.ts';
import type { KeptGrade } from './kept.ts';
import { chosenColumn, findSheet } from './layout.ts';
import { describeAttempts, describeColumns, describeScales, listStudents } from './notes.ts';
import type { Roster } from './roster.ts';
import { findSources } from './sources.ts';
import { findStudents, type Student } from './students.ts';

function hasColumnOf({ table, header }: List, filter: string): boolean {
  return [filter, filter.split(/!?=/)[0] ?? ''].some((name) => matchColumns(table, header, name).length > 0);
}

/** The function leaves of some rows those that count. */
function rowChooser(layout: Layout, used: (number | undefined)[], options: RowOptions) {
  const { allRows = false } = options;
  const { rows, filters } = filterRows(layout, options);
  stopAtDoubts(layout, rows, filters, { allRows }, true);
  const kept = new Set(rows);
  const objectionTo = objectionFinder(layout, used, filters);
  return (all: Row[]) => {
    const own = all.filter((row) => kept.has(row));
    return { rows: own, objection: allRows ? undefined : objectionTo(own) };
  };
}

function chooseByRoster(students: Student[], { layout, people }: Roster, options: RowOptions): Student[] {
  const choose = rowChooser(layout, [], options);
  const byEmail = groupBy(people, ({ email }) => email);
  const byNumber = groupBy(layout.body, ({ number }) => number);
  return students.flatMap((student) => {
    const { listed, email = '', name } = student;
    const entries = listed
      ? [listed]
      : (byEmail.get(email) ?? []).filter((each) => mayBeOnePerson(each.name, name));
    const { rows, objection } = choose(entries.flatMap(({ row }) => byNumber.get(row) ?? []));
    const counts = entries.length > 0 ? rows.length > 0 : !options.where?.length;
    return counts ? { ...student, objection: student.objection ?? objection } : [];
  });
}

/** A filter is the roster's where only the roster has its column. `used` are the columns of grades. */
function chooseStudents(
  students: Student[],
  layout: Layout,
  used: (number | undefined)[],
  { roster, where = [], ...options }: RowOptions & { roster?: Roster },
): Student[] {
  const filters = groupBy(where, (filter) =>
    roster && !hasColumnOf(layout, filter) && hasColumnOf(roster.layout, filter) ? 'roster' : 'gradebook',
  );
  const choose = rowChooser(layout, used, { ...options, where: filters.get('gradebook') });
  const chosen = students
    .map((student) => ({ ...student, ...choose(student.rows) }))
    .filter(({ rows }) => rows.length > 0);
  return roster
    ? chooseByRoster(chosen, roster, { ...options, where: filters.get('roster'), onRead: undefined })
    : chosen;
}

interface GradebookOptions
  extends TableOptions, AttemptOptions, Pick<RowOptions, 'where' | 'allRows' | 'visibleRows'> {
  roster?: Roster;
  /** Leave out students without an email address, with a note. Otherwise that is what they lack. */
  skipIncomplete?: boolean;
  /** Hears each student's grades. They are no part of the result, which is printed. */
  onGrades?: (candidate: Candidate, grades: KeptGrade[]) => void;
}

export interface Candidate extends Pick<Student, 'email' | 'name' | 'id' | 'objection'> {
  /** Their first row in the gradebook. */
  row?: number;
  shortfalls: Shortfall[];
}

/** `file` is for messages. Throws a ContentError where it would have to guess. */
export async function readGradebook(
  bytes: Uint8Array,
  file: string,
  requirements: Requirement[],
  options: GradebookOptions = {},
): Promise<Candidate[]> {
  const { columns: chosen = {}, roster, attempt, skipIncomplete, onNote, onRead } = options;
  const sheet = findSheet(await readTable(bytes, file, options), requirements, chosen);
  onRead?.({ header: sheet.header, body: sheet.body });
  const sources = findSources(sheet, requirements, chosen);
  const used = sources.flatMap(({ column, itemColumn }) => [column, itemColumn]);
  const found = findStudents(sheet, chosen, used, roster);
  const { columns, names } = found;
  const layout = { ...sheet, names, columns: { email: columns.email ?? columns.id ?? -1 } };
  const roles = {
    email: [columns.email],
    id: [columns.id],
    name: names.columns,
    item: [sources[0]?.itemColumn],
    grade: sources.map(({ column }) => column),
  };
  onRead?.({ roles });
  const students = chooseStudents(found.students, layout, used, options);
  onRead?.({ students: students.map(({ rows }) => rows.map(({ number }) => number)) });
  const skipped = students.filter(({ email }) => skipIncomplete && !email);

  const order = findOrder(sheet, sources, options);
  const graders = sources.map((source) => graderFor(sheet, source, order, attempt));
  const judged = students
    .filter(({ email }) => !skipIncomplete || email)
    .map((student) => ({ student, outcomes: graders.map((grade) => grade(student.rows)) }));
  const problems = judged.flatMap(({ outcomes }) => outcomes.flatMap((outcome) => outcome.problems ?? []));
  if (problems.length > 0)
    throw new ContentError([...new Map(problems.map((each) => [each.message, each])).values()]);

  const grading = [...describeScales(sources), ...describeAttempts(judged, order.by, attempt)];
  onRead?.({ grading });
  const notes = [
    describeColumns(sheet, found, sources),
    names.likely !== undefined &&
      `If ${describeColumn(sheet.header, names.likely)} holds the students' names, choose it with --name-column.`,
    describeUnturned(findUnturned(students)),
    chosen.grade !== undefined &&
      !used.includes(chosenColumn(sheet, chosen.grade)) &&
      '--grade-column was not used, since each item has a column of its own.',
    ...grading,
    skipped.length > 0 &&
      `Skipped ${count(skipped.length, 'student')} without an email address: ${listStudents(skipped, Infinity)}.`,
  ];
  for (const note of notes) if (note) onNote?.(note);
  return judged.map(({ student: { email, name, id, rows, doubt = '', objection }, outcomes }) => {
    const shortfalls = outcomes.flatMap(({ shortfall }) => shortfall ?? []);
    if (!email) shortfalls.push({ code: 'no-address', message: doubt });
    const candidate = { email, name, id, row: rows[0]?.number, shortfalls, objection };
    options.onGrades?.(
      candidate,
      outcomes.flatMap(({ grade }) => grade ?? []),
    );
    return candidate;
  });
}
