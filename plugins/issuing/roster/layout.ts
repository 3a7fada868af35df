/** Finds a table's header row, and which column holds what. */
import { parseMailbox, type Mailbox } from '../../content/email.ts';
import { quote } from '../../content/findings.ts';
import { cellAt, columnLetter, refusal, type Cell, type Row, type Table } from '../table/table.ts';
import { fields, foldHeading, meaningOf, mentionsEmail, type Field } from './headings.ts';

export interface Layout {
  /** A bare list of addresses has none. */
  header?: Row;
  /** The rows below it. */
  body: Row[];
  /** Indexes into a row's cells. */
  columns: Partial<Record<Field, number>> & { email: number };
}

export interface LayoutOptions {
  /** Columns chosen by the user, each by heading or letter. */
  columns?: Partial<Record<'email' | 'name' | 'issued' | 'badge' | 'result', string>>;
  /** The fields wanted besides the address; faults in the others do not matter then. Default: all. */
  only?: Field[];
}

const MAX_TITLE_ROWS = 50;

/** The address that a cell shows, or else the one that it links to. */
export function mailboxIn({ text, link }: Cell): Mailbox | undefined {
  if (text.includes('@')) return parseMailbox(text.replace(/^[<']([^<>]*?)[>']$|[,;]$/, '$1'));
  return link && /^mailto:/i.test(link) ? parseMailbox(link.replace(/\?.*/, '')) : undefined;
}

const hasAddress = ({ cells }: Row): boolean => cells.some(mailboxIn);
const filled = ({ cells }: Row): Cell[] => cells.filter(({ text }) => text !== '');

function findHeader(rows: Row[]): Row | undefined {
  const top = rows
    .slice(0, MAX_TITLE_ROWS)
    .filter((row) => !row.cells.some(({ text }) => text.includes('@')));
  const scores = top.map(
    ({ cells }) =>
      cells.filter(({ text }) => meaningOf(text)).length +
      Number(cells.some(({ text }) => mentionsEmail(text))),
  );
  const best = Math.max(0, ...scores);
  // One known word is as likely a title, such as "Date: 4 May".
  if (best > 1) return top[scores.indexOf(best)];
  const above = rows[rows.findIndex(hasAddress) - 1];
  // A mistyped first address must not pass for a heading.
  return above && top.includes(above) && !/\.[a-z]{2,}$/i.test(cellAt(above, 0).text) ? above : undefined;
}

export function describeColumn(header: Row | undefined, index: number): string {
  const heading = header?.cells[index]?.text;
  return heading ? `${columnLetter(index)} (${quote(heading)})` : columnLetter(index);
}

function indexesOf(rows: Row[]): number[] {
  return Array.from(
    { length: rows.reduce((width, { cells }) => Math.max(width, cells.length), 0) },
    (_, index) => index,
  );
}

/** The column that a user named by its heading or its letter. */
export function findColumn({ file, rows }: Table, header: Row | undefined, wanted: string): number {
  const indexes = indexesOf(rows);
  const heading = (index: number): string => header?.cells[index]?.text ?? '';
  const found =
    indexes.find((index) => heading(index).toLowerCase() === wanted.toLowerCase()) ??
    indexes.find((index) => heading(index) && foldHeading(heading(index)) === foldHeading(wanted)) ??
    indexes.find((index) => columnLetter(index) === wanted.toUpperCase());
  if (found !== undefined) return found;
  const known = indexes.map((index) => describeColumn(header, index)).join(', ');
  throw refusal(
    file,
    'unknown-column',
    `There is no column ${quote(wanted)}.`,
    `Give the heading or letter of one of ${known}.`,
  );
}

export function findEmailColumn({ file, rows }: Table, header: Row | undefined, body: Row[]): number {
  const columns = indexesOf(rows).map((index) => {
    const heading = header?.cells[index]?.text ?? '';
    const emails = body.map((row) => mailboxIn(cellAt(row, index))?.email);
    return { index, heading, emails, found: emails.filter(Boolean).length };
  });
  const named = columns.filter(
    ({ heading, found }) => meaningOf(heading)?.field === 'email' || (found > 0 && mentionsEmail(heading)),
  );
  const unnamed = columns.filter(({ heading, found }) =>
    named.length === 0 ? found > 0 : found > body.length / 2 && !meaningOf(heading),
  );
  const candidates = [...new Set([...named, ...unnamed])].sort((a, b) => b.found - a.found);
  const [first] = candidates;
  if (!first) {
    const remedy =
      'Head the column of addresses "Email", and separate columns with commas, semicolons or tabs.';
    throw refusal(file, 'no-email-column', 'No column holds email addresses.', remedy);
  }
  const differing = candidates.filter(({ emails }) =>
    emails.some((email, row) => email && email !== first.emails[row]),
  );
  if (differing.length === 0) return first.index;
  const choices = [first, ...differing].map(({ index }) => index).sort((a, b) => a - b);
  throw refusal(
    file,
    'ambiguous-column',
    `More than one column holds addresses: ${choices.map((index) => describeColumn(header, index)).join(', ')}.`,
    `Say which has the earners', such as --email-column ${columnLetter(first.index)}.`,
  );
}

export function findByHeading(
  file: string,
  header: Row | undefined,
  field: Field,
  taken: (number | undefined)[],
): number | undefined {
  const [best, second] = (header?.cells ?? [])
    .map(({ text }, index) => ({ index, meaning: meaningOf(text) }))
    .flatMap(({ index, meaning }) =>
      meaning?.field === field && !taken.includes(index) ? [{ index, rank: meaning.rank }] : [],
    )
    .sort((a, b) => a.rank - b.rank);
  if (best && second?.rank === best.rank) {
    const message = `Columns ${describeColumn(header, best.index)} and ${describeColumn(header, second.index)} mean the same.`;
    throw refusal(file, 'ambiguous-column', message, 'Rename or remove one of them.');
  }
  return best?.index;
}

/** Throws a ContentError where it would have to guess. */
export function findLayout(
  table: Table,
  { columns: chosen = {}, only = fields }: LayoutOptions = {},
): Layout {
  const { file, rows } = table;
  const header = findHeader(rows);
  const words = (row: Row): string =>
    filled(row)
      .map(({ text }) => text)
      .join('\n');
  const headings = header && words(header);
  // Joined exports repeat their header.
  const body = rows.filter((row) => row.number > (header?.number ?? 0) && words(row) !== headings);
  if (body.length === 0)
    throw refusal(
      file,
      'empty-roster',
      'The file lists nobody.',
      'Give each earner a row with their email address.',
    );

  const pick = (wanted?: string): number | undefined =>
    wanted === undefined ? undefined : findColumn(table, header, wanted);
  const columns: Layout['columns'] = {
    email: pick(chosen.email) ?? findEmailColumn(table, header, body),
    name: pick(chosen.name),
    issued: pick(chosen.issued),
  };
  const nameParts = only.includes('name') ? (['first', 'last'] as const) : [];
  for (const field of [...only, ...nameParts]) {
    if (field === 'email' || (chosen.name !== undefined && (field === 'first' || field === 'last'))) continue;
    columns[field] ??= findByHeading(file, header, field, Object.values(columns));
  }

  // Names and dates in columns without headings would be lost unnoticed.
  const couldLose = !header && only.length > 0 && Object.values(chosen).every((wanted) => !wanted);
  if (couldLose && body.some((row) => filled(row).length > 1)) {
    const remedy =
      'Add a first row with headings such as Email, Name and Date, or name columns by letter: --email-column A --name-column B.';
    throw refusal(file, 'no-header', 'The file has several columns, but no row that names them.', remedy);
  }
  return { header, body, columns };
}
