import { describe, expect, test } from 'vitest';
import { readGradebook } from '../../plugins/issuing/eligibility/gradebook.ts';
import { readIdRoster } from '../../plugins/issuing/eligibility/roster.ts';

const atLeast = (gte, item = 'Final exam') => ({ item, type: 'points', bounds: { gte } });
const rule = (type, item = 'Final exam') => ({ item, type });
const utf16 = (rows) => Buffer.from(`\uFEFF${rows.map((row) => row.join('\t')).join('\r\n')}\r\n`, 'utf16le');

async function read(file, rules = [atLeast(80)], options = {}) {
  const notes = [];
  const people = await readGradebook(Buffer.from(file), 'grades', rules, {
    ...options,
    onNote: (note) => notes.push(note),
  });
  const outcomes = people.map(({ shortfalls }) => shortfalls.map(({ code }) => code).join() || 'ok');
  return { people, outcomes, notes: notes.join('\n') };
}
const outcomes = async (...args) => (await read(...args)).outcomes;
const refusal = (...args) => read(...args).catch((error) => error.problems[0]);

describe('Blackboard', () => {
  const download = (heading, grades) =>
    utf16(
      [
        ['Last Name', 'First Name', 'Username', 'Student ID', 'Last Access', 'Availability', heading],
        ...grades.map((grade, n) => ['Example', 'Ada', `s${n}@example.org`, n, '', 'Yes', grade]),
        ['Example_PreviewUser', 'Tea', 'teacher_previewuser', '', '', 'Yes', '100.00'],
      ].map((row) => row.map((text) => `"${text}"`)),
    );

  test.each([
    'Final exam [Total Pts: 100 Score] |1002',
    'Final exam [Total Pts: up to 1,499.5 Score] |1002',
    'Final exam [Total Pts: 100]',
    'Final exam [Puntos totales: 100 Puntuación] |1002',
  ])('finds the item in %s, and says so', async (heading) => {
    const { people, notes } = await read(download(heading, ['92.00']));
    expect(people).toMatchObject([{ name: 'Ada Example', email: 's0@example.org', shortfalls: [] }]);
    expect(notes).toMatch(/C \("Username"\).*B \("First Name"\).*G \("Final exam \[/s);
  });

  test('an attempt that waits is no grade, and takes none away', async () => {
    const grades = ['Needs Grading', 'In Progress', 'In Progress(85.00)', 'Needs Grading(60.00)', 'Exempt'];
    expect(await outcomes(download('Final exam [Total Pts: 100 Score] |1', grades))).toEqual([
      'no-grade',
      'no-grade',
      'ok',
      'not-met',
      'excused',
    ]);
  });

  test('only the full marks of the heading are a pass', async () => {
    const heading = 'Final exam [Total Pts: 20 Complete/Incomplete] |1';
    expect(await outcomes(download(heading, ['20.00', '0.00']), [rule('complete')])).toEqual([
      'ok',
      'not-met',
    ]);
    expect(await outcomes(download(heading, ['1.00']), [rule('complete')])).toEqual(['unreadable']);
  });

  test('two columns of one name are told apart by the whole heading', async () => {
    const [first, second] = [1, 2].map((id) => `Final exam [Total Pts: 100 Score] |${id}`);
    const file = `Username,${first},${second}\na@example.org,10,90`;
    expect(await refusal(file)).toMatchObject({ code: 'ambiguous-item' });
    expect(await outcomes(file, [atLeast(80, second)])).toEqual(['ok']);
  });
});

describe('Brightspace', () => {
  const details = '<Numeric MaxPoints:100 Weight:30 Category:Exams CategoryWeight:50>';
  const file = `OrgDefinedId,Username,Last Name,First Name,Final exam Weighted Grade ${details},Final exam Points Grade ${details},Final exam Scheme Symbol,Lab Points Grade <PassFail MaxPoints:5>,Calculated Final Grade Numerator,Calculated Final Grade Denominator,Calculated Final Grade Scheme Symbol,End-of-Line Indicator
#1001,#ada@example.org,Example,Ada,27.6,92,A-,5,57,100,C,#
#1002,#bo@example.org,Sample,Bo,18.3,61,D,0,110,200,D,#
#1003,#cy@example.org,Sample,Cy,,,,,0,0,,#`;

  test.each([
    atLeast(80),
    atLeast(27, 'Final exam Weighted Grade'),
    atLeast(57, 'Calculated Final Grade'),
    { ...rule('letter'), bounds: { gte: 'B' } },
    { ...rule('letter', 'Calculated Final Grade'), bounds: { gte: 'C' } },
    rule('pass', 'Lab'),
  ])('takes the display that fits %j', async (each) => {
    expect(await outcomes(file, [each])).toEqual(['ok', 'not-met', 'no-grade']);
  });

  test('a numerator counts as points, and a weighted grade at all, only by its name', async () => {
    const numerator = atLeast(100, 'Calculated Final Grade Numerator');
    expect(await outcomes(file, [numerator])).toEqual(['not-met', 'ok', 'not-met']);
    expect(await refusal(`Email,Final exam Weighted Grade ${details}\na@example.org,90`)).toMatchObject({
      code: 'unknown-item',
      remedy: expect.stringContaining('Final exam Weighted Grade'),
    });
  });

  test('# is no part of an id or a username', async () => {
    expect((await read(file)).people[0]).toMatchObject({ email: 'ada@example.org', id: '1001' });
    for (const id of ['1001', '#1001']) {
      const roster = await readIdRoster(Buffer.from(`Student ID,Email\n${id},ada@example.net`), 'roster');
      expect((await read(file, undefined, { roster })).people[0].email).toBe('ada@example.net');
    }
  });
});

test.each([
  ['Last Name,First Name,Email Address', 'Date', 'Points', 'Class average'],
  ['Apellidos,Nombre,Dirección de correo electrónico', 'Fecha', 'Puntos', 'Promedio de la clase'],
])("Classroom's rows about the items are no students: %s", async (headings, date, points, average) => {
  const file = `${headings},Final exam,Lab\n${date},,,4-May-2026,\n${points},,,100,10\n${average},,,76.5,9
Example,Ada,ada@example.org,92,10\nDate,Bo,,92,10`;
  const { people, outcomes } = await read(file, [atLeast(80), rule('complete', 'Lab')]);
  expect(people.map(({ name }) => name)).toEqual(['Ada Example', 'Bo Date']);
  expect(outcomes).toEqual(['ok', 'no-address']);
});

describe("Moodle's quiz attempts", () => {
  const english = 'Last name,First name,Email address,State,Started on,Completed,Grade/10.00,Q. 1 /5.00';
  const report = (attempts) =>
    [
      english,
      ...attempts.map(([state, day, grade]) => {
        const time = `${day} May 2026  2:00 PM`;
        return `Example,Ada,ada@example.org,${state},${time},${state === 'Finished' ? time : '-'},${grade},-`;
      }),
      'Overall average,,,,,,7.50,4.00',
    ].join('\n');
  const eight = [atLeast(8, 'Grade/10.00')];

  test.each([
    ['In progress', '-'],
    ['In progress', '2.00'],
    ['Never submitted', '-'],
    ['Overdue', '-'],
    ['Finished', 'Not yet graded'],
  ])('%s with %s neither takes a pass away nor gives one', async (state, grade) => {
    const later = [state, 5, grade];
    expect(await outcomes(report([['Finished', 4, '9.00'], later]), eight)).toEqual(['ok']);
    expect(await outcomes(report([later]), [atLeast(1, 'Grade')])).toEqual(['no-grade']);
  });

  test('the latest finished attempt counts, wherever its row is, unless another is asked for', async () => {
    const file = report([
      ['Finished', 6, '5.00'],
      ['Finished', 4, '7.00'],
      ['Finished', 5, '9.00'],
    ]);
    const { people, notes } = await read(file, eight);
    expect(people[0].shortfalls[0].message).toBe('has 5.00, needs at least 8');
    expect(notes).toMatch(/latest by column F.*Ada Example.*--attempt best/s);
    expect(await outcomes(file, eight, { attempt: 'best' })).toEqual(['ok']);
    const first = await read(file, eight, { attempt: 'first' });
    expect(first.people[0].shortfalls[0].message).toBe('has 7.00, needs at least 8');
  });

  test('--grade-column says which quiz it is', async () => {
    const file = report([['Finished', 4, '9.00']]);
    expect((await refusal(file, [atLeast(8)])).remedy).toContain('--grade-column');
    expect(await outcomes(file, [atLeast(8)], { columns: { grade: 'G' } })).toEqual(['ok']);
    expect((await read(file, [atLeast(80, 'Grade')])).notes).toContain('out of 10.00');
  });

  test.each([
    [
      'Nom de famille;Prénom;Adresse de courriel;État;Commencé le;Terminé;Note',
      'Terminée;En cours;Moyenne globale',
      '# mai 2026 14:00',
    ],
    [
      'Nachname;Vorname;E-Mail-Adresse;Status;Begonnen;Beendet;Bewertung',
      'Beendet;In Bearbeitung;Gesamtdurchschnitt',
      '#. Mai 2026 14:00',
    ],
    [
      'Apellido(s);Nombre;Dirección de correo;Estado;Comenzado;Finalizado;Calificación',
      'Finalizado;En curso;Promedio general',
      '# de mayo de 2026 14:00',
    ],
    [
      'Apelido;Nome;E-mail;Estado;Iniciada;Terminada;Nota',
      'Terminadas;Em progresso;Média',
      '# de maio de 2026 às 14:00',
    ],
    [
      'Cognome;Nome;Indirizzo email;Stato;Iniziato;Completato;Valutazione',
      'Completato;In svolgimento;Media generale',
      '# maggio 2026 14:00',
    ],
    [
      'Achternaam;Voornaam;E-mailadres;Status;Gestart;Voltooid;Cijfer',
      'Beëindigd;Bezig;Algemeen gemiddelde',
      '# mei 2026 14:00',
    ],
  ])('reads %s', async (headings, words, time) => {
    const [finished, open, average] = words.split(';');
    const row = (state, day, grade) =>
      `Example;Ada;ada@example.org;${state};${time.replace('#', day)};${grade === '-' ? '-' : time.replace('#', day)};${grade}`;
    const rows = [
      row(finished, 5, '8,50'),
      row(finished, 4, '3,00'),
      row(open, 6, '-'),
      `${average};;;;;;5,75`,
    ];
    const { people } = await read([`${headings}/10,00`, ...rows].join('\n'), [
      atLeast(8.5, headings.split(';').at(-1)),
    ]);
    expect(people).toMatchObject([{ name: 'Ada Example', shortfalls: [] }]);
  });
});

describe("Moodle's completion reports", () => {
  const activities = (states) =>
    utf16([
      ['', 'Email address', 'Final exam', ''],
      ...states.map((state, n) => ['Ada Example', `s${n}@example.org`, state, 'Monday, 4 May 2026, 2:00 PM']),
    ]);

  test.each([
    ['Completed (achieved pass grade)', 'Completed (did not achieve pass grade)', 'Not completed'],
    [
      'Terminé (note minimale de réussite atteinte)',
      'Terminé (n’a pas atteint la note minimale de réussite)',
      'Pas terminé',
    ],
    [
      'Finalizado (ha alcanzado la califiación de aprobado)',
      'Finalizado (no ha alcanzado la calificación de aprobado)',
      'No finalizado',
    ],
    [
      'Abgeschlossen (Bestehensgrenze erreicht)',
      'Abgeschlossen (Bestehensgrenze nicht erreicht)',
      'Nicht abgeschlossen',
    ],
    [
      'Concluída (atingiu a nota de aprovação)',
      'Concluída (não atingiu a nota de aprovação)',
      'Por concluir',
    ],
    [
      'Completato (raggiunta la sufficienza)',
      'Completato (senza raggiungere la sufficienza)',
      'Non completato',
    ],
    ['Voltooid (voldoende cijfer behaald)', 'Voltooid (behaald cijfer onvoldoende)', 'Niet voltooid'],
    ['完了 (合格点到達)', '完了 (合格点未到達)', '未完了'],
  ])('reads %s, and the names under no heading', async (...states) => {
    const { people, outcomes } = await read(activities(states), [rule('pass')]);
    expect([people[0].name, ...outcomes]).toEqual(['Ada Example', 'ok', 'not-met', 'not-met']);
  });

  test('the names under no heading may be in any script', async () => {
    const { people } = await read(',メールアドレス,Final exam,\n例 花子,a@example.org,完了,', [
      rule('complete'),
    ]);
    expect(people).toMatchObject([{ name: '例 花子', shortfalls: [] }]);
  });

  test('"Completed" is no pass where others are said to have passed', async () => {
    const file = activities([
      'Completed (achieved pass grade)',
      'Completed',
      'Completed (set by No Example)',
      'Not completed (set by Tea Example)',
    ]);
    expect(await outcomes(file, [rule('pass')])).toEqual(['ok', 'unreadable', 'unreadable', 'not-met']);
    expect(await outcomes(file, [rule('complete')])).toEqual(['ok', 'ok', 'ok', 'not-met']);
  });

  test('a date completes a course, and only in that report', async () => {
    const file = `ID,Name,Email address,Final exam,Final exam - Completion date,Course complete
7,Ada Example,ada@example.org,Completed,"4/05/26, 14:00","4/05/26, 14:00"\n8,Bo Sample,bo@example.org,Completed,"4/05/26, 14:00",`;
    expect(await outcomes(file, [rule('complete'), rule('complete', 'Course complete')])).toEqual([
      'ok',
      'no-grade',
    ]);
    expect(await outcomes('Email,Final exam\na@example.org,2026-05-04', [rule('complete')])).toEqual([
      'unreadable',
    ]);
  });
});

test.each([
  '小テスト: Final exam (実データ)',
  'Quiz: Final exam (Punteggio)',
  'Test : Final exam (Brut)',
  'Test: Final exam (Prozentsatz)',
])("finds the item in Moodle's %s", async (heading) => {
  expect(await outcomes(`Email;${heading}\na@example.org;85,00`)).toEqual(['ok']);
});

test("Sakai's comments are no grades, and a note tells of names that stay family name first", async () => {
  const found = await read('Email,Name,Final exam [100],* Final exam\na@example.org,"Example, Ada",92,Good');
  expect(found.outcomes).toEqual(['ok']);
  expect(found.notes).toContain('"Example, Ada" stay as they are');
});

test.each(['Voided', 'Disqualified'])('a good score beside the status %s is a question', async (status) => {
  const { people } = await read(
    `Email,Final exam,Status\na@example.org,92,Graded\nb@example.org,92,${status}`,
  );
  expect(people.map(({ objection }) => objection?.where)).toEqual([undefined, ['Status=Graded']]);
});
