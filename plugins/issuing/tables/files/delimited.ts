/** Splits CSV and its kin, finding the delimiter from the text. */
import { CsvError, parse } from 'csv-parse/sync';
import { parseMailbox } from '../../../content/values/index.ts';
import { refusal } from '../../../storage/index.ts';
import { decodeTable } from './decode.ts';
import { checkExtent } from './limits.ts';
import { problemAt, type CellValue, type TableOptions } from './table.ts';

// The rarer in prose, the earlier: a tie goes to the first.
const delimiters = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 100;
const SAMPLE_CHARACTERS = 1_000_000;

const lenient = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };

/** The right delimiter sets addresses free and gives rows of one width. */
function fit(text: string, delimiter: string): number {
  const rows = parse(text, { ...lenient, delimiter, to: SAMPLE_ROWS, skip_records_with_error: true });
  const rowsByWidth = new Map<number, number>();
  for (const { length } of rows) if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
  return rows.filter((row) => row.some(parseMailbox)).length + Math.max(0, ...rowsByWidth.values());
}

function findDelimiter(whole: string): string {
  const text = whole.slice(0, SAMPLE_CHARACTERS);
  const fits = delimiters.map((delimiter) => (text.includes(delimiter) ? fit(text, delimiter) : -1));
  return delimiters[fits.indexOf(Math.max(...fits))] ?? ',';
}

/** Exports write `="007"` to keep a spreadsheet from changing the text. */
const unwrap = (field: string): CellValue => ({ text: /^="([^"]*)"$/.exec(field)?.[1] ?? field });

export async function readDelimited(
  bytes: Uint8Array,
  file: string,
  options: TableOptions,
): Promise<CellValue[][]> {
  const whole = await decodeTable(bytes, file, options);
  // Excel obeys this first line and does not show it, so it is not counted as a row.
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  let [rows, columns] = [0, 0];
  function measure(row: string[]): string[] {
    checkExtent(file, ++rows, (columns = Math.max(columns, row.length)));
    return row;
  }
  try {
    const delimiter = declared ?? findDelimiter(text);
    return parse(text, { ...lenient, delimiter, on_record: measure }).map((row) => row.map(unwrap));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const finding = {
      code: 'bad-csv',
      message: 'A quotation mark (") opens a cell and is never closed.',
      remedy: 'Close it or remove it. Inside a quoted cell, write it twice.',
    };
    throw refusal(problemAt(file, { row: Number(error.records) + 1 }, finding));
  }
}
