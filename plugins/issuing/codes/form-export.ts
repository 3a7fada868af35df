/** Reads claims from the spreadsheet that a form service exports. */
import { ContentError, refusal, type Problem } from '../../storage/index.ts';
import {
  cellAt,
  problemAt,
  readTable,
  type Row,
  type Table,
  type TableOptions,
} from '../tables/files/index.ts';
import { findColumn } from '../tables/roster/columns.ts';
import { dateReader } from '../tables/roster/dates.ts';
import { foldHeading } from '../tables/roster/headings.ts';
import { findLayout, type LayoutOptions } from '../tables/roster/layout.ts';
import { describeMapping, mapColumns } from '../tables/roster/mapping.ts';
import { readRow, type RowContext } from '../tables/roster/row.ts';

export interface Claim {
  code: string;
  email: string;
  name?: string;
  listed?: boolean;
  /** The instant at which it was made, where it has waited since: the code must not have expired by then. */
  madeAt?: string;
  /** Where it came from, for messages. */
  file?: string;
  row?: number;
}

export interface ExportOptions extends TableOptions, Pick<LayoutOptions, 'columns'> {
  /** A heading or a letter. */
  codeColumn?: string;
}

export interface ReadClaims {
  claims: Claim[];
  /** How many were passed over. One form may collect both kinds. */
  applications?: number;
  problems: Problem[];
}

// The earlier a pattern, the surer: "Claim code" wins over "Postal code".
const codeHeadings = [
  /claimcode|badgecode/,
  /^(your|votre|tu|su|dein|ihr|seu|iltuo|je|uw)?(code|codigo|codice|コード)$/,
  /code|codigo|codice|コード/,
];

function findCodeColumn({ file }: Table, headings: string[]): number {
  const [index, second] =
    codeHeadings
      .map((pattern) => headings.flatMap((heading, position) => (pattern.test(heading) ? position : [])))
      .find((found) => found.length > 0) ?? [];
  if (index !== undefined && second === undefined) return index;
  const remedy = 'Head the column of claim codes "Code", or name it with --code-column.';
  const [code, message] =
    index === undefined
      ? ['no-code-column', 'No column is headed "Code".']
      : ['ambiguous-column', 'More than one column could hold the codes.'];
  throw refusal({ file, code, message, remedy, options: [{ codeColumn: null }] });
}

function claimsIn(table: Table, options: ExportOptions): ReadClaims {
  const { file, format } = table;
  const { codeColumn, onNote } = options;
  const layout = findLayout(table, { ...options, only: ['name', 'listed'] });
  const { header, body } = layout;
  const headings = header?.cells.map(({ text }) => foldHeading(text)) ?? [];
  const codeIndex =
    codeColumn === undefined ? findCodeColumn(table, headings) : findColumn(table, header, codeColumn);
  // One endpoint receives the applications too.
  const isApplication = (row: Row): boolean =>
    row.cells[headings.indexOf('type')]?.text === 'application' && cellAt(row, codeIndex).text === '';
  const applications = body.filter(isApplication).length;
  if (applications > 0) onNote?.(`Rows left for "badgewright submissions add": ${applications}.`);

  const problems: Problem[] = [];
  const readDate = dateReader([]);
  const claims = body.flatMap((row) => {
    if (isApplication(row)) return [];
    const before = problems.length;
    const report: RowContext['report'] = (cell, finding) => problems.push(problemAt(file, cell, finding));
    const person = readRow(row, { layout, readDate, report });
    const code = cellAt(row, codeIndex);
    if (code.text === '')
      report(code, {
        code: 'missing-code',
        message: 'There is no code.',
        remedy: 'Add it, or delete the row.',
      });
    const stray = header && format === 'text' && row.cells.slice(headings.length).find(({ text }) => text);
    if (stray) {
      const remedy = 'Put quotes around a value that holds the separator.';
      report(stray, { code: 'extra-cell', message: 'A value stands beyond the last heading.', remedy });
    }
    if (!person || problems.length > before) return [];
    return {
      code: code.text,
      email: person.email,
      name: person.name,
      listed: person.listed,
      file,
      row: row.number,
    };
  });
  for (const note of describeMapping(mapColumns(layout, claims))) onNote?.(`${file}: ${note}`);
  return { claims, applications, problems };
}

/** A file that cannot be read is one more problem, so that it holds up no other in its folder. */
export async function readFormExport(
  bytes: Uint8Array,
  file: string,
  options: ExportOptions,
): Promise<ReadClaims> {
  try {
    return claimsIn(await readTable(bytes, file, options), options);
  } catch (error) {
    if (error instanceof ContentError) return { claims: [], problems: error.problems };
    throw error;
  }
}
