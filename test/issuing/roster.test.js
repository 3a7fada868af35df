import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readRoster } from '../../plugins/issuing/tables/roster/index.ts';

const read = (file, options) => readRoster(Buffer.from(file), 'roster', { now: new Date(), ...options });
const problemsOf = (file, options) =>
  read(file, options).then(
    () => [],
    (error) => error.problems ?? Promise.reject(error),
  );
const brief = async (...args) =>
  (await problemsOf(...args)).map(({ row = '', column = '', code }) => `${column}${row} ${code}`.trim());

const zoe = { email: 'zoe@example.org', name: 'Zoë Example', issued: '2026-05-13' };
const clean = 'Email,Name,Date\nzoe@example.org,Zoë Example,2026-05-13\n';

test.each([
  ['UTF-8 with a mark', `\uFEFF${clean}`, 2],
  ['UTF-16 with tabs', iconv.encode(clean.replaceAll(',', '\t').replaceAll('\n', '\r\n'), 'utf-16'), 2],
  ['a sep= line', `sep=;\n${clean.replaceAll(',', ';')}`, 2],
  ['title and empty rows', `Spring course\nDate:,4 May\n,,\n\n${clean},,\n`, 6],
  ['French', 'Nom;Prénom;Adresse e-mail;Date\nExample;Zoë;ZOE@example.org ;13 mai 2026', 2],
  ['Spanish', 'Nombre;Apellidos;Correo electrónico;Fecha\nZoë;Example;zoe@example.org;13/05/26', 2],
  ['German', 'Name;Vorname;E-Mail-Adresse;Datum\nExample;Zoë;zoe@example.org;13.05.2026 00:00', 2],
  [
    'a day number and a line break',
    'Notes,FIRST,last,E-mail (required),Issued\n"a\nb, c",Zoë,Example,zoe@example.org,46155',
    2,
  ],
  ['an unknown heading', 'Who,Date\nZoë Example <zoe@example.org>,"May 13, 2026"', 2],
])('reads %s', async (_, file, row) => expect(await read(file)).toEqual([{ ...zoe, row }]));

test('reads a bare list, and takes no mistyped address for a heading', async () => {
  expect(await read('a@example.org\n\nb@example.org')).toEqual([
    { email: 'a@example.org', row: 1 },
    { email: 'b@example.org', row: 3 },
  ]);
  expect(await brief('a.example.org\nb@example.org')).toEqual(['A1 bad-mailbox']);
});

test('says when it assumes Windows-1252, and takes another code page', async () => {
  const notes = [];
  expect(
    await read(iconv.encode(clean, 'windows-1252'), { onNote: (note) => notes.push(note) }),
  ).toMatchObject([zoe]);
  expect(notes).toEqual([expect.stringMatching(/Windows-1252.*Zoë.*--encoding/)]);
  const russian = iconv.encode('Email,Name\na@example.org,Мария', 'windows-1251');
  expect(await brief(russian)).toEqual(['bad-encoding']);
  expect(await read(russian, { encoding: 'windows-1251' })).toMatchObject([{ name: 'Мария' }]);
});

const dated = (...dates) =>
  ['Email,Date', ...dates.map((date, index) => `p${index}@example.org,${date}`)].join('\n');

test('reads 04/05/2026 only where a flag or the other dates settle it', async () => {
  expect((await problemsOf(dated('04/05/2026')))[0].remedy).toBe(
    'Use --date-order dmy for 2026-05-04, or --date-order mdy for 2026-04-05.',
  );
  expect((await read(dated('04/05/2026'), { dateOrder: 'mdy' }))[0].issued).toBe('2026-04-05');
  expect((await read(dated('04/05/2026', '13/05/2026')))[0].issued).toBe('2026-05-04');
  expect(await brief(dated('04/05/2026', '13/05/2026', '05/13/2026'))).toEqual(['B2 ambiguous-date']);
  expect(await brief(dated('13/05/2026'), { dateOrder: 'mdy' })).toEqual(['B2 bad-date']);
});

test('asks which of two address columns is meant', async () => {
  const file = 'Email,Parent email\na@example.org,b@example.org';
  expect((await problemsOf(file))[0].remedy).toContain('--email-column');
  for (const email of ['b', 'parent email'])
    expect(await read(file, { columns: { email } })).toMatchObject([{ email: 'b@example.org' }]);
});

test.each([
  [
    'Email,Name,Listed,Evidence\nnobody,"A\nB"\n,B\nc@example.org,c@example.org,maybe,video',
    ['A2 bad-mailbox', 'A3 missing-email', 'B4 address-in-text', 'D4 bad-url', 'C4 wrong-type'],
  ],
  ['Email,Name\na@example.org,Example, Ada', ['C2 extra-cell']],
  ['Email,Name\na@example.org,"Ada\nb@example.org,B', ['2 bad-csv']],
  ['a@example.org,Ada', ['no-header']],
  ['Email,Name\n', ['empty-roster']],
  ['Name,Date\nAda,2026-05-04', ['no-email-column']],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), ['unsupported-table']],
  [zipSync({ 'Index/Document.iwa': new Uint8Array(1) }), ['unsupported-table']],
])('names every fault with its place (%#)', async (file, faults) =>
  expect(await brief(file)).toEqual(faults),
);

/** A workbook whose parts are then edited, for what the writer cannot make. */
async function workbook(sheets, edits = {}) {
  const parts = unzipSync(
    await writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer(),
  );
  for (const [path, edit] of Object.entries(edits))
    parts[path] = strToU8(edit(parts[path] ? strFromU8(parts[path]) : ''));
  return zipSync(parts);
}

const sheetPart = 'xl/worksheets/sheet1.xml';
const dateCell = { value: new Date('2026-05-13'), type: Date, format: 'dd/mm/yyyy' };
const people = [
  [null],
  ['Course'],
  [null],
  ['Email', 'Name', 'Date', 'Evidence'],
  [zoe.email, zoe.name, dateCell],
];

test('reads the sheet that has addresses, and asks where two have', async () => {
  expect(await read(await workbook({ About: [['Hello']], People: people }))).toEqual([{ ...zoe, row: 5 }]);
  const two = await workbook({ Spring: people, Autumn: [['b@example.org']] });
  expect(await brief(two)).toEqual(['ambiguous-sheet']);
  expect(await read(two, { sheet: 'autumn' })).toMatchObject([{ email: 'b@example.org' }]);
});

test('counts days from 1904 where the workbook does', async () => {
  const edit = (xml) =>
    xml.replace(/<workbookPr[^>]*>/, '').replace('<sheets', '<workbookPr date1904="1"/><sheets');
  const file = await workbook(
    { People: [...people, ['b@example.org', 'B', 46155]] },
    { 'xl/workbook.xml': edit },
  );
  expect((await read(file)).map(({ issued }) => issued)).toEqual(['2030-05-14', '2030-05-14']);
});

test('follows hyperlinks, and refuses formulas without a value', async () => {
  const withRow =
    (cells, after = '') =>
    (xml) =>
      xml.replace('</sheetData>', `<row r="6">${cells}</row></sheetData>${after}`);
  const linked = await workbook(
    { People: people },
    {
      [sheetPart]: withRow(
        '<c r="A6" t="inlineStr"><is><t>Write</t></is></c><c r="D6" t="str"><f>HYPERLINK("https://example.org/v","Video")</f><v>Video</v></c>',
        '<hyperlinks><hyperlink xmlns:r="urn:r" ref="A6" r:id="link"/></hyperlinks>',
      ),
      'xl/worksheets/_rels/sheet1.xml.rels': () =>
        '<Relationships><Relationship Id="link" Target="mailto:b@example.org?subject=Hi"/></Relationships>',
    },
  );
  expect((await read(linked))[1]).toEqual({
    email: 'b@example.org',
    evidence: ['https://example.org/v'],
    row: 6,
  });
  const failed = withRow(
    '<c r="A6" t="str"><f>X1</f><v>b@example.org</v></c><c r="B6" t="e"><v>#N/A</v></c><c r="C6"><f>TODAY()</f></c>',
  );
  expect(await brief(await workbook({ People: people }, { [sheetPart]: failed }))).toEqual([
    'B6 formula-error',
    'C6 formula-error',
  ]);
});

test('a reader that wants only names gets them whole, whatever the dates are', async () => {
  const file = 'Email,First,Last,Date\na@example.org,\x1b[32mAda\x1b[0m,Example,04/05/2026';
  expect(await read(file, { only: ['name'] })).toEqual([
    { email: 'a@example.org', name: 'Ada Example', row: 2 },
  ]);
});

/** Each sheet is its style and its rows. */
function ods(...sheets) {
  const spaces = ['office', 'table', 'text', 'style', 'xlink', 'calcext'].map(
    (name) => `xmlns:${name}="urn:${name}"`,
  );
  const tables = sheets.map(
    ([style, rows], index) =>
      `<table:table table:name="S${index}" table:style-name="${style}">${rows}</table:table>`,
  );
  const content = `<office:document-content ${spaces.join(' ')}>
    <style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>
    <office:body><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:body></office:document-content>`;
  return zipSync({ 'content.xml': strToU8(content) });
}
const odsCell = (text, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const odsRow = (cells, attributes = '') =>
  `<table:table-row ${attributes}>${cells.join('')}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
const odsGap = (rows) => odsRow([], `table:number-rows-repeated="${rows}"`);

test('reads ods: dates, links, percentages, and hidden rows and sheets', async () => {
  const rows = [
    odsGap(2),
    odsRow(['Email', 'Name', 'Date', 'Evidence', 'Award result'].map((text) => odsCell(text))),
    odsRow([
      odsCell(zoe.email),
      odsCell('Zoë<text:s/><text:span>Example</text:span>').replace(
        '<text:p>',
        '<office:annotation><text:p>Late</text:p></office:annotation>$&',
      ),
      odsCell('05/13/26', 'office:value-type="date" office:date-value="2026-05-13"'),
      odsCell('<text:a xlink:href="https://example.org/v">Video</text:a>'),
      odsCell('87 %', 'office:value-type="percentage" office:value="0.87"'),
    ]),
    odsRow([odsCell('b@example.org')], 'table:visibility="filter"'),
    odsGap(1_048_000),
  ];
  const file = ods(['hidden', odsRow([odsCell('c@example.org')])], ['shown', rows.join('')]);
  expect(await problemsOf(file)).toMatchObject([{ code: 'hidden-rows', rows: [5] }]);
  expect(await read(file, { visibleRows: true })).toEqual([
    { ...zoe, evidence: ['https://example.org/v'], result: '87%', row: 4 },
  ]);
});

test('refuses an ods with a failed formula, or one that repeats a row without end', async () => {
  expect(
    await brief(
      ods([
        'a',
        odsRow([odsCell('a@example.org')]) + odsRow([odsCell('Err:502', 'calcext:value-type="error"')]),
      ]),
    ),
  ).toEqual(['A2 formula-error']);
  expect(
    await brief(ods(['a', odsRow([odsCell('a@example.org')], 'table:number-rows-repeated="999999999"')])),
  ).toEqual(['table-too-large']);
});
