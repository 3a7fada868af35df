import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { makeSite } from '../support/site.js';
import { awardExport, awardRows, awardsOf, badgeNamed, reasons, refused } from './awarding.js';

const formerUrl = 'https://platform.example/api/v1/obi/v2/issuers/club/badge_classes/22222222-bbbb';
const club = (files) =>
  makeSite({
    ...badgeNamed('solderer', 'Solderer', 'validFor: 1 year'),
    ...badgeNamed('solderer.fr', 'Soudeur à l’étain'),
    ...badgeNamed('welder', 'Arc Welder', `archived: true\nrelated:\n  - ${formerUrl}`),
    ...files,
  });
const exported = (...rows) => ['Badge Name,Issued to Email,Name,Issued At,Expires At,State', ...rows];
const summary = async (site) =>
  (await loadCatalog(site.root)).awards
    .filter(({ id }) => id !== 'ada')
    .map(({ badge, name, issued, expires, revoked }) =>
      [badge.slug, name, issued.day, expires?.day ?? 'never', revoked ? 'revoked' : 'stands'].join(' '),
    )
    .sort();

const history = exported(
  'SOLDERER,bo@example.org,Bo,2022-05-04 09:41:00 -0500,2023-05-04,accepted',
  "soudeur à l'étain,bo@example.org,Bo,2023-05-04,,accepted",
  '22222222-BBBB,bo@example.org,Bo,2023-05-04,,accepted',
  'welder,cy@example.org,Cy,2023-05-04,,revoked',
  // Revoked and made again to correct the name.
  'Arc Welder,di@example.org,Di Smaple,2023-05-04,,revoked',
  `${formerUrl},di@example.org,Di Sample,2023-05-04,,accepted`,
);

test('each row gets its badge, dates and standing, once', async () => {
  const site = club();
  const { words } = await awardExport(site, history);
  expect(words).toContain('6 awards of 2 badges');
  expect(await summary(site)).toEqual([
    'solderer Bo 2022-05-04 2023-05-04 stands',
    'solderer Bo 2023-05-04 never stands',
    'welder Bo 2023-05-04 never stands',
    'welder Cy 2023-05-04 never revoked',
    'welder Di Sample 2023-05-04 never stands',
    'welder Di Smaple 2023-05-04 never revoked',
  ]);
  for (const options of [{}, { update: true }, { renew: true }]) {
    const again = await awardExport(site, history, options);
    expect([again.added, again.updated, again.skipped.filter(({ differences }) => differences)]).toEqual([
      [],
      [],
      [],
    ]);
  }
});

test('a row that was revoked since is reported, and applied with --update', async () => {
  const site = club();
  await awardExport(site, history);
  await site.build();
  const later = history
    .with(2, history[2].replace('accepted', 'revoked'))
    .with(1, history[1].replace('2023-05-04', '2023-06-04'));
  expect((await awardExport(site, later)).words).toMatch(/Row 3: .*\n +revoked: no → yes[^]*--update/);
  expect((await awardExport(site, later, { update: true })).updated).toHaveLength(2);
  await site.build();
  expect((await summary(site)).slice(0, 2)).toEqual([
    'solderer Bo 2022-05-04 2023-06-04 stands',
    'solderer Bo 2023-05-04 never revoked',
  ]);
  // The older export does not bring it back.
  const older = await awardExport(site, history.toSpliced(1, 1), { update: true });
  expect([older.added, older.updated, reasons(older)[0]]).toEqual([[], [], 'revoked']);
  const { added } = await awardExport(site, history, { renew: true });
  expect(added).toMatchObject([{ badge: 'solderer', name: 'Bo', issued: '2023-05-04' }]);
});

test('an empty expiry cell changes no published expiry, and rows without a date are added once', async () => {
  const site = club();
  await awardExport(site, exported('Solderer,bo@example.org,Bo,,2027-01-01,accepted'));
  const again = await awardExport(site, exported('Solderer,bo@example.org,Bo,,,accepted'), {
    update: true,
    now: new Date('2026-09-01'),
  });
  expect(reasons(again)).toEqual(['held']);
  expect(await awardsOf(site, 'bo@example.org')).toMatchObject([{ expires: { day: '2027-01-01' } }]);
});

test('each unknown or ambiguous badge is listed once', async () => {
  const site = club(badgeNamed('solderer-2', 'Solderer'));
  const rows = ['Baker', 'Baker', 'Solderer', 'solderer'].map(
    (name, n) => `${name},p${n}@example.org,Kim,2023-05-04,,accepted`,
  );
  expect(await refused(site, () => awardExport(site, exported(...rows)))).toMatchObject([
    {
      code: 'unknown-badge',
      message: expect.stringContaining('rows 2, 3'),
      remedy: expect.stringMatching(/import.*new.*--where/),
    },
    { code: 'ambiguous-badge', message: expect.stringContaining('row 4') },
  ]);
});

test("with a badge named, other badges' holders stop the file", async () => {
  const site = club();
  const rows = exported('Solderer,bo@example.org,Bo,2023-05-04,,accepted');
  const withOthers = [...rows, 'Arc Welder,cy@example.org,Cy,2023-05-04,,accepted'];
  const [problem] = await refused(site, () => awardRows(site, withOthers, { badge: 'solderer' }));
  expect(problem.remedy).toContain('--where');
  expect((await awardRows(site, rows, { badge: 'solderer' })).added).toHaveLength(1);
});

test('an export without an expiry column leaves that to the badge', async () => {
  const site = club();
  await awardExport(site, ['Badge Name,Email,Name,Issued At', 'Solderer,bo@example.org,Bo,2023-05-04']);
  expect(await summary(site)).toEqual(['solderer Bo 2023-05-04 2024-05-04 stands']);
});
