/** Says whose each row of a gradebook is. */
import { quote } from '../../content/findings.ts';
import { meaningOf, mentionsEmail } from '../roster/headings.ts';
import { findByHeading, findEmailColumn, mailboxIn } from '../roster/layout.ts';
import { joinName } from '../roster/row.ts';
import { cellAt, refusal, type Row } from '../table/index.ts';
import { columnsOf } from './headings.ts';
import { chosenColumn, type Chosen, type Sheet } from './layout.ts';
import { foldId, joinRoster, type Roster } from './roster.ts';

export interface Student {
  email?: string;
  name?: string;
  id?: string;
  /** Why there is no address. */
  doubt?: string;
  rows: Row[];
}

const summary =
  /^(id )?(totals?|sum|(class |overall )?average|mean|median|moyenne|promedio|durchschnitt|summe):?$/i;

const textAt = (row: Row, column?: number): string | undefined =>
  (column === undefined
    ? ''
    : cellAt(row, column)
        .text.normalize()
        .replace(/[^\S\u3000]+/g, ' ')) || undefined;

/** "King, Martin, Jr." is "Martin King, Jr.", and "Martin King, Jr." stays. */
function givenNameFirst(name: string): string {
  const [last, first, ...suffixes] = name.split(/\s*,\s*/);
  return !first || /^(jr|sr|ii|iii|iv|ph\.?d)\.?$/i.test(first)
    ? name
    : [`${first} ${last ?? ''}`, ...suffixes].join(', ');
}

function nameReader(
  sheet: Sheet,
  chosen: Chosen,
  taken: (number | undefined)[],
): (row: Row) => string | undefined {
  const { table, header, isCanvas } = sheet;
  const columns =
    chosen.name === undefined
      ? (['name', 'first', 'last'] as const).map((field) => findByHeading(table.file, header, field, taken))
      : [chosenColumn(sheet, chosen.name)];
  return (row) => {
    const [whole, first, last] = columns.map((column) => textAt(row, column));
    const name = joinName(whole && isCanvas ? givenNameFirst(whole) : whole, first, last);
    // Canvas names a user who has no name by their address, which must not be published.
    return name?.includes('@') ? undefined : name;
  };
}

function emailColumn(sheet: Sheet, logins: number[]): number | undefined {
  const { table, header, body } = sheet;
  const holdsAddresses = (column: number): boolean => body.some((row) => mailboxIn(cellAt(row, column)));
  const columns = [...header.cells.keys()].filter(
    (column) => !logins.includes(column) && holdsAddresses(column),
  );
  // "Teacher's email" or "Graded by" would give one person everybody's grades.
  const own = columns.filter((column) => {
    const { text } = cellAt(header, column);
    return (
      !/teacher|instructor|tutor|grader|graded by|parent|guardian/i.test(text) &&
      (mentionsEmail(text) || logins.length === 0 || meaningOf(text))
    );
  });
  const only = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell, column) =>
      own.includes(column) ? cell : { ...cell, text: '', link: undefined },
    ),
  });
  return own.length > 1 ? findEmailColumn(table, only(header), body.map(only)) : own[0];
}

/** Rows that name nobody, such as Canvas's posting policies or an average, are passed over. */
export function findStudents(sheet: Sheet, chosen: Chosen, roster?: Roster): Student[] {
  const {
    table: { file },
    header,
    body,
  } = sheet;
  const logins = columnsOf(header, 'login');
  const email = chosenColumn(sheet, chosen.email) ?? emailColumn(sheet, logins);
  const chosenId = chosenColumn(sheet, chosen.id);
  const ids = chosenId === undefined ? columnsOf(header, 'id', 'login') : [chosenId];
  const join = roster && joinRoster(sheet, ids.length > 0 ? ids : columnsOf(header, 'student'), roster);
  const nameOf = nameReader(sheet, chosen, [email, join?.column]);

  function identify(row: Row): Omit<Student, 'rows'> {
    const id = [join?.column, ...ids].map((column) => textAt(row, column)).find(Boolean);
    const [listed, namesake] = join?.peopleOf(row) ?? [];
    const own = email === undefined ? undefined : mailboxIn(cellAt(row, email));
    const name = nameOf(row) ?? own?.name;
    if (own) return { email: own.email, name, id };
    if (namesake) return { name, id, doubt: 'the roster gives this id more than one address' };
    if (listed) return { email: listed.email, name: listed.name ?? name, id };
    const login = logins.map((column) => mailboxIn(cellAt(row, column))).find(Boolean);
    if (login) return { email: login.email, name, id };
    const typed = textAt(row, email);
    if (typed) return { name, id: id ?? typed, doubt: `${quote(typed)} is not an email address` };
    return {
      name,
      id,
      doubt: roster ? 'no address, and not in the roster' : 'no address; --roster can give it',
    };
  }

  const identified = body.map((row) => ({ row, ...identify(row) }));
  // Where only some of a student's rows have the address, the others must count as well.
  const emailsById = new Map<string, Set<string>>();
  for (const { id, email: address } of identified)
    if (id && address) emailsById.set(id, (emailsById.get(id) ?? new Set<string>()).add(address));

  const students = new Map<string, Student>();
  for (const { row, ...person } of identified) {
    const [known, second] = emailsById.get(person.id ?? '') ?? [];
    const address = person.email ?? (second ? undefined : known);
    const key = address ?? (person.id ? `id ${foldId(person.id)}` : person.name);
    if (key === undefined || summary.test(key)) continue;
    const student = students.get(key) ?? { ...person, email: address, rows: [] };
    student.name ??= person.name;
    student.rows.push(row);
    students.set(key, student);
  }
  if ([...students.values()].some((student) => student.email)) return [...students.values()];
  throw roster
    ? refusal(
        file,
        'no-email-column',
        `No column holds addresses, and no student id is in ${roster.file}.`,
        'Head the ids "Student ID" in both files, or name them with --id-column and --roster-id-column.',
      )
    : refusal(
        file,
        'no-email-column',
        "No column holds the students' addresses.",
        'Give --roster a file of student ids and addresses, or name the column with --email-column.',
      );
}
