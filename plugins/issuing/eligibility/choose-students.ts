/** Which of a gradebook's students count, by the same flags as a roster's rows. */
import { groupBy } from '../../formats/group-by.ts';
import { filterRows, stopAtDoubts, type RowOptions } from '../tables/roster/choose-rows.ts';
import { matchColumns, type List } from '../tables/roster/columns.ts';
import type { Layout } from '../tables/roster/layout.ts';
import type { Row } from '../tables/files/index.ts';
import { mayBeOnePerson } from './holders.ts';
import { objectionFinder, type Objection } from './inactive.ts';
import type { Roster } from './roster.ts';
import type { Student } from './students.ts';

type Chosen = Student & { objection?: Objection };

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

function chooseByRoster(students: Chosen[], { layout, people }: Roster, options: RowOptions): Chosen[] {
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
export function chooseStudents(
  students: Student[],
  layout: Layout,
  used: (number | undefined)[],
  { roster, where = [], ...options }: RowOptions & { roster?: Roster },
): Chosen[] {
  const filters = groupBy(where, (filter) =>
    roster && !hasColumnOf(layout, filter) && hasColumnOf(roster.layout, filter) ? 'roster' : 'gradebook',
  );
  const choose = rowChooser(layout, used, { ...options, where: filters.get('gradebook') });
  const chosen = students
    .map((student) => ({ ...student, ...choose(student.rows) }))
    .filter(({ rows }) => rows.length > 0);
  return roster ? chooseByRoster(chosen, roster, { ...options, where: filters.get('roster') }) : chosen;
}
