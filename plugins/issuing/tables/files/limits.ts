/** How large a table may be. Each limit is far above real use, and is met before memory or patience runs out. */
import { refusal } from '../../../storage/index.ts';

const tableLimits = {
  fileBytes: 100_000_000,
  /** A workbook is a zip file, which can unpack to a thousand times its size. */
  unpackedBytes: 200_000_000,
  rows: 200_000,
  columns: 2000,
  /** Rows times columns, since readers fill in the gaps. */
  cells: 5_000_000,
};

const tooLarge = (file: string, message: string): Error =>
  refusal({
    file,
    code: 'table-too-large',
    message,
    remedy: 'Delete the sheets, rows and columns that are not needed, or split it into several files.',
  });

export function checkFileSize(file: string, bytes: number): void {
  const most = tableLimits.fileBytes;
  if (bytes > most) throw tooLarge(file, `The file is over ${most / 1e6} MB.`);
}

export function checkUnpackedSize(file: string, bytes: number): void {
  const most = tableLimits.unpackedBytes;
  if (bytes > most) throw tooLarge(file, `The workbook unpacks to over ${most / 1e6} MB.`);
}

/** `cells` may count the workbook's other sheets too. */
export function checkExtent(file: string, rows: number, columns: number, cells = rows * columns): void {
  const found = { rows, columns, cells };
  for (const unit of ['rows', 'columns', 'cells'] as const) {
    if (found[unit] > tableLimits[unit])
      throw tooLarge(file, `The table has more than ${tableLimits[unit].toLocaleString('en')} ${unit}.`);
  }
}
