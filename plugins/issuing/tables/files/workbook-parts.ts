/** Unpacks a workbook's XML, and measures it before any parser builds rows from it. */
import { strFromU8, Unzip, UnzipInflate, unzipSync, type Unzipped } from 'fflate';
import { checkExtent, checkUnpackedSize } from './limits.ts';
import { columnNumber } from './table.ts';

const SLICE_BYTES = 16_384;
const LAST_ROW_OF_EXCEL = 1_048_576;

const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** Inflates a slice at a time and keeps nothing, since the sizes that a zip file states may be false. */
function checkTrueSize(bytes: Uint8Array, file: string): void {
  let size = 0;
  const zip = new Unzip((part) => {
    if (!isXml(part.name)) return;
    part.ondata = (error, chunk) => (size += error ? 0 : chunk.length);
    part.start();
  });
  zip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    zip.push(bytes.subarray(start, start + SLICE_BYTES));
    checkUnpackedSize(file, size);
  }
}

/** One cell in a far corner is enough to make a sheet huge. Cells that are only formatted do not count, but errors do. */
function extentOf(xml: string): { rows: number; columns: number } {
  let [rows, columns, row] = [0, 0, 0];
  for (const [tag, name] of xml.matchAll(/<(?:\w+:)?(row|c)\s[^<>]*>/g)) {
    const [, letters = '', digits = ''] = /\sr\s*=\s*["']([A-Z]*)(\d+)/.exec(tag) ?? [];
    if (name === 'row') row = Number(digits);
    const holdsSomething = !tag.endsWith('/>') || /\st\s*=\s*["']e["']/.test(tag);
    if (name === 'c' && holdsSomething) {
      rows = Math.max(rows, row, Number(digits));
      columns = Math.max(columns, columnNumber(letters));
    } else if (row > LAST_ROW_OF_EXCEL) rows = Math.max(rows, row);
  }
  return { rows, columns };
}

export function unpackWorkbook(bytes: Uint8Array, file: string): Unzipped {
  let stated = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) checkUnpackedSize(file, (stated += originalSize));
      return false;
    },
  });
  checkTrueSize(bytes, file);

  const parts = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  let cells = 0;
  for (const xml of Object.values(parts).map((part) => strFromU8(part))) {
    if (!xml.includes('sheetData')) continue;
    const { rows, columns } = extentOf(xml);
    checkExtent(file, rows, columns, (cells += rows * columns));
  }
  return parts;
}
