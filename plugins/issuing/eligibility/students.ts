/** Says whose each row of a gradebook is. */
import { foldName } from '../../content/model/index.ts';
import { groupBy } from '../../formats/group-by.ts';
import { quote, refusal } from '../../storage/index.ts';
import { cellAt, type Cell, type Row } from '../tables/files/index.ts';
import { findEmailColumn, mailboxIn } from '../tables/roster/columns.ts';
import { meaningOf, mentionsEmail, wordsOf } from '../tables/roster/headings.ts';
import type { RosterRow } from '../tables/roster/index.ts';
import { findNames, type Names } from '../tables/roster/names.ts';
import { textsOf } from '../tables/roster/sections.ts';
import { columnsOf } from './headings.ts';
import type { Objection } from './inactive.ts';
import { chosenColumn, type Chosen, type Sheet } from './layout.ts';
import { foldId, joinRoster, type Roster } from './roster.ts';
import { isCompleted, isUnmet, splitRemark } from './words.ts';

export interface Student {
  email?: string;
  name?: string;
  /** The student id. */
  id?: string;
  /** Why there is no address. */
  doubt?: string;
  /** Whom their id means in the roster. */
  listed?: RosterRow;
  /** A file says that they left the course. */
  objection?: Objection;
  rows: Row[];
}

export interface Students {
  students: Student[];
  /** The column of the email addresses, and the one that the roster was joined by. */
  columns: { email?: number; id?: number };
  names: Names;
}

type Identity = Omit<Student, 'rows'>;

interface Identified extends Identity {
  row: Row;
  /** An id that is surely a student's own, folded. */
  number?: string;
}

const textAt = (row: Row, column?: number): string | undefined =>
  (column !== undefined && cellAt(row, column).text) || undefined;

/** Moodle's activity completion report starts with the names, under no heading and in any script. */
function isActivityReport({ header, body }: Sheet): boolean {
  const isState = ({ text }: Cell): boolean => isCompleted(splitRemark(text)[0]) || isUnmet(text);
  return (
    cellAt(header, 0).text === '' &&
    body.every((row) => /^\p{L}[^@\d]*$/u.test(cellAt(row, 0).text) && row.cells.slice(1).some(isState))
  );
}

function nameColumns(sheet: Sheet, chosen: string | undefined, taken: (number | undefined)[]): Names {
  const names = findNames(sheet, { chosen, taken, familyFirst: sheet.isCanvas });
  const isUnheaded =
    chosen === undefined && names.columns.length === 0 && !taken.includes(0) && isActivityReport(sheet);
  return isUnheaded ? findNames(sheet, { chosen: 'A' }) : names;
}

/** Unlike a roster, a gradebook may have none, and a teacher's would give one person everybody's grades. */
function emailColumn(
  { table, header, body }: Sheet,
  logins: number[],
  hasOtherSource: boolean,
): number | undefined {
  const headings = textsOf(header);
  const candidates = headings.flatMap((heading, column) => {
    const words = wordsOf(heading);
    const isFit =
      !logins.includes(column) &&
      !words.includes('staff') &&
      !/grader|graded by/i.test(heading) &&
      (mentionsEmail(heading) || logins.length === 0 || meaningOf(heading)) &&
      body.some((row) => mailboxIn(cellAt(row, column)));
    return isFit ? { column, isOwn: !words.includes('other') } : [];
  });
  const own = candidates.filter(({ isOwn }) => isOwn);
  const mayBeParents =
    own.length === 0 &&
    !hasOtherSource &&
    !headings.some((heading) => meaningOf(heading)?.field === 'email' && !wordsOf(heading).includes('other'));
  const columns = (mayBeParents ? candidates : own).map(({ column }) => column);
  const only = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell, column) =>
      columns.includes(column) ? cell : { ...cell, text: '', link: undefined },
    ),
  });
  return columns.length > 1
    ? findEmailColumn({ table, header: only(header), body: body.map(only) })
    : columns[0];
}

/** Rows on one email address are one student's, unless their names or their student ids differ. */
function splitAddress(rows: Identified[]): Identified[][] {
  const nameByNumber = new Map(
    rows.toReversed().flatMap(({ number, name }) => (number && name ? [[number, name]] : [])),
  );
  const people = groupBy(
    rows,
    ({ name, number = '' }) => foldName(nameByNumber.get(number) ?? name) || number,
  );
  return people.has('') && people.size === 2 ? [rows] : [...people.values()];
}

/** Rows that name nobody, such as Canvas's posting policies, are passed over. */
function gather(identified: Identified[]): Student[] {
  // Where only some of a student's rows have the email address, the others must count as well.
  const withAddress = groupBy(
    identified.filter(({ id, email }) => id && email),
    ({ id }) => id,
  );
  const completed = identified.map((each) => {
    if (each.email) return each;
    const [known, second] = new Set(withAddress.get(each.id)?.map(({ email }) => email));
    return { ...each, email: second ? undefined : known };
  });
  const groups = groupBy(completed, ({ email, id, name }) => email ?? (id ? `id ${foldId(id)}` : name));
  groups.delete(undefined);
  return [...groups.values()]
    .flatMap((rows) => (rows[0]?.email ? splitAddress(rows) : [rows]))
    .map((rows) => {
      const [{ email, id, doubt, listed } = {}] = rows;
      const name = rows.find((each) => each.name)?.name;
      return { email, id, doubt, listed, name, rows: rows.map(({ row }) => row) };
    });
}

export function findStudents(
  sheet: Sheet,
  chosen: Chosen,
  gradeColumns: (number | undefined)[],
  roster?: Roster,
): Students {
  const { table, header, body } = sheet;
  const logins = columnsOf(header, 'login');
  const chosenId = chosenColumn(sheet, chosen.id);
  const ids = chosenId === undefined ? columnsOf(header, 'id', 'login') : [chosenId];
  const join = roster && joinRoster(sheet, ids.length > 0 ? ids : columnsOf(header, 'student'), roster);
  const loginColumn = logins.find((column) => body.some((row) => mailboxIn(cellAt(row, column))));
  const email =
    chosenColumn(sheet, chosen.email) ?? emailColumn(sheet, logins, (join ?? loginColumn) !== undefined);
  const names = nameColumns(sheet, chosen.name, [email, join?.column, ...gradeColumns]);
  // A bare "ID" may number the rows, and a login may be a parent's.
  const numbers =
    join?.column ??
    chosenId ??
    columnsOf(header, 'id').find((column) => !/^id$/i.test(cellAt(header, column).text));

  function identify(row: Row): Identity {
    const id = [join?.column, ...ids].map((column) => textAt(row, column)).find(Boolean);
    const [listed, namesake] = join?.peopleOf(row) ?? [];
    const own = email === undefined ? undefined : mailboxIn(cellAt(row, email));
    const written = names.nameIn(row);
    // Canvas names a user who has no name by their email address, which must not be published.
    const name = (written?.includes('@') ? undefined : written) ?? own?.name;
    const listedName = listed?.email === own?.email ? listed?.name : undefined;
    if (own) return { email: own.email, name: name ?? listedName, id, listed };
    if (namesake) return { name, id, doubt: 'the roster gives this id more than one email address' };
    if (listed) return { email: listed.email, name: listed.name ?? name, id, listed };
    const login = logins.map((column) => mailboxIn(cellAt(row, column))).find(Boolean);
    if (login) return { email: login.email, name, id };
    const typed = textAt(row, email);
    if (typed) return { name, id: id ?? typed, doubt: `${quote(typed)} is not an email address` };
    const hint = roster ? ', and not in the roster' : '; --roster can give it';
    return { name, id, doubt: `no email address${hint}` };
  }

  const students = gather(
    body.map((row) => ({ row, number: foldId(textAt(row, numbers) ?? ''), ...identify(row) })),
  );
  if (students.some((student) => student.email))
    return { students, names, columns: { email: email ?? loginColumn, id: join?.column } };
  const finding = roster
    ? {
        message: `No column holds email addresses, and no student id is in ${roster.file}.`,
        remedy:
          'Head the ids "Student ID" in both files, or name them with --id-column and --roster-id-column.',
        options: [{ columns: { id: null }, rosterColumns: { id: null } }],
      }
    : {
        message: "No column holds the students' email addresses.",
        remedy:
          'Give --roster a file of student ids and email addresses, or name the column with --email-column.',
        options: [{ roster: null }, { columns: { email: null } }],
      };
  throw refusal({ file: table.file, code: 'no-email-column', ...finding });
}
