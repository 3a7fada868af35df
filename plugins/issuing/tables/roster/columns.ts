/** Finds single columns: one that a user names, one that a heading names, and the one with the email addresses. */
import { parseMailbox, type Mailbox } from '../../../content/values/index.ts';
import { quote, refusal } from '../../../storage/index.ts';
import { cellAt, columnLetter, type Cell, type Row, type Table } from '../files/table.ts';
import { foldHeading, meaningOf, mentionsEmail, wordsOf } from './headings.ts';
import { plainWords } from './lexicon.ts';

/** One list of people in a table. */
export interface List {
  table: Table;
  /** A bare list of addresses has none. */
  header?: Row;
  /** The rows below it. */
  body: Row[];
}

/** The address that a cell shows, or else the one that it links to. */
export function mailboxIn({ text, link }: Cell): Mailbox | undefined {
  if (text.includes('@')) return parseMailbox(text.replace(/^[<']([^<>]*?)[>']$|[,;]$/, '$1'));
  return link && /^mailto:/i.test(link) ? parseMailbox(link.replace(/\?.*/, '')) : undefined;
}

/** Reports write dashes where they have nothing to say. */
export const isBlank = (text: string): boolean => /^\p{Pd}*$/u.test(text);

export const headingAt = (header: Row | undefined, index: number): string => header?.cells[index]?.text ?? '';

export const textsIn = (rows: Row[], index: number): string[] =>
  rows.map(({ cells }) => cells[index]?.text ?? '');

export function describeColumn(header: Row | undefined, index: number): string {
  const heading = headingAt(header, index);
  return heading ? `${columnLetter(index)} (${quote(heading)})` : columnLetter(index);
}

export function indexesOf(rows: Row[]): number[] {
  const length = rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
  return Array.from({ length }, (_, index) => index);
}

/** The columns that fit a heading or a letter best. */
export function matchColumns({ rows }: Table, header: Row | undefined, wanted: string): number[] {
  const indexes = indexesOf(rows);
  const alike = (fold: (text: string) => string): number[] =>
    fold(wanted) ? indexes.filter((index) => fold(headingAt(header, index)) === fold(wanted)) : [];
  const found = [
    alike((text) => text.trim().toLowerCase()),
    alike(plainWords),
    alike(foldHeading),
    indexes.filter((index) => columnLetter(index) === wanted.trim().toUpperCase()),
  ];
  return found.find(({ length }) => length > 0) ?? [];
}

/** The column that a user named by its heading or its letter. */
export function findColumn(table: Table, header: Row | undefined, wanted: string): number {
  const [found, ...others] = matchColumns(table, header, wanted);
  const describe = (indexes: number[]): string =>
    indexes.map((index) => describeColumn(header, index)).join(', ');
  const { file } = table;
  if (found === undefined) {
    const remedy = `Give the heading or letter of one of ${describe(indexesOf(header ? [header] : table.rows))}.`;
    throw refusal({ file, code: 'unknown-column', message: `There is no column ${quote(wanted)}.`, remedy });
  }
  const differs = (other: number): boolean =>
    table.rows.some((row) => row !== header && cellAt(row, other).text !== cellAt(row, found).text);
  if (!others.some(differs)) return found;
  const message = `${quote(wanted)} could be any of the columns ${describe([found, ...others])}.`;
  const remedy = 'Give the letter of the one that you mean.';
  throw refusal({ file, code: 'ambiguous-column', message, remedy });
}

/** A column flag's way to say that no column holds it. */
export const meansNone = ({ table, header }: List, wanted: string | undefined): boolean =>
  wanted?.toLowerCase() === 'none' && matchColumns(table, header, wanted).length === 0;

/** A host's address, or Teams' sign-in name, beside the participant's own. */
const isAside = (heading: string): boolean => /\bUPN\b/.test(heading) || wordsOf(heading).includes('staff');

export function findEmailColumn({ table: { file, rows }, header, body }: List): number {
  const all = indexesOf(rows).map((index) => {
    const emails = body.map((row) => mailboxIn(cellAt(row, index))?.email);
    return { index, heading: headingAt(header, index), emails, found: emails.filter(Boolean).length };
  });
  const own = all.filter(({ heading }) => !isAside(heading));
  const columns = own.some(({ found }) => found > 0) ? own : all;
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
      'Head the column of email addresses "Email", and separate columns with commas, semicolons or tabs.';
    throw refusal({ file, code: 'no-email-column', message: 'No column holds email addresses.', remedy });
  }
  const differing = candidates.filter(({ emails }) =>
    emails.some((email, row) => email && email !== first.emails[row]),
  );
  if (differing.length === 0) return first.index;
  const choices = [first, ...differing].sort((a, b) => a.index - b.index);
  // A host's or a buyer's address comes again and again.
  const [varied = first] = [...choices].sort((a, b) => new Set(b.emails).size - new Set(a.emails).size);
  const likely = choices.find(({ heading }) => wordsOf(heading).includes('earner')) ?? varied;
  throw refusal({
    file,
    code: 'ambiguous-column',
    message: `More than one column holds addresses: ${choices.map(({ index }) => describeColumn(header, index)).join(', ')}.`,
    remedy: `Say which has the earners', such as --email-column ${columnLetter(likely.index)}.`,
    options: choices.map(({ index }) => ({ columns: { email: columnLetter(index) } })),
  });
}
