import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readGradebook } from '../../plugins/issuing/eligibility/gradebook.ts';
import { readIdRoster } from '../../plugins/issuing/eligibility/roster.ts';

const points = (bounds, item = 'Final exam') => ({ item, type: 'points', bounds });
const exam = points({ gte: 80 });
const letter = (bounds) => ({ item: 'Final exam', type: 'letter', bounds });
const [pass, complete] = ['pass', 'complete'].map((type) => ({ item: 'Final exam', type }));

const read = (file, rules = [exam], options) => readGradebook(Buffer.from(file), 'grades', rules, options);
const outcome = ({ shortfalls }) => shortfalls.map(({ code }) => code).join() || 'ok';
const outcomes = async (...args) => (await read(...args)).map(outcome);
const problems = (...args) =>
  read(...args).then(
    () => [],
    (error) => error.problems ?? Promise.reject(error),
  );
const codes = async (...args) => (await problems(...args)).map(({ code }) => code);
const column = (grades) =>
  `Email;Final exam\n${grades.map((grade, n) => `s${n}@example.org;${grade}\n`).join('')}`;
const roster = async (text) => ({ roster: await readIdRoster(Buffer.from(text), 'roster') });

test.each([
  ['85,5', 85.5],
  ['85.00 %', 85],
  ['85,5\u202F%', 85.5],
  ['17/20', 17],
  ['8,5 / 10', 8.5],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234', 1234],
  ['0,125', 0.125],
  ['−3', -3],
  ['.5', 0.5],
  ['12 pts', 12],
  ['7,025E+01', 70.25],
])('reads %s as %d', async (text, eq) => {
  expect(await outcomes(column([text]), [points({ eq })])).toEqual(['ok']);
});

test.each([
  [{ gte: 80 }, 'not-met ok ok'],
  [{ gt: 80 }, 'not-met not-met ok'],
  [{ eq: 80 }, 'not-met ok not-met'],
  [{ lte: 80 }, 'ok ok not-met'],
  [{ lt: 80 }, 'ok not-met not-met'],
  [{ gt: 79.99, lt: 81 }, 'not-met ok not-met'],
])('compares %j at its edge', async (bounds, expected) => {
  expect(await outcomes(column(['79.99', '80', '81']), [points(bounds)])).toEqual(expected.split(' '));
});

test('an empty or unreadable grade passes no rule, not even "less than"', async () => {
  const grades = [
    '',
    '-',
    'EX',
    'n/a',
    '#N/A',
    '1e1',
    '0x1',
    '1,2,3',
    '8 5',
    '2026-05-04',
    '4/5/26',
    '17/20',
    '%',
    'Pass?',
  ];
  for (const rule of [points({ lt: 50 }), points({ lte: 50 }), letter({ lte: 'A' }), pass])
    expect(await outcomes(column(grades), [rule])).not.toContain('ok');
});

test('a mark that may be either kind decides nothing, unless its column settles it', async () => {
  expect(await outcomes(column(['79,999', '85,125']))).toEqual(['unreadable', 'ok']);
  expect(await outcomes(column(['79,999', '70,5']))).toEqual(['not-met', 'not-met']);
  expect(await outcomes(column(['79,999', '70.5']))).toEqual(['unreadable', 'not-met']);
});

test('plus and minus count in letters', async () => {
  expect(await outcomes(column(['a-', 'B', 'B-', '90']), [letter({ gte: 'B' })])).toEqual([
    'ok',
    'ok',
    'not-met',
    'unreadable',
  ]);
});

test.each([pass, complete])('$type takes whole words in four languages', async (rule) => {
  const yes = ['Passed', 'complete', 'RÉUSSI', 'aprobada', 'bestanden', 'TRUE', '✓', '1'];
  const no = ['incomplete', 'not passed', 'non réussi', 'no aprobado', 'nicht bestanden', 'Fail', '0'];
  expect(await outcomes(column([...yes, ...no]), [rule])).toEqual([
    ...yes.map(() => 'ok'),
    ...no.map(() => 'not-met'),
  ]);
  expect(await outcomes(column(['1', '7', 'Completed (did not achieve pass grade)']), [rule])).not.toContain(
    'ok',
  );
});

const canvas = `Student,ID,SIS User ID,SIS Login ID,Section,Final exam (12345),Lab tour (12346),Final Score
,,,,,Manual Posting,,
    Points Possible,,,,,100.00,5.00,(read only)
"Example, Ada",1,0042,Ada@example.org,A,80.00,complete,91
"Example, Bo",2,S7,bo,A,95.00,5.00,91
"Example, Cy",3,S8,cy@example.org,A,EX,incomplete,0
"Student, Test",4,,9f2c,A,100.00,complete,100
`;

test('reads a Canvas export, and joins a roster by the id that it knows', async () => {
  const rules = [exam, { item: 'lab tour', type: 'complete' }];
  const people = await read(canvas, rules);
  expect(people.map((person) => [person.name, person.email, outcome(person)])).toEqual([
    ['Ada Example', 'ada@example.org', 'ok'],
    ['Bo Example', undefined, 'no-address'],
    ['Cy Example', 'cy@example.org', 'excused,not-met'],
  ]);
  const joined = await read(
    canvas,
    rules,
    await roster('ID,Email\n42,ada@example.net\ns7,bo@example.net\n3,other@example.net'),
  );
  expect(joined.map(({ email }) => email)).toEqual(['ada@example.net', 'bo@example.net', 'cy@example.org']);
});

test('never guesses whose an id is', async () => {
  const grades = 'Student,Final exam\n007,90\n7,90\n8,90\n';
  const ids = await roster('Student ID,Email\n007,a@example.org\n7,b@example.org');
  expect(await outcomes(grades, [exam], ids)).toEqual(['ok', 'no-address', 'no-address']);
  expect(await codes(grades)).toEqual(['no-email-column']);
  expect(await codes(canvas, [exam], await roster('ID,Email\n1,a@example.org\nS7,b@example.org'))).toEqual([
    'ambiguous-column',
  ]);
});

test.each(['Last name', 'Surname'])(
  'reads a Moodle export with %s, in the display that the rule needs',
  async (last) => {
    const moodle = `"First name","${last}","ID number","Email address","Quiz: Final exam (Real)","Quiz: Final exam (Percentage)","Quiz: Final exam (Letter)","Quiz: Final exam (Feedback)"
Ada,Example,,ada@example.org,17.00,"85.00 %",B,"Ask me@example.org"
Bo,Example,,bo@example.org,-,-,-,`;
    const rules = [
      points({ eq: 17 }),
      points({ eq: 85 }, 'Quiz: Final exam (Percentage)'),
      letter({ eq: 'B' }),
    ];
    const [ada, bo] = await read(moodle, rules);
    expect([ada.name, outcome(ada), outcome(bo)]).toEqual([
      'Ada Example',
      'ok',
      'no-grade,no-grade,no-grade',
    ]);
  },
);

test("reads a workbook's percentages as they are shown", async () => {
  const cells = [
    { value: 0.57, format: '0%' },
    { value: 0.57, format: '0.0%' },
    { value: 57, format: '0"%"' },
    { value: 0.57 },
    { value: 1.234 },
  ];
  const rows = [
    [{ value: 'Email' }, { value: 'Final exam' }],
    ...cells.map((cell, n) => [{ value: `s${n}@example.org` }, cell]),
  ];
  const file = await writeExcelFile(rows).toBuffer();
  expect(await outcomes(file, [points({ gte: 57, lte: 57 })])).toEqual([
    'ok',
    'ok',
    'ok',
    'not-met',
    'not-met',
  ]);
});

test('with a row per grade the latest counts, even when it is worse', async () => {
  const rows = (first, second) =>
    `Email,Assignment,Score,Date\na@example.org,Final exam,70,${first}\nA@example.org,final exam,90,${second}\nb@example.org,Essay,99,\n`;
  expect(await outcomes(rows('2026-05-02', '1 May 2026'))).toEqual(['not-met', 'no-grade']);
  expect(await outcomes(rows('2026-05-01 14:00', '2026-05-01 9:00'))).toEqual(['not-met', 'no-grade']);
  expect(await outcomes(rows('2026-05-01', '2026-05-01'))).toEqual(['ok', 'no-grade']);
  expect(await codes(rows('04/05/2026', '05/04/2026'))).toEqual(['ambiguous-date', 'ambiguous-date']);
  expect(await outcomes(rows('04/05/2026', '05/04/2026'), [exam], { dateOrder: 'dmy' })).toEqual([
    'not-met',
    'no-grade',
  ]);
  expect(await codes(rows('', '2026-05-01'))).toEqual(['missing-date']);
  expect(await outcomes('ID,Email,Item,Grade\n1,a@example.org,Final exam,90\n1,,Final exam,70')).toEqual([
    'not-met',
  ]);
});

test('an item that matches no column, or two, is an error', async () => {
  for (const file of [canvas, 'Email,Item,Grade\na@example.org,Final exam,90'])
    expect(await problems(file, [points({ gte: 1 }, 'Final exma')])).toMatchObject([
      { code: 'unknown-item', remedy: expect.stringContaining('Did you mean "Final exam"?') },
    ]);
  expect(await codes(canvas.replace('Lab tour', 'Final exam'))).toEqual(['ambiguous-item']);
  expect(await codes(canvas.replace('(12345)', '(retake)'))).toEqual(['unknown-item']);
});

test('refuses a decimal comma that splits its cell', async () => {
  for (const last of ['', '3'])
    expect(await codes(`Email,Quiz,Final exam\na@example.org,1,2\nb@example.org,7,85,${last}\n`)).toEqual([
      'extra-cell',
    ]);
});

test("a teacher's address is never taken for the student's", async () => {
  expect(await codes("Name,Teacher's email,Final exam\nAda,t@example.org,90")).toEqual(['no-email-column']);
});

test('an average is no student, and headings alone are no gradebook', async () => {
  expect(await outcomes('Name,Email,Final exam\nAda,a@example.org,90\nAverage,,90')).toEqual(['ok']);
  expect(await outcomes('Final exam,Email,Name\n90,a@example.org,Ada\n90,,Average')).toEqual(['ok']);
  expect(await codes('Email,Item,Grade\n')).toEqual(['empty-gradebook']);
});

test('rows that a workbook hides are a question', async () => {
  const rows = [
    ['Email', 'Final exam'],
    ['a@example.org', '50'],
    ['b@example.org', '90'],
  ];
  const parts = unzipSync(await writeExcelFile(rows).toBuffer());
  const path = 'xl/worksheets/sheet1.xml';
  const file = zipSync({
    ...parts,
    [path]: strToU8(strFromU8(parts[path]).replace('<row r="3"', '$& hidden="1"')),
  });
  expect(await codes(file)).toEqual(['hidden-rows']);
  expect(await outcomes(file, [exam], { visibleRows: true })).toEqual(['not-met']);
  expect(await outcomes(file, [exam], { allRows: true })).toEqual(['not-met', 'ok']);
});

test('joins the columns chosen as the name, and skips students without an email address if asked', async () => {
  const notes = [];
  const options = { columns: { name: 'B+A' }, skipIncomplete: true, onNote: (note) => notes.push(note) };
  const people = await read(
    'X,Y,Email,Final exam\nExample,Ada,a@example.org,90\nSample,Bo,,90',
    [exam],
    options,
  );
  expect(people.map(({ name }) => name)).toEqual(['Ada Example']);
  expect(notes).toContain('Skipped 1 student without an email address: Bo Sample (row 3).');
});

test('two names on one email address are one student only with one student id', async () => {
  const file = (heading, id) =>
    `${heading},Name,Email,Final exam\n1,Ada Example,a@example.org,90\n${id},Ava Example,a@example.org,50`;
  expect(await outcomes(file('Student ID', 1))).toEqual(['not-met']);
  expect(await outcomes(file('Student ID', 2))).toEqual(['ok', 'not-met']);
  expect(await outcomes(file('Username', 1))).toEqual(['ok', 'not-met']);
});
