/** Finds a gradebook's headings, its students' rows, and where the grades of each required item stand. */
import { quote } from '../../content/findings.ts';
import { ContentError, type Problem } from '../../content/problems.ts';
import { meaningOf, mentionsEmail } from '../roster/headings.ts';
import { overlongRows } from '../roster/index.ts';
import { describeColumn, findColumn } from '../roster/layout.ts';
import { cellAt, problemAt, refusal, type Cell, type Row, type Table } from '../table/index.ts';
import { columnsOf, foldWords, matchItem, suggestItem } from './headings.ts';
import type { Requirement } from './judge.ts';

/** Columns chosen by the user, each by heading or letter. */
export type Chosen = Partial<Record<'email' | 'name' | 'id' | 'item' | 'grade' | 'date', string>>;

export interface Sheet {
  table: Table;
  header: Row;
  /** Students' rows only. */
  body: Row[];
  /** Canvas's row of full marks. */
  possible?: Row;
  isCanvas: boolean;
}

export interface Source {
  requirement: Requirement;
  column: number;
  /** The rows that hold a grade of this item. */
  rows: Row[];
}

const MAX_TITLE_ROWS = 50;
const textsOf = ({ cells }: Row): string[] => cells.map(({ text }) => text);
const wordsOf = (row: Row): string => textsOf(row).filter(Boolean).join('\n');

export function chosenColumn({ table, header }: Sheet, wanted?: string): number | undefined {
  return wanted === undefined ? undefined : findColumn(table, header, wanted);
}

function findHeader({ file, rows }: Table, requirements: Requirement[], chosen: Chosen): Row {
  const named = Object.values(chosen).flatMap((wanted) =>
    wanted && wanted.length > 2 ? foldWords(wanted) : [],
  );
  const top = rows.slice(0, MAX_TITLE_ROWS).filter((row) => textsOf(row).filter(Boolean).length > 1);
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
  throw refusal(
    file,
    'no-header',
    'The file has no row of headings.',
    'Start it with a row such as Email, then the name of each item.',
  );
}

/** `85,5` without quotes pushes every later grade one column on, even where only an empty cell falls off the end. */
function shiftedRows({ table, header, body }: Sheet): Problem[] {
  const overlong = overlongRows(table, { header, body });
  const width = header.cells.length;
  if (overlong.length > 0 || table.format !== 'text' || !body.some(({ cells }) => cells.length === width))
    return overlong;
  return body
    .filter(({ cells }) => cells.length > width)
    .map(({ number }) =>
      problemAt(
        table.file,
        { row: number },
        {
          code: 'extra-cell',
          message: 'There are more cells than headings.',
          remedy: 'Put quotes around a value that holds the separator, such as "85,5".',
        },
      ),
    );
}

export function findSheet(table: Table, requirements: Requirement[], chosen: Chosen): Sheet {
  const header = findHeader(table, requirements, chosen);
  const headings = wordsOf(header);
  const below = table.rows.filter((row) => row.number > header.number && wordsOf(row) !== headings);
  const isFullMarks = ({ text }: Cell): boolean =>
    /^(points possible|points possibles|puntos posibles|mögliche punkte)$/i.test(text);
  const possible = below.find(({ cells }) => cells.some(isFullMarks));
  const isTestStudent = (row: Row): boolean => /^(student, test|test student)$/i.test(cellAt(row, 0).text);
  const isCanvas = possible !== undefined || /^SIS (Login|User) ID$/im.test(headings);
  const body = below.filter((row) => !row.cells.some(isFullMarks) && !(isCanvas && isTestStudent(row)));
  if (body.length === 0)
    throw refusal(
      table.file,
      'empty-gradebook',
      'The gradebook lists nobody.',
      'Export it again, with its students.',
    );
  const sheet = { table, header, body, possible, isCanvas };
  const problems = shiftedRows(sheet);
  if (problems.length > 0) throw new ContentError(problems);
  return sheet;
}

/** For each requirement, the index of the one text that names its item. */
function placeItems(
  file: string,
  requirements: Requirement[],
  texts: string[],
  show: (index: number) => string,
): number[] {
  const problems: Problem[] = [];
  const indexes = requirements.map((requirement) => {
    const found = matchItem(requirement, texts);
    const item = quote(requirement.item);
    if (found.length === 0)
      problems.push({
        file,
        code: 'unknown-item',
        message: `The gradebook has no item ${item}.`,
        remedy: suggestItem(requirement.item, texts),
      });
    if (found.length > 1)
      problems.push({
        file,
        code: 'ambiguous-item',
        message: `The item ${item} could be ${found.map(show).join(' or ')}.`,
        remedy: 'Give the whole heading as the badge\'s "item", or remove the other from the file.',
      });
    return found[0] ?? 0;
  });
  if (problems.length > 0) throw new ContentError(problems);
  return indexes;
}

const gradeKinds = {
  points: ['points', 'grade', 'outcome', 'letter'],
  letter: ['letter', 'grade', 'outcome', 'points'],
  pass: ['outcome', 'grade', 'letter', 'points'],
  complete: ['outcome', 'grade', 'letter', 'points'],
} as const;

function rowPerGrade(
  sheet: Sheet,
  requirements: Requirement[],
  itemColumn: number,
  chosen: Chosen,
): Source[] {
  const {
    table: { file },
    header,
    body,
  } = sheet;
  const byItem = new Map<string, Row[]>();
  for (const row of body) {
    const item = foldWords(cellAt(row, itemColumn).text);
    const rows = byItem.get(item);
    if (rows) rows.push(row);
    else byItem.set(item, [row]);
  }
  const groups = [...byItem.values()];
  const items = groups.map(([row = header]) => cellAt(row, itemColumn).text);
  const places = placeItems(file, requirements, items, (index) => quote(items[index] ?? ''));
  return requirements.map((requirement, index) => {
    const rows = groups[places[index] ?? 0] ?? [];
    const candidates = columnsOf(header, ...gradeKinds[requirement.type]);
    const column =
      chosenColumn(sheet, chosen.grade) ??
      candidates.find((candidate) => rows.some((row) => cellAt(row, candidate).text !== '')) ??
      candidates[0];
    if (column !== undefined) return { requirement, column, rows };
    throw refusal(
      file,
      'no-grade-column',
      'No column is headed "Grade" or "Score".',
      'Name it with --grade-column.',
    );
  });
}

export function findSources(sheet: Sheet, requirements: Requirement[], chosen: Chosen): Source[] {
  const { table, header, body } = sheet;
  const headings = textsOf(header);
  const hasItemHeading = requirements.some((requirement) => matchItem(requirement, headings).length > 0);
  const hasGrades = chosen.grade !== undefined || columnsOf(header, ...gradeKinds.points).length > 0;
  const listsItems = (column: number): boolean => {
    const texts = [...new Set(body.map((row) => cellAt(row, column).text))];
    return requirements.some((requirement) => matchItem(requirement, texts).length > 0);
  };
  const itemColumn =
    chosenColumn(sheet, chosen.item) ??
    (hasItemHeading
      ? columnsOf(header, 'item').find(listsItems)
      : ([...headings.keys()].find(listsItems) ?? (hasGrades ? columnsOf(header, 'item')[0] : undefined)));
  if (itemColumn !== undefined) return rowPerGrade(sheet, requirements, itemColumn, chosen);
  const columns = placeItems(table.file, requirements, headings, (index) => describeColumn(header, index));
  return requirements.map((requirement, index) => ({ requirement, column: columns[index] ?? 0, rows: body }));
}
