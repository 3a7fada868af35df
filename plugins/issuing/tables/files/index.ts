/** CSV, TSV, xlsx or ods in, whatever the file is called; rows of cells that know their place out. */
import { stripVTControlCharacters } from 'node:util';
import { cleanText } from '../../../content/values/index.ts';
import { refusal } from '../../../storage/index.ts';
import { checkFileSize } from './limits.ts';
import { columnLetter, type Grid, type Row, type Table, type TableOptions } from './table.ts';

export * from './table.ts';

const saveAs = 'Open it in its program, and save or export it as .xlsx or "CSV UTF-8".';

// By how the file starts, read as Latin-1.
const otherFormats = [
  [/^\xD0\xCF.\xE0/, 'an old Excel file (.xls), or a workbook with a password'],

  [/^%PDF/, 'a PDF'],
  [/^\{\\rtf/, 'rich text (.rtf)'],
  [/^(\xEF\xBB\xBF)?\s*<(!doctype|html|table|\?xml)[\s>]/i, 'a web page or XML'],
] as const;

function toRows({ grid, links, stored, hiddenRows }: Grid): Row[] {
  const rows = grid.map((texts, index) => ({
    number: index + 1,
    ...(hiddenRows?.has(index + 1) && { hidden: true as const }),
    cells: texts.map((text, position) => {
      const column = columnLetter(position);
      return {
        row: index + 1,
        column,
        text: cleanText(stripVTControlCharacters(text).replaceAll('\u200B', '')),
        link: links?.get(`${column}${index + 1}`),
        stored: stored?.get(`${column}${index + 1}`),
      };
    }),
  }));
  return rows.filter(({ cells }) => cells.some(({ text }) => text !== ''));
}

/** `file` is for messages. Throws a ContentError. */
export async function readTable(bytes: Uint8Array, file: string, options: TableOptions = {}): Promise<Table> {
  checkFileSize(file, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const other = otherFormats.find(([pattern]) => pattern.test(start))?.[1];
  if (other)
    throw refusal({
      file,
      code: 'unsupported-table',
      message: `This is ${other}, which cannot be read.`,
      remedy: saveAs,
    });

  if (start.startsWith('PK\x03\x04')) {
    const { readWorkbook } = await import('./workbook.ts');
    const sheet = await readWorkbook(bytes, file, options);
    return { file, format: 'workbook', rows: toRows(sheet), from1904: sheet.from1904 ?? false };
  }
  if (options.sheet !== undefined) {
    throw refusal({
      file,
      code: 'unknown-sheet',
      message: 'This is a text file, which has no sheets.',
      remedy: 'Leave out --sheet.',
      options: [{ sheet: undefined }],
    });
  }
  const [{ decodeTable }, { splitText }] = await Promise.all([
    import('./decode.ts'),
    import('./delimited.ts'),
  ]);
  const text = await decodeTable(bytes, file, options);
  return { file, format: 'text', rows: toRows({ grid: splitText(text, file) }), from1904: false };
}
