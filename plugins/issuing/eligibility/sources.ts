/** Where the grades of each required item stand: in a column of their own, or in a row each. */
import { groupBy } from '../../formats/group-by.ts';
import { ContentError, quote, refusal, type Problem } from '../../storage/index.ts';
import { cellAt, type Cell, type Row } from '../tables/files/index.ts';
import { describeColumn } from '../tables/roster/columns.ts';
import { textsOf } from '../tables/roster/sections.ts';
import { columnsOf } from './headings.ts';
import { matchItem, readItem, suggestItem } from './items.ts';
import type { Requirement } from './judge.ts';
import { chosenColumn, type Chosen, type Sheet } from './layout.ts';
import { scoreReader } from './numbers.ts';
import { foldWords } from './words.ts';

export interface Source {
  requirement: Requirement;
  column: number;
  /** The rows that hold a grade of this item. */
  rows: Row[];
  gradeIn: (row: Row) => Cell;
  fullMarks?: Cell;
  /** With a row per grade: where the items are named. */
  itemColumn?: number;
  /** The grade is `column` as a percentage of this one. */
  denominator?: number;
}

/** For each requirement, the index of the one text that names its item. */
function placeItems(
  file: string,
  requirements: Requirement[],
  texts: string[],
  show: (index: number) => string,
  advice = '',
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
        remedy: suggestItem(requirement.item, texts) + advice,
        ...(advice && { options: [{ columns: { grade: null } }] }),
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
  const { header, body } = sheet;
  const { file } = sheet.table;
  const groups = [...groupBy(body, (row) => foldWords(cellAt(row, itemColumn).text)).values()];
  const items = groups.map(([row = header]) => cellAt(row, itemColumn).text);
  const places = placeItems(file, requirements, items, (index) => quote(items[index] ?? ''));
  return requirements.map((requirement, index) => {
    const rows = groups[places[index] ?? 0] ?? [];
    const candidates = columnsOf(header, ...gradeKinds[requirement.type]);
    const column =
      chosenColumn(sheet, chosen.grade) ??
      candidates.find((candidate) => rows.some((row) => cellAt(row, candidate).text !== '')) ??
      candidates[0];
    if (column !== undefined)
      return { requirement, column, rows, itemColumn, gradeIn: (row) => cellAt(row, column) };
    throw refusal({
      file,
      code: 'no-grade-column',
      message: 'No column is headed "Grade" or "Score".',
      remedy: 'Name it with --grade-column.',
      options: [{ columns: { grade: null } }],
    });
  });
}

function percentageReader(rows: Row[], columns: [number, number]): (row: Row) => Cell {
  const readScore = scoreReader(rows.flatMap((row) => columns.map((column) => cellAt(row, column))));
  return (row) => {
    const [above, below] = [cellAt(row, columns[0]), cellAt(row, columns[1])];
    const [[points, ...others], [outOf, ...more]] = [readScore(above).values, readScore(below).values];
    if (points === undefined) return above;
    if (outOf === 0) return { ...above, text: '', stored: undefined };
    return outOf === undefined || others.length + more.length > 0
      ? { ...above, text: `${above.text} ÷ ${below.text}`, stored: undefined }
      : { ...above, text: String(points / outOf), stored: 'percentage' };
  };
}

function columnPerItem(
  { header, body: rows, possible }: Sheet,
  requirement: Requirement,
  column: number,
): Source {
  const source = { requirement, column, rows };
  const heading = cellAt(header, column);
  const { display, fullMarks } = readItem(heading.text);
  // Brightspace's denominator differs between students, so the numerator alone is compared only where the rule names it.
  if (display === 'numerator' && foldWords(requirement.item) !== foldWords(heading.text)) {
    const partner = foldWords(heading.text).replace(/numerator$/, 'denominator');
    const denominator = textsOf(header).map(foldWords).indexOf(partner);
    if (denominator >= 0)
      return { ...source, denominator, gradeIn: percentageReader(rows, [column, denominator]) };
  }
  const marks =
    fullMarks === undefined ? possible && cellAt(possible, column) : { ...heading, text: fullMarks };
  return { ...source, gradeIn: (row) => cellAt(row, column), fullMarks: marks };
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

  // The report of a single quiz heads its grades "Grade", and does not name the quiz.
  const isOneItem = new Set(requirements.map(({ item }) => foldWords(item))).size === 1;
  const named = chosenColumn(sheet, chosen.grade);
  if (named !== undefined && isOneItem)
    return requirements.map((requirement) => columnPerItem(sheet, requirement, named));
  const advice =
    isOneItem && columnsOf(header, 'started', 'attempt').length > 0
      ? ' If these are the attempts at that item, name their grades with --grade-column.'
      : '';
  const show = (index: number): string => describeColumn(header, index);
  const columns = placeItems(table.file, requirements, headings, show, advice);
  return requirements.map((requirement, index) => columnPerItem(sheet, requirement, columns[index] ?? 0));
}
