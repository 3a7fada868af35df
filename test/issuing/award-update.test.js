import { describe, expect, test } from 'vitest';
import { badge, entry, list } from '../content/load.js';
import { makeSite, outputHashes } from '../support/site.js';
import { awardOne, awardRows, awardsOf, badgeNamed, reasons, refused } from './awarding.js';

const [ada, bo] = ['ada@example.org', 'bo@example.org'];
const update = { update: true };
const resubmitted = ['Name,Email', `Bo Smaple,${bo}`, 'Cy Example,cy@example.org', `Bo Sample,${bo}`];

describe('names on one email address', () => {
  test('two stop the file, with their rows and both remedies', async () => {
    const site = makeSite();
    expect(await refused(site, () => awardRows(site, resubmitted))).toMatchObject([
      {
        code: 'different-names',
        message: expect.stringContaining('"Bo Smaple" (row 2), "Bo Sample" (row 4)'),
        remedy: expect.stringMatching(/--shared-addresses[^]*--update/),
      },
    ]);
  });

  test('with --update the later row wins, and the next run changes nothing', async () => {
    const site = makeSite();
    await awardRows(site, resubmitted, update);
    expect(await awardsOf(site, bo)).toMatchObject([{ name: 'Bo Sample' }]);
    expect(await awardRows(site, resubmitted, update)).toMatchObject({ added: [], updated: [] });
  });

  test('case, spacing and Unicode form make no second name, and neither does an empty cell', async () => {
    const names = ['Zoé Weiß', 'ZOE\u0301  WEISS', 'Ｚoé\u00a0Weiß', ''];
    const result = await awardRows(makeSite(), ['Name,Email', ...names.map((name) => `${name},${bo}`)]);
    expect(result.added).toMatchObject([{ name: 'Zoé Weiß' }]);
    expect(reasons(result)).toEqual(['repeated', 'repeated', 'repeated']);
  });

  test('one that differs from the award is shown, however many rows are skipped', async () => {
    const site = makeSite();
    const rows = ['Name,Email', ...Array.from({ length: 12 }, (_, n) => `Kim Example,kim${n}@example.org`)];
    await awardRows(site, rows);
    const { words } = await awardRows(site, [...rows, `Bo Example,${ada}`]);
    expect(words).toMatch(/Row 14: .*\n +name: Ada Example → Bo Example[^]*--update[^]*--shared-addresses/);
    expect((await awardRows(site, ['Name,Email', `ADA EXAMPLE,${ada}`])).words).not.toContain('--update');
  });

  test('a new award under another name says whom it was taken for', async () => {
    const site = makeSite(badgeNamed('welder', 'Welder'));
    const { words } = await awardOne(site, ada, { badge: 'welder', flags: { name: 'Bo Example' } });
    expect(words).toMatch(/Bo Example.*earlier Ada Example\n.*--shared-addresses/);
  });
});

describe('--update', () => {
  const corrected = ['Name,Email,Date,Listed', `Ada Sample,${ada},2026-05-06,no`, `Bo Sample,${bo},,`];

  test('shows the differences, then applies them and adds the new rows', async () => {
    const site = makeSite(badge('validFor: 1 year'));
    const before = outputHashes(site, 'content');
    const rehearsal = await awardRows(site, corrected, { ...update, dryRun: true });
    expect(rehearsal.words).toMatch(
      /Ada Example → Ada Sample[^]*expires: 2027-05-04 → 2027-05-06[^]*Would add 1/,
    );
    expect(outputHashes(site, 'content')).toEqual(before);
    expect(site.files().filter((file) => file.includes('address-book'))).toEqual([]);

    await awardRows(site, corrected, update);
    expect(await awardsOf(site, ada)).toMatchObject([
      { id: 'ada', name: 'Ada Sample', issued: { day: '2026-05-06' }, listed: false },
    ]);
    expect(await awardsOf(site, bo)).toHaveLength(1);
    expect(await awardRows(site, corrected, update)).toMatchObject({ added: [], updated: [] });
  });

  test("an empty cell, today's date and a time of day change nothing", async () => {
    const site = makeSite(entry('name: Ada', 'listed: true', 'expires: 2026-05-20', 'narrative: Built it.'));
    const heading = 'Name,Email,Date,Listed,Expires,Narrative';
    for (const row of [`,${ada},,,,`, `Ada,${ada},2026-05-04 14:30,,2026-05-20,`])
      expect((await awardRows(site, [heading, row], update)).updated).toEqual([]);
    const { updated } = await awardRows(site, [heading, `,${ada},,,2026-05-21,`], update);
    expect(updated).toMatchObject([
      { differences: [{ key: 'expires', from: '2026-05-20', to: '2026-05-21' }] },
    ]);
  });

  test.each([
    ['a new row', ['Ada Sample,ada@example.org,', 'Bo Sample,bo@example.org,2020-01-01']],
    ['a correction', ['Ada Sample,ada@example.org,2020-01-01', 'Bo Sample,bo@example.org,']],
  ])('changes nothing where %s is refused', async (_, rows) => {
    const site = makeSite();
    const problems = await refused(site, () => awardRows(site, ['Name,Email,Expires', ...rows], update));
    expect(problems).toMatchObject([{ code: 'expires-before-issued' }]);
  });

  test('of several awards, takes only the one that a date names', async () => {
    const site = makeSite(
      list(`- { email: ${ada}, id: old, issued: 2025-05-04 }\n- { email: ${ada}, id: new }`),
    );
    const row = (date) => () => awardRows(site, ['Name,Email,Date', `Ada Sample,${ada},${date}`], update);
    for (const date of ['', '2024-01-01'])
      expect(await refused(site, row(date))).toMatchObject([{ code: 'several-awards' }]);
    expect((await row('2025-05-04')()).updated).toMatchObject([{ id: 'old' }]);
  });

  test("a person's second row does not move the award that their first row gave", async () => {
    const rows = ['Email,Date', `${ada},2026-05-04`, `${ada},2026-05-20`];
    const result = await awardRows(makeSite(), rows, update);
    expect([result.updated, reasons(result)]).toEqual([[], ['held', 'repeated']]);
  });

  test("leaves a revoked award alone, and corrects but does not add an archived badge's", async () => {
    const rows = ['Name,Email', `Ada Sample,${ada}`];
    expect(reasons(await awardRows(makeSite(entry('revoked: true')), rows, update))).toEqual(['revoked']);
    const site = makeSite(badge('archived: true'));
    const problems = await refused(site, () => awardRows(site, [...rows, `Bo Sample,${bo}`], update));
    expect(problems).toMatchObject([{ code: 'archived-badge' }]);
    expect((await awardRows(site, rows, update)).updated).toHaveLength(1);
  });

  test('one handle cannot go to both a corrected and a new award', async () => {
    const site = makeSite();
    const attempt = () => awardRows(site, ['Email,Handle', `${ada},kim`, `${bo},kim`], update);
    expect(await refused(site, attempt)).toMatchObject([{ code: 'shared-handle' }]);
  });

  test('the command corrects a published award, which keeps its URL', async () => {
    const site = await makeSite({ 'class.csv': corrected.join('\n') }).build();
    const { stdout } = await site.call(['award', 'first-robot', '--from', 'class.csv', '--update', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      updated: [
        {
          id: 'ada',
          email: ada,
          row: 2,
          differences: [{ key: 'name' }, { key: 'issued' }, { key: 'listed' }],
        },
      ],
      added: [{ email: bo }],
    });
    await site.build();
    expect(site.read('_site/awards/ada/index.html')).toContain('Ada Sample');
  });
});

describe('a renewal', () => {
  const held = (...more) =>
    makeSite(entry('name: Ada', 'language: fr', 'handle: ada', 'listed: true', 'result: Merit', ...more));
  async function renewal(site, flags) {
    await awardOne(site, ada, { renew: true, flags });
    return (await awardsOf(site, ada))[0];
  }

  test('keeps what belongs to the person, unless it is given anew', async () => {
    const kept = { name: 'Ada', language: 'fr', handle: 'ada', listed: true, result: undefined };
    expect(await renewal(held())).toMatchObject({ ...kept, issued: { day: '2026-06-01' } });
    const anew = { name: 'Ada Sample', language: 'de', listed: false, result: 'Distinction' };
    expect(await renewal(held(), anew)).toMatchObject(anew);
  });

  test('of a revoked award keeps the name but is not listed', async () => {
    expect(await renewal(held('revoked: true'))).toMatchObject({
      name: 'Ada',
      listed: false,
      handle: undefined,
    });
  });
});

describe('a flag that has no effect', () => {
  test('is named with the rows whose cells override it', async () => {
    const rows = [
      'Email,Date,Listed',
      `${bo},2026-05-02,no`,
      'cy@example.org,,',
      'di@example.org,2026-05-01,yes',
    ];
    const { unused, words } = await awardRows(makeSite(), rows, {
      flags: { issued: '2026-05-01', listed: true },
    });
    expect(unused).toEqual([
      { key: 'issued', reason: 'column', rows: [2] },
      { key: 'listed', reason: 'column', rows: [2] },
    ]);
    expect(words).toMatch(/--issued was not used for row 2.*empty those cells/);
  });

  test('is named where the person is skipped, unless their award has that value', async () => {
    const { words } = await awardOne(makeSite(), ada, { flags: { listed: true, result: 'Merit' } });
    expect(words).toMatch(/--update[^]*--result had no effect/);
    expect(words).not.toContain('--listed');
  });
});

test('the address book learns of those who are added and those who are skipped', async () => {
  const site = makeSite();
  const { added } = await awardRows(site, ['Email', ada, bo]);
  const book = site.read('.badgewright/address-book/addresses.tsv');
  expect(book).toContain(`ada\t${ada}`);
  expect(book).toContain(`${added[0].id}\t${bo}`);
});

test('a file that is run again after an erasure draws a warning', async () => {
  const site = makeSite({ 'content/awards/gone.yaml': '- { id: gone, erased: true }' });
  expect((await awardRows(site, ['Email', ada, bo], { dryRun: true })).words).toContain('Erased people');
});
