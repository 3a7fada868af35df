import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readTable } from '../../dist/issuing/tables/files/index.js';
import { makeSite } from '../support/site.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const parts = unzipSync(await writeExcelFile([['Email'], ['bo@example.org']]).toBuffer());
const withRow = (row) =>
  zipSync({ ...parts, [SHEET]: strToU8(strFromU8(parts[SHEET]).replace('</sheetData>', `${row}$&`)) });
const withCell = (column, row) => withRow(`<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`);
const read = (contents) => readTable(Buffer.from(contents), 'table');

const bomb = Buffer.from(zipSync({ [SHEET]: new Uint8Array(201e6) }, { level: 1 }));

function understated(zip) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(1e6, 22);
  copy.writeUInt32LE(1e6, copy.lastIndexOf('PK\x01\x02') + 24);
  return copy;
}

test.each([
  ['a large file', 'over 100 MB', () => Buffer.alloc(100_000_001)],
  ['a long text', '200,000 rows', () => 'a\n'.repeat(200_001)],
  ['a wide text', '2,000 columns', () => 'a,'.repeat(2000)],
  ['a text that is long and wide', '5,000,000 cells', () => 'a,'.repeat(1999) + '\na'.repeat(2500)],
  ['a cell far down', '200,000 rows', () => withCell('A', 200_001)],
  ['a cell far right', '2,000 columns', () => withCell('XFD', 3)],
  ['a cell in a far corner', '5,000,000 cells', () => withCell('ZZ', 100_000)],
  ['a failed formula far down', '200,000 rows', () => withRow('<row r="3"><c r="A300000" t="e"/></row>')],
  ['an empty row that no sheet can have', '200,000 rows', () => withRow('<row r="4000000000"/>')],
  ['a workbook that inflates hugely', 'unpacks to over 200 MB', () => bomb],
  ['one that lies about it', 'unpacks to over 200 MB', () => understated(bomb)],
])('refuses %s: %s', async (_, words, make) => {
  await expect(read(make())).rejects.toMatchObject({
    problems: [{ code: 'table-too-large', file: 'table', message: expect.stringContaining(words) }],
  });
});

test('reads a table at the limit, and one that is only formatted to the end of the sheet', async () => {
  expect((await read('a,'.repeat(1999))).rows[0].cells).toHaveLength(2000);
  expect((await read(withRow('<row r="1048576"><c r="XFD1048576" s="0"/></row>'))).rows).toHaveLength(2);
});

test('standard input has the limit of a file', async () => {
  const input = Buffer.alloc(100_000_001);
  expect(await makeSite().run(['award', 'first-robot', '--from', '-'], { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The input is over 100 MB.'),
  });
});
