/** A spreadsheet of people in, as it was saved; their rows out, or every problem with its row and column. */
import type { DateOrder } from '../../content/date-spellings.ts';
import { quote } from '../../content/findings.ts';
import { ContentError, type Problem } from '../../content/problems.ts';
import { cellAt, problemAt, readTable, type Table, type TableOptions } from '../table/index.ts';
import { dateReader } from './dates.ts';
import { findLayout, mailboxIn, type Layout, type LayoutOptions } from './layout.ts';
import { readRow, type RosterRow, type RowContext } from './row.ts';

export type { RosterRow };

export interface RosterOptions extends TableOptions, LayoutOptions {
  /** How to read `04/05/2026`. Without it, the file's other dates must leave no doubt. */
  dateOrder?: DateOrder;
  /** Each is `Column=value`, `Column!=value`, or `Column` for "not empty". */
  where?: string[];
  /** Take rows that a filter hides, or that a column speaks against. */
  allRows?: boolean;
  /** Pass over rows without an email address, with a note. */
  skipIncomplete?: boolean;
  /** Each row names its own badge and standing, as in a platform's export. */
  badgeColumn?: boolean;
  /** The badge to be awarded. A column that names no other is no reason to stop. */
  forBadge?: { slug: string; name: string };
}

/** An unquoted comma shifts the rest of its row into the wrong columns. */
export function overlongRows(
  { file, format }: Table,
  { header, body }: Pick<Layout, 'header' | 'body'>,
): Problem[] {
  if (!header || format !== 'text') return [];
  return body.flatMap(({ cells }) => {
    const stray = cells.slice(header.cells.length).find(({ text }) => text !== '');
    if (!stray) return [];
    const message = `${quote(stray.text)} stands beyond the last heading.`;
    return problemAt(file, stray, {
      code: 'extra-cell',
      message,
      remedy: 'Put quotes around a value that holds the separator, or give the column a heading.',
    });
  });
}

function* leftOut({ rows }: Table, { header, columns }: Layout, { only }: RosterOptions): Generator<string> {
  if (!header) return;
  for (const { number, cells } of rows) {
    if (number < header.number && cells.some(mailboxIn))
      yield `Row ${number} has an address, but stands above the headings and was not read.`;
  }
  const unused = header.cells.filter(
    ({ text }, index) => text !== '' && !Object.values(columns).includes(index),
  );
  if (unused.length > 0 && !only)
    yield `Columns not used: ${unused.map(({ text }) => quote(text)).join(', ')}.`;
}

/** `file` is for messages. A person may come twice. Throws a ContentError. */
export async function readRoster(
  bytes: Uint8Array,
  file: string,
  options: RosterOptions = {},
): Promise<RosterRow[]> {
  const table = await readTable(bytes, file, options);
  const layout = findLayout(table, options);
  const { body, columns } = layout;
  const dates = [columns.issued, columns.expires].flatMap((index) =>
    index === undefined ? [] : body.map((row) => cellAt(row, index).text),
  );
  const problems = overlongRows(table, layout);
  const context: RowContext = {
    columns,
    readDate: dateReader(dates, options.dateOrder, table.from1904),
    report: (cell, finding) => problems.push(problemAt(file, cell, finding)),
  };
  const rows = body.flatMap((row) => readRow(row, context) ?? []);
  if (problems.length > 0) throw new ContentError(problems);
  for (const note of leftOut(table, layout, options)) options.onNote?.(note);
  return rows;
}
