import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readFormExport } from '../../plugins/issuing/codes/form-export.ts';
import { readRoster } from '../../plugins/issuing/tables/roster/index.ts';
import { describeMapping } from '../../plugins/issuing/tables/roster/mapping.ts';

const forBadge = { slug: 'solderer', name: 'Solderer' };
const read = (file, options) =>
  readRoster(Buffer.from(file), 'roster', { forBadge, now: new Date(), ...options });
const sample = (name) => readFileSync(new URL(`../fixtures/rosters/${name}`, import.meta.url));
const names = async (...args) => (await read(...args)).map(({ name }) => name);
const stops = (...args) =>
  read(...args).then(
    () => [],
    (error) => error.problems ?? Promise.reject(error),
  );
const codes = async (...args) => (await stops(...args)).map(({ code }) => code);

async function notes(file, options) {
  const said = [];
  await read(file, {
    ...options,
    onNote: (note) => said.push(note),
    onColumns: (mapping) => said.push(...describeMapping(mapping)),
  });
  return said.join('\n');
}

/** One more column, with a row for each value. */
const withColumn = (heading, ...values) =>
  [
    `Email\tName\t${heading}`,
    ...values.map((value, row) => `p${row}@example.org\tPerson ${row}\t${value}`),
  ].join('\n');

describe('exports', () => {
  test.each([
    ['eventbrite.csv', ['Attendee Status=Checked In'], ['Ada Example']],
    ['zoom-webinar.csv', ['Attended=Yes'], ['Ada Example', 'Ada Example']],
    ['pretix-orders.csv', ['Status=paid'], ['Ada Example']],
    ['passfail.csv', ['Result=Pass'], ['Ada Example']],
    ['filtered.xlsx', ['Attended=Yes'], ['Ada Example']],
    ['credly-export.csv', ['Badge Name=Solderer', 'State=accepted'], ['Ada Example']],
    ['credly-bulk.csv', ['Badge Template ID=11111111-aaaa'], ['Ada Example']],
    ['luma.csv', ['approval_status=approved', 'checked_in_at'], ['Ada Example']],
    ['pretix-checkin-de.csv', ['Eingecheckt'], ['Ada Beispiel']],
    ['zoom-webinar-es.csv', ['Asistió=Sí'], ['Ana Ejemplo']],
    ['zoom-registration.csv', ['Approval Status=approved'], ['Ada Example']],
  ])('%s stops, and its own filters settle it', async (file, where, expected) => {
    expect((await stops(sample(file))).flatMap((stop) => stop.where)).toEqual(where);
    expect(await names(sample(file), { where })).toEqual(expected);
  });

  test.each([
    ['gforms.csv', ['Ada Example', 'Bo Sample']],
    ['gforms-parent.csv', ['Ada Example', 'Bo Example']],
    ['gforms-resubmit.csv', ['Ada Exmaple', 'Ada Example']],
    ['msforms-anon.xlsx', ['Ada Example']],
    ['mint.csv', ['Ada Beispiel']],
    ['ja.csv', ['例 花子']],
    ['es-apellidos.csv', ['Ana Ejemplo Muestra']],
    ['teams.csv', ['Hal Host', 'Ada Example']],
    ['teams-old.csv', ['Hal Host', 'Ada Example', 'Bo Sample']],
    ['teams-ja.csv', ['例 花子']],
    ['webex.csv', ['Ada Example']],
  ])('%s is read as it is', async (file, expected) => expect(await names(sample(file))).toEqual(expected));

  test('a birthday, a school and a timestamp become nothing', async () => {
    expect(await read(sample('gforms-brackets.csv'))).toEqual([
      { email: 'ada@example.org', name: 'Ada Example', row: 2 },
    ]);
    expect(await read(sample('pt.csv'))).toMatchObject([{ name: 'Ana Exemplo', issued: '2026-05-14' }]);
  });

  test('guests without an email address are skipped only on request, and listed', async () => {
    const file = sample('zoom-meeting.csv');
    expect(await stops(file)).toMatchObject([
      { row: 7, remedy: expect.stringContaining('--skip-incomplete') },
    ]);
    expect(await names(file, { skipIncomplete: true })).toEqual(['Hal Host', 'Ada Example']);
    expect(await notes(file, { skipIncomplete: true })).toContain('row 7 ("Guest Person")');
    expect(await codes('Email\nad****@example.org\nanonymous\nbo@example.org')).toEqual([
      'missing-email',
      'missing-email',
    ]);
    expect(await codes('Email\nada.example.org\nbo@example.org', { skipIncomplete: true })).toEqual([
      'bad-mailbox',
    ]);
  });

  test("a platform's export gives each row's badge, date and standing", async () => {
    const options = { forBadge: undefined, badgeColumn: true };
    const issued = '2024-05-04T14:41:00Z';
    expect(await read(sample('credly-export.csv'), options)).toMatchObject([
      { badge: 'Solderer', issued, revoked: undefined },
      { badge: 'Welder', issued, revoked: undefined },
      { badge: 'Solderer', issued, revoked: true },
    ]);
    expect(await notes(sample('credly-export.csv'), options)).toContain('revocation from F ("State")');
    const badgr = `Badge Class ID,Badge Name,Identifier,Recipient Name,Issue Date,Expiration Date,Revoked,Revocation Reason
      a1,Solderer,ada@example.org,Ada Example,2024-05-04,2026-05-04,false,
      a1,Solderer,bo@example.org,Bo Sample,2024-05-04,,true,Issued in error`;
    expect(await read(badgr, options)).toMatchObject([
      { badge: 'Solderer', expires: '2026-05-04', revoked: undefined },
      { name: 'Bo Sample', revoked: 'Issued in error' },
    ]);
    const states = 'Badge,Email,State\nA,a@example.org,pending\nA,b@example.org,rejected';
    expect(await stops(states, options)).toMatchObject([{ where: ['State=pending'] }]);
    expect(await codes('Email\na@example.org', options)).toEqual(['no-badge-column']);
  });

  test('a badge column stops only where it names another badge', async () => {
    expect(await codes(withColumn('Badge', 'Solderer', 'solderer'))).toEqual([]);
    expect(await codes(withColumn('Badge', 'Welder', 'Welder'))).toEqual(['other-badges']);
    expect(await codes(withColumn('Badge name', 'Person 0', 'Person'))).toEqual([]);
  });

  test("a form's claims get their names from the same reader", async () => {
    const file =
      'Horodateur,Adresse e-mail,Nom de votre école,Quel est votre nom ?,Code\n1,a@example.org,Colline,Ada Exemple,ABC';
    expect((await readFormExport(Buffer.from(file), 'form', {})).claims).toMatchObject([
      { name: 'Ada Exemple' },
    ]);
  });
});

describe('sections', () => {
  test('hosts are left out and named, and can be chosen', async () => {
    const file = sample('zoom-webinar.csv');
    expect(await notes(file, { allRows: true })).toContain('not "Host Details"');
    expect(await names(file, { section: 'host' })).toEqual(['Hal Host']);
    expect(await notes(sample('teams.csv'))).toContain('--where "Role=Attendee"');
  });

  test('the host does not stand in for participants who are missing or have no email address', async () => {
    const without = (file, rows) => sample(file).toString().replace(rows, '');
    expect(await codes(without('zoom-webinar.csv', /^.*(ada|bo|cy)@.*$/gm))).toEqual(['empty-roster']);
    expect(await codes(without('zoom-meeting.csv', /^(Hal|Ada) .*$/gm), { skipIncomplete: true })).toEqual([
      'no-rows-left',
    ]);
  });

  test('lists under the same headings are one, and others are a question', async () => {
    const first = 'Monday\nName,Email\nAda,a@example.org\n';
    expect(await names(`${first}Tuesday\nName,Email\nBo,b@example.org`)).toEqual(['Ada', 'Bo']);
    expect(await codes(`${first}Reserve\nEmail,Name\nb@example.org,Bo`)).toEqual(['ambiguous-section']);
  });

  test("of Qualtrics' three rows of headings, the questions count", async () => {
    const file = `RecipientEmail\tQ1\nRecipient Email\tYour name\n"{""ImportId"":""recipientEmail""}"\t"{""ImportId"":""QID1""}"\na@example.org\tAda Example`;
    expect(await read(file)).toEqual([{ email: 'a@example.org', name: 'Ada Example', row: 4 }]);
  });

  test('a person without an email address starts no section', async () => {
    const file =
      'Name,Email,Kind,Contact by\nAda,a@example.org,Student,Email\nBo,,Student,Email\nCy,c@example.org,Student,Phone';
    expect(await stops(file)).toMatchObject([{ code: 'missing-email', row: 3 }]);
  });
});

describe('names', () => {
  const one = (headings, values) => `Email|${headings}\nx@example.org|${values}`;

  test.each([
    ['Please enter your name as you would like it to appear', 'Ada Example'],
    ['Name (in block capitals)', 'Ada Example'],
    ['Nom et prénom', 'Ada Example'],
    ['Voornaam + naam', 'Ada Example'],
    ['Full name (Latin alphabet)', 'Ada Example'],
    ['First name|Last name|Name', 'Ada|Example|Early Bird'],
    ['What is your name? Check the spelling twice, thanks', 'Ada Example'],
    ["Your name|Child's name", 'Ada Example|'],
    ['Name|Participant ID (UPN)', 'Example, Ada|'],
    ['¿Cuál es tu nombre completo?', 'Ada Example'],
    ['Wie heißt du?', 'Ada Example'],
    ['Qual é o seu nome?', 'Ada Example'],
    ['Nome e cognome', 'Ada Example'],
    ['Wat is je voor- en achternaam?', 'Ada Example'],
    ['Name|Name for the certificate', 'Addy|Ada Example'],
    ['Name|Name for the certificate', 'Ada Example|'],
    ['Name (First)|Name (Last)', 'Ada|Example'],
    ['Attendee name: Given name|Attendee name: Family name|Invoice address name', 'Ada|Example|Pat Parent'],
    ['Buyer first name|Buyer last name|First name|Last name', 'Pat|Parent|Ada|Example'],
    ["Nom du parent|Nom de l'enfant|Prénom de l'enfant", 'Pat Parent|Example|Ada'],
    ['Name der Eltern|Name des Kindes', 'Pat Parent|Ada Example'],
    ["Student's first name|Surname", 'Ada|Example'],
    ["Hi! First up, what's your *first name*?|Thanks {{field:01ab}}, and your last name?", 'Ada|Example'],
    ['Q1. What is your name?', 'Ada Example'],
    ['Ticket First Name|Ticket Last Name|Ticket name|Order Name', 'Ada|Example|Early Bird|Pat Parent'],
    ['Ticket holder|Payer name', 'Ada Example|Pat Parent'],
    ['Invitee Name|User Name', 'Ada Example|Hal Host'],
    ["Nom d'usage|Nom de naissance|Prénom", 'Example|Sample|Ada'],
    ['Christian name|Surname', 'Ada|Example'],
    ['Your first name|Your second name', 'Ada|Example'],
    ['Voorletters|Roepnaam|Achternaam', 'A.|Ada|Example'],
    ['Cognome|Nome', 'Example|Ada'],
    ['Nome|Apelido', 'Ada|Example'],
    ['Nome|Apelido', 'Ada Example|Addy'],
    ['Student|First|Last', 'S1234|Ada|Example'],
    ['Name (Original Name)', 'Ada Example (Phone of Ada)'],
    ['Name (Last, First)', 'Example, Ada'],
    ['Apellidos, Nombre', 'Example, Ada'],
    ['Name|First name|Last name', 'Example, Ada|Ada|Example'],
  ])('from %s', async (headings, values) =>
    expect(await names(one(headings, values))).toEqual(['Ada Example']),
  );

  test.each([
    ['Voornaam|Tussenvoegsel|Achternaam', 'Ada|van der|Voorbeeld', 'Ada van der Voorbeeld'],
    ['Voorletters|Achternaam', 'A.|Voorbeeld', 'A. Voorbeeld'],
    ['お名前（姓）|お名前（名）', '例|花子', '例 花子'],
    ['氏|名', '例|花子', '例 花子'],
    ['Ticket name', 'Early Bird', undefined],
    ['If you book for a friend, your name', 'Pat Parent', undefined],
    ['姓|名|フリガナ', '例|花子|レイ ハナコ', '例 花子'],
    ['保護者のお名前|お子様のお名前を入力してください', '例 太郎|例 花子', '例 花子'],
    ['Name', 'Example, Ada', 'Example, Ada'],
    ['Name|Participant ID (UPN)', 'Ejemplo Muestra, Ana|', 'Ana Ejemplo Muestra'],
    ['Name|Participant ID (UPN)', 'Ada Example, PhD|', 'Ada Example, PhD'],
    ['Name', '9001', undefined],
    ['Participant', 'Yes', undefined],
    ['Username', 'ada99', undefined],
    ['Company name|Name of your robot|Parent name', 'Example Works|Mighty Max|Pat Parent', undefined],
  ])('%s with %s', async (headings, values, name) =>
    expect(await names(one(headings, values))).toEqual([name]),
  );

  test('under an unknown heading, only where the email addresses bear them out', async () => {
    expect(await names('Imię i nazwisko,Email\nAda Example,a.example@example.org')).toEqual(['Ada Example']);
    expect(await notes('Kto,Email\nAda Example,x@example.org')).toMatch(/will have no name.*--name-column A/);
  });

  test.each(["Your name|Child's name", "Name|Dancer's name", 'Votre nom|Nom du danseur', 'Name|Name2'])(
    '%s is a question',
    async (headings) =>
      expect((await stops(one(headings, 'Pat Parent|Ada Example')))[0].remedy).toContain('--name-column C'),
  );

  test('--name-column joins columns, and takes no digits', async () => {
    const file = one('Zwei|Eins|Nr', 'Example|Ada|7');
    for (const name of ['Eins+Zwei', 'C,B'])
      expect(await names(file, { columns: { name } })).toEqual(['Ada Example']);
    expect(await codes(file, { columns: { name: 'Nr' } })).toEqual(['no-names']);
    expect(await names(one('Name', 'Ada'), { columns: { name: 'none' } })).toEqual([undefined]);
  });

  test('the mapping is data, and says who has no name', async () => {
    let mapping;
    await read('Email,Name,Town\na@example.org,Ada,X\nb@example.org,15550100,Y', {
      onColumns: (found) => (mapping = found),
    });
    expect(mapping).toEqual({
      columns: [
        { column: 'A', heading: 'Email', role: 'email' },
        { column: 'B', heading: 'Name', role: 'name' },
        { column: 'C', heading: 'Town' },
      ],
      rows: 2,
      nameless: [3],
    });
  });
});

describe('dates and results', () => {
  test.each([
    ['3/25/2001', '7/14/2002'],
    ['2026-05-14 14:31:07', '2026-05-14 14:35:52'],
  ])('a bare "Date" with %s is a question', async (...values) => {
    const file = withColumn('Date', ...values);
    expect(await codes(file)).toEqual(['ambiguous-column']);
    expect((await read(file, { columns: { issued: 'none' } }))[0].issued).toBeUndefined();
    expect((await read(file, { columns: { issued: 'C' } }))[0].issued).toMatch(/^20/);
  });

  test.each([
    ['Data de emissão', 'quinta-feira, 14 de maio de 2026'],
    ['Data', '14 maggio 2026'],
    ['Date (of the workshop)', '14 May 2026'],
    ['Datum (dd-mm-jjjj)', '14 mei 2026'],
    ['発行日', '2026年5月14日(木)'],
  ])('%s: %s', async (heading, value) =>
    expect((await read(withColumn(heading, value)))[0].issued).toBe('2026-05-14'),
  );

  test('honours are published, and scores only on request', async () => {
    const results = async (...args) => (await read(...args)).map(({ result }) => result);
    expect(await results(withColumn('Result', 'Distinction', 'Pass'))).toEqual(['Distinction', 'Pass']);
    const scores = withColumn('Grade', '87%', '61%');
    expect(await results(scores)).toEqual([undefined, undefined]);
    expect(await notes(scores)).toContain('--result-column C');
    expect(await results(scores, { columns: { result: 'Grade' } })).toEqual(['87%', '61%']);
  });
});

describe('standing', () => {
  test.each([
    ['Attended', 'x', ''],
    ['Did you attend the workshop?', 'Yes, all of it', 'No, I was ill'],
    ['Checked in', 'TRUE', 'FALSE'],
    ['Paid', '20.00', '0.00'],
    ['Completion date', '2026-05-04', ''],
    ['Progress', '100%', '40%'],
    ['Session 2', '✓', '✗'],
    ['4 May 2026', 'P', 'A'],
    ['No show', '', 'x'],
    ['Cancelled at', '', '2026-05-04'],
    ['RSVP', 'Yes', 'Waitlist'],
    ['Grade', 'B', 'F'],
    ['Notes', '', 'did not attend'],
    ['Completed', '2026-05-04', 'Not yet'],
    ['Exam', 'Passed', 'Resit'],
    ['Final exam', 'Completed (achieved pass grade)', 'Completed (did not achieve pass grade)'],
    ['Workshop', 'Present', 'Did not attend'],
    ['Présence', 'Présente', 'Absent'],
    ['Statut du participant', 'Enregistré', 'Participe'],
    ['Resultado', 'Apto', 'No apto'],
    ['Ergebnis', 'bestanden', 'nicht bestanden'],
    ['Situação', 'Aprovado', 'Reprovado'],
    ['Esito', 'Superato', 'Non superato'],
    ['Aanwezig', 'Ja', 'Nee'],
    ['出欠', '出席', '欠席'],
    ['Teilnahmegebühr bezahlt?', 'ja', 'offen'],
    ['Betaalstatus', 'Betaald', 'Open'],
    ['Prüfungsergebnis', 'bestanden', 'offen'],
    ['Paid', 'Yes', 'Invoice sent'],
    ['Attended', 'Yes', '?'],
    ['Attendance', 'Present', 'Apologies'],
    ['Attendance', 'Present', 'A'],
    ['Attended online?', 'Yes', 'No'],
    ['Did you take part?', 'Yes', 'No'],
    ['Outcome', 'Successful', 'Unsuccessful'],
    ['Cotisation', 'Réglée', 'À régler'],
    ['Stato pagamento', 'Pagato', 'Da pagare'],
    ['Deelname', 'ja', 'nee'],
    ['支払い状況', '支払い済み', '未払い'],
    ['受付', '済', '未'],
    ['合否', '合格', '不合格'],
    ['Payment', 'Received', 'Outstanding'],
    ['Attendance', 'Full', 'None'],
    ['Paid by', 'Card', 'Unpaid'],
    ['Joined', 'Yes', 'No'],
    ['Prüfung', 'ja', 'nein'],
    ['Is active', 'TRUE', 'FALSE'],
  ])('%s: %s, but not %s', async (heading, good, bad) => {
    const file = withColumn(heading, good, bad);
    const found = await stops(file);
    expect(found).toMatchObject([{ code: 'status-column', column: 'C', rows: [3] }]);
    expect(await names(file, { where: found[0].where })).toEqual(['Person 0']);
  });

  test.each([
    ['Subscribe to our newsletter?', 'Yes', 'No'],
    ['Dietary needs', 'None', 'No nuts', ''],
    ['Have you attended before?', 'Yes', 'No'],
    ['Which session did you attend?', 'Morning', ''],
    ['Referred by', 'A friend', ''],
    ['Approved by', 'Sam Sample', 'Alex Example'],
    ['Photo consent', 'Approved', 'Declined'],
    ['Level', 'Complete beginner', ''],
    ['Status', 'Student', 'Staff', ''],
    ['State', 'OK', 'NY', ''],
    ['Grade', '5', '6'],
    ['Will you bring a laptop?', 'Yes', 'Maybe', 'No'],
    ['Do you need a certificate of attendance?', 'Yes', 'No'],
    ['Payment reference', 'R-17', ''],
    ['Status', 'Paid', 'Free'],
    ['Attendee Status', 'Attending', 'Attending'],
    ['Result', 'Pass', 'Merit'],
    ['Total Paid', '0.00', '10.00'],
    ['Revoked', 'No', ''],
    ['Paid', 'Yes', 'Cash', 'Waived'],
    ['Attendance', 'Present', 'Online', 'P'],
    ['Payment status', 'Paid', 'No payment required'],
    ['Mitgliedsstatus', 'Aktiv', 'Passiv'],
    ['Day pass', 'Yes', 'No'],
    ['Will you present a poster?', 'Yes', 'No'],
    ['Will you attend online?', 'Yes', 'No'],
    ['Date', '2026-05-04', ''],
  ])('%s is harmless', async (...column) => expect(await stops(withColumn(...column))).toEqual([]));

  test.each(['No', ''])('stops where every row says %j', async (value) => {
    const file = withColumn('Checked in', value, value);
    expect(await stops(file)).toMatchObject([{ values: [{ value, count: 2, against: true }], where: [] }]);
    expect(await read(file, { allRows: true })).toHaveLength(2);
  });

  test('looking people up stops at no standing', async () =>
    expect(await read(sample('passfail.csv'), { only: ['name'], allRows: false })).toHaveLength(2));

  test('hidden rows are a question, also without a column that explains them', async () => {
    const data = [['Email'], ['a@example.org'], ['b@example.org']];
    const parts = unzipSync(await writeExcelFile(data).toBuffer());
    const path = 'xl/worksheets/sheet1.xml';
    const file = zipSync({
      ...parts,
      [path]: strToU8(strFromU8(parts[path]).replace('<row r="2"', '$& hidden="true"')),
    });
    expect(await stops(file)).toMatchObject([{ code: 'hidden-rows', rows: [2], where: [] }]);
    expect(await codes(file, { only: [], allRows: false })).toEqual(['hidden-rows']);
    expect(await read(file, { visibleRows: true })).toEqual([{ email: 'b@example.org', row: 3 }]);
    expect(await read(file, { allRows: true })).toHaveLength(2);
  });
});

describe('--where', () => {
  const file = withColumn('Group\tPaid', 'Red\tyes', 'Blé\tyes', 'Green\tno', '\tyes');
  const rows = async (...where) => (await read(file, { where, allRows: true })).map(({ row }) => row);

  test('joins values of one column by "or", and all else by "and"', async () => {
    expect(await rows('group=RED', 'C=ble')).toEqual([2, 3]);
    expect(await rows('Group!=Red', 'Group!=Green')).toEqual([3, 5]);
    expect(await rows('Group', 'Paid=yes')).toEqual([2, 3]);
    expect(await rows('Group=')).toEqual([5]);
  });

  test.each([
    [['Team=Red'], 'unknown-column'],
    [['Group=Pink'], 'unknown-value'],
    [['Group!=Pink'], 'unknown-value'],
    [['Group=Red', 'Paid=no'], 'no-rows-left'],
    [['Group!=Red'], 'status-column'],
    [['Paid'], 'status-column'],
  ])('%j is %s', async (where, code) => expect(await codes(file, { where })).toEqual([code]));

  test.skipIf(process.platform === 'win32')('a suggestion survives the shell', async () => {
    const odd = withColumn("Paid $5 (it's `due`)!", 'Yes', 'No');
    const [{ remedy, where }] = await stops(odd);
    const typed = /--where (.*)/.exec(remedy)[1];
    expect([execFileSync('sh', ['-c', `printf %s ${typed}`], { encoding: 'utf8' })]).toEqual(where);
    expect(await names(odd, { where })).toEqual(['Person 0']);
  });
});
