/** Reads one sheet of a workbook, xlsx or ods. */
import { strFromU8, zipSync } from 'fflate';
import readSheets from 'read-excel-file/node';
import { withLineFeeds } from '../../../content/values/index.ts';
import { ContentError, quote, refusal } from '../../../storage/index.ts';
import { openDocumentSheets } from './opendocument.ts';
import { columnLetter, type Cell, type Grid, type Sheet, type TableOptions } from './table.ts';
import { openWorkbook, type SheetDetails } from './workbook-details.ts';
import { unpackWorkbook } from './workbook-parts.ts';

function toText(value: unknown): string {
  if (value instanceof Date) {
    // A time is stored as a fraction of a day, which may fall a hair short of its second.
    return new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  }
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? withLineFeeds(String(value))
    : '';
}

function withDetails(
  data: unknown[][],
  grid: string[][],
  { links, errors, percentages, hiddenRows }: SheetDetails,
): Grid {
  for (const [reference, sign] of errors) {
    const [, column = '', row = ''] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
    if (!column) continue;
    while (grid.length < Number(row)) grid.push([]);
    const texts = grid[Number(row) - 1] ?? [];
    let index = 0;
    for (; columnLetter(index) !== column; index++) texts[index] ??= '';
    texts[index] = sign;
  }
  const stored = new Map<string, Cell['stored']>();
  for (const [index, row] of data.entries()) {
    for (const [position, value] of row.entries()) {
      if (typeof value !== 'number') continue;
      const reference = `${columnLetter(position)}${index + 1}`;
      stored.set(reference, percentages.has(reference) ? 'percentage' : 'number');
    }
  }
  return { grid, links, stored, hiddenRows };
}

async function open(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  try {
    const parts = unpackWorkbook(bytes, file);
    if (parts['content.xml']) return openDocumentSheets(strFromU8(parts['content.xml']), file);
    const { from1904, isHidden, detailsOf } = openWorkbook(parts);
    // The library takes only a zip file, and must see no more than was measured.
    const measured = Buffer.from(zipSync(parts, { level: 0 }));
    return (await readSheets(measured)).map(({ sheet: name, data }) => {
      const grid = data.map((row) => row.map(toText));
      return {
        name,
        hidden: isHidden(name),
        grid,
        read: () => ({ ...withDetails(data, grid, detailsOf(name)), from1904 }),
      };
    });
  } catch (error) {
    if (error instanceof ContentError) throw error;
    const isNumbers = Buffer.from(bytes).includes('.iwa');
    throw refusal({
      file,
      code: 'unsupported-table',
      message: isNumbers
        ? 'This is a Numbers file, which cannot be read.'
        : 'This is not an .xlsx or .ods workbook, or it is damaged or has a password.',
      remedy: 'Open it in its program, and save or export it as .xlsx or "CSV UTF-8".',
    });
  }
}

const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => quote(name)).join(', ');

function chooseSheet(
  sheets: Sheet[],
  file: string,
  { sheet: wanted, onNote }: TableOptions,
): Sheet | undefined {
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
      sheets[Number(wanted) - 1];
    if (sheet) return sheet;
    throw refusal({
      file,
      code: 'unknown-sheet',
      message: `There is no sheet ${quote(wanted)}.`,
      remedy: `Give --sheet one of ${namesOf(sheets)}.`,
      options: sheets.map(({ name }) => ({ sheet: name })),
    });
  }
  const filled = sheets.filter(({ hidden, grid }) => !hidden && grid.some((row) => row.some(Boolean)));
  const withAddresses = filled.filter(({ grid }) =>
    grid.some((row) => row.some((text) => /\S@\S+\./.test(text))),
  );
  const meant = withAddresses.length > 0 ? withAddresses : filled;
  const [sheet, second] = meant;
  if (second) {
    throw refusal({
      file,
      code: 'ambiguous-sheet',
      message: `More than one sheet could be meant: ${namesOf(meant)}.`,
      remedy: 'Choose one with --sheet.',
      options: meant.map(({ name }) => ({ sheet: name })),
    });
  }
  if (sheet && filled.length > 1)
    onNote?.(`Read the sheet ${quote(sheet.name)}, the only one with addresses.`);
  return sheet;
}

export async function readWorkbook(bytes: Uint8Array, file: string, options: TableOptions): Promise<Grid> {
  return chooseSheet(await open(bytes, file), file, options)?.read() ?? { grid: [] };
}
