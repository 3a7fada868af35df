/** Finds a gradebook's headings and its students' rows. */
import { ContentError, refusal, type Problem } from '../../storage/index.ts';
import { cellAt, problemAt, type Row, type Table } from '../tables/files/index.ts';
import { findColumn } from '../tables/roster/columns.ts';
import { meaningOf, mentionsEmail } from '../tables/roster/headings.ts';
import { overlongRows } from '../tables/roster/index.ts';
import { filled, MAX_TITLE_ROWS, textOf, textsOf } from '../tables/roster/sections.ts';
import { columnsOf } from './headings.ts';
import { matchItem } from './items.ts';
import type { Requirement } from './judge.ts';
import { foldWords, oneOf } from './words.ts';

/** Columns chosen by the user, each by heading or letter. */
export type Chosen = Partial<Record<'email' | 'name' | 'id' | 'item' | 'grade' | 'date', string>>;

export interface Sheet {
  table: Table;
  header: Row;
  /** Students' rows only. */
  body: Row[];
  /** Canvas's or Classroom's row of full marks. */
  possible?: Row;
  isCanvas: boolean;
}

export function chosenColumn({ table, header }: Sheet, wanted?: string): number | undefined {
  return wanted === undefined ? undefined : findColumn(table, header, wanted);
}

function findHeader({ file, rows }: Table, requirements: Requirement[], chosen: Chosen): Row {
  const named = Object.values(chosen).flatMap((wanted) =>
    wanted && wanted.length > 2 ? foldWords(wanted) : [],
  );
  const top = rows.slice(0, MAX_TITLE_ROWS).filter((row) => filled(row).length > 1);
  const scores = top.map(
    (row) =>
      textsOf(row).filter(
        (text) => meaningOf(text) ?? (mentionsEmail(text) || named.includes(foldWords(text))),
      ).length +
      columnsOf(row, 'id', 'login', 'item', 'points', 'grade').length +
      requirements.filter((requirement) => matchItem(requirement, textsOf(row)).length > 0).length,
  );
  const header = top[scores.indexOf(Math.max(...scores))];
  if (header) return header;
  const remedy = 'Start it with a row such as Email, then the name of each item.';
  throw refusal({ file, code: 'no-header', message: 'The file has no row of headings.', remedy });
}

/** `85,5` without quotes pushes every later grade one column on, even where only an empty cell falls off the end. */
function shiftedRows({ table, header, body }: Sheet): Problem[] {
  const overlong = overlongRows({ table, header, body });
  const width = header.cells.length;
  if (overlong.length > 0 || table.format !== 'text' || !body.some(({ cells }) => cells.length === width))
    return overlong;
  const finding = {
    code: 'extra-cell',
    message: 'There are more cells than headings.',
    remedy: 'Put quotes around a value that holds the separator, such as "85,5".',
  };
  return body.flatMap(({ cells, number }) =>
    cells.length > width ? problemAt(table.file, { row: number }, finding) : [],
  );
}

const isCanvasFullMarks = oneOf(
  'points possible, points possibles, puntos posibles, mögliche punkte, pontos possíveis, punti possibili, mogelijke punten',
);
const isFullMarks =
  oneOf(`points, max points, maximum points, out of, full marks, puntos, punkte, pontos, punti, punten,
  点数, 配点`);
const isAboutItems =
  oneOf(`date, due date, fecha, datum, data, 日付, total, totals, sum, summe, totale, totaal, 合計, mean, median,
  average, class average, group average, overall average, moyenne, moyenne de la classe, moyenne du groupe, moyenne globale,
  moyenne générale, promedio, promedio de la clase, media de la clase, promedio del grupo, promedio general, durchschnitt,
  kursdurchschnitt, gruppendurchschnitt, gesamtdurchschnitt, média, média da turma, média do grupo, média geral, media del corso,
  media di gruppo, media generale, gemiddelde, lesgroepgemiddelde, groepsgemiddelde, algemeen gemiddelde, 平均, 全平均, グループ平均,
  クラスの平均`);

const isWords = (text: string): boolean => /^\p{L}\D*$/u.test(text);

/** The first words of a row that shows no other sign of a person. Date is a family name too. */
function labelOf({ cells }: Row, idColumns: number[]): string {
  const at = cells.findIndex(({ text }) => isWords(text));
  const isPerson = cells.some(
    ({ text }, column) =>
      text.includes('@') ||
      (column !== at && text !== '' && idColumns.includes(column)) ||
      (column === at + 1 && isWords(text)),
  );
  return isPerson ? '' : (cells[at]?.text ?? '');
}

/** Brightspace writes `#` before every id and username, and an email address may begin with one. */
function withoutHashes(rows: Row[], idColumns: number[]): Row[] {
  const marked = idColumns.filter((column) => {
    const texts = rows.map((row) => cellAt(row, column).text);
    return texts.some(Boolean) && texts.every((text) => /^(#|$)/.test(text));
  });
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) =>
      marked.includes(column) ? { ...cell, text: cell.text.slice(1) } : cell,
    ),
  }));
}

export function findSheet(table: Table, requirements: Requirement[], chosen: Chosen): Sheet {
  const header = findHeader(table, requirements, chosen);
  const headings = textOf(header);
  const below = table.rows.filter((row) => row.number > header.number && textOf(row) !== headings);
  const idColumns = columnsOf(header, 'id', 'login');
  const personColumns = [...idColumns, ...columnsOf(header, 'student')];
  const canvasMarks = below.filter((row) => isCanvasFullMarks(textsOf(row).find(isWords) ?? ''));
  const possible = canvasMarks[0] ?? below.find((row) => isFullMarks(labelOf(row, personColumns)));
  const isCanvas = canvasMarks.length > 0 || /^SIS (Login|User) ID$/im.test(headings);
  // The accounts with which a teacher sees a course in Canvas or Blackboard as a student does.
  const isTestStudent = (row: Row): boolean =>
    (isCanvas && /^(student, test|test student)$/i.test(cellAt(row, 0).text)) ||
    idColumns.some((column) => /_previewuser$/i.test(cellAt(row, column).text));
  const isStudent = (row: Row): boolean => {
    const label = labelOf(row, personColumns);
    return !canvasMarks.includes(row) && !isFullMarks(label) && !isAboutItems(label) && !isTestStudent(row);
  };
  const body = withoutHashes(below.filter(isStudent), idColumns);
  if (body.length === 0)
    throw refusal({
      file: table.file,
      code: 'empty-gradebook',
      message: 'The gradebook lists nobody.',
      remedy: 'Export it again, with its students.',
    });
  const sheet = { table, header, body, possible, isCanvas };
  const problems = shiftedRows(sheet);
  if (problems.length > 0) throw new ContentError(problems);
  return sheet;
}
