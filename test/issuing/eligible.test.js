import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { addAwards } from '../../plugins/issuing/awards/add.ts';
import { readGradebook } from '../../plugins/issuing/eligibility/gradebook.ts';
import { findEligible, requestsFor } from '../../plugins/issuing/eligibility/eligible.ts';
import { readIdRoster } from '../../plugins/issuing/eligibility/roster.ts';
import { copyExample, makeSite, repository } from '../support/site.js';

const badge = (name, rules = '') => `---\nname: ${name}\ndescription: An example.\n${rules}\n---\nEarn it.\n`;
const award = (who, slug, more = '') =>
  `- { email: ${who}@example.org, badge: ${slug}, issued: ${more.startsWith('2') ? more : `2026-01-05, ${more}`} }\n`;

const pathwaySite = (awards) =>
  makeSite({
    'content/awards/spring.yaml': awards.join(''),
    'content/badges/a.md': badge('A'),
    'content/badges/b.md': badge('B'),
    'content/badges/two.md': badge('Two', 'require: { any: 2, of: [a, b, first-robot] }'),
    'content/badges/exam.md': badge('Exam', 'requirements: [{ item: Exam, type: points, gte: 80 }]'),
    'content/badges/both.md': badge(
      'Both',
      'require: [a, b]\nrequirements: [{ item: Exam, type: points, gte: 80 }]',
    ),
  });

test('a pathway counts each badge once, and only while it is valid', async () => {
  const seconds = {
    valid: '',
    revoked: 'revoked: true',
    suspended: 'suspended: true',
    expired: 'expires: 2026-02-01',
    early: '2026-09-01',
  };
  const site = pathwaySite([
    ...Object.entries(seconds).flatMap(([who, more]) => [award(who, 'a'), award(who, 'b', more)]),
    award('twice', 'a'),
    award('twice', 'a', '2026-02-01'),
    award('holder', 'a'),
    award('holder', 'two'),
    award('former', 'a'),
    award('former', 'b'),
    award('former', 'two', 'revoked: true'),
  ]);
  const catalog = await loadCatalog(site.root);
  const { people } = findEligible(
    catalog,
    catalog.badges.find(({ slug }) => slug === 'two'),
    { now: new Date('2026-06-01') },
  );
  expect(Object.fromEntries(people.map(({ email, status }) => [email.split('@')[0], status]))).toEqual({
    valid: 'qualifies',
    revoked: 'lacks',
    suspended: 'lacks',
    expired: 'lacks',
    early: 'lacks',
    twice: 'lacks',
    holder: 'holds',
    former: 'had',
  });
});

test('sealed earners are counted until a roster names them', async () => {
  const site = pathwaySite([award('ada', 'a')]).write({ 'people.csv': 'Email\nBo@example.org\n' });
  const sealed = ['ada b', 'bo a', 'bo b', 'cy a'].map((pair) => pair.split(' '));
  await addAwards(
    site.workspace,
    sealed.map(([who, slug]) => ({ badge: slug, email: `${who}@example.org` })),
  );
  expect((await site.call(['eligible', 'two'])).stdout).toMatch(
    /Qualify \(1\):\n {2}ada@example.org\n1 sealed earner completed/,
  );
  const { added, unnamed } = JSON.parse(
    (await site.call(['eligible', 'two', '--roster', 'people.csv', '--award', '--json'])).stdout,
  );
  expect([added.map(({ email }) => email), unnamed]).toEqual([['bo@example.org', 'ada@example.org'], 0]);
});

test('a badge with both kinds of rule needs both, and one with neither is an error', async () => {
  const site = pathwaySite(['ada', 'bo', 'di'].flatMap((who) => [award(who, 'a'), award(who, 'b')]));
  const input = 'Email,Exam\nada@example.org,90\nbo@example.org,70\ncy@example.org,90\n';
  const { people } = JSON.parse(
    (await site.run(['eligible', 'both', '--grades', '-', '--json'], { input })).stdout,
  );
  expect(people.map(({ shortfalls }) => shortfalls.map(({ code }) => code).join())).toEqual([
    '',
    'not-met',
    'pathway',
    'not-in-gradebook',
  ]);
  expect(await site.call(['eligible', 'both'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--grades'),
  });
  expect(await site.call(['eligible', 'a'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('neither grade rules nor a pathway'),
  });
});

test("the guide's example awards once, and writes no grade or address", async () => {
  const site = copyExample('https://badges.example.org/');
  const eligible = async (...flags) =>
    (
      await site.call([
        'eligible',
        'workshop-safety',
        '--grades',
        join(repository, 'docs/example-gradebook.csv'),
        ...flags,
      ])
    ).stdout;
  const before = site.files('content');
  const report = await eligible();
  expect(report).toContain('Qualify (2)');
  expect(readFileSync(join(repository, 'docs/grades-and-pathways.md'), 'utf8')).toContain(report);
  expect(await eligible('--award', '--dry-run')).toContain('Would add 2 awards');
  expect(site.files('content')).toEqual(before);

  const { file } = JSON.parse(await eligible('--award', '--listed', '--issued', '4 May 2026', '--json'));
  expect(site.read(file)).toMatch(/issued: '?2026-05-04/);
  expect(site.read(file)).toContain('listed: true');
  expect(site.read(file)).not.toMatch(/@|92%|80[.,]5|Written test/);
  expect(await eligible('--award')).toMatch(/Already hold it \(2\)[^]*Added 0 awards/);
  expect(site.files('content')).toHaveLength(before.length + 1);
});

/** What the command does, without starting it. */
async function judge(site, slug, { grades, roster: list, ...options } = {}) {
  const catalog = await loadCatalog(site.root);
  const badge = catalog.badges.find((each) => each.slug === slug);
  const roster = list && (await readIdRoster(Buffer.from(list), 'roster', grades ? {} : options));
  const graded =
    grades &&
    (await readGradebook(Buffer.from(grades), 'grades', badge.requirements, { ...options, roster }));
  const evidence = {
    ...options,
    graded,
    roster: roster?.people,
    onlyListed: 'where' in options,
    now: new Date(),
  };
  const eligibility = findEligible(catalog, badge, evidence);
  return {
    statuses: eligibility.people.map(({ name, email, status }) => `${name ?? email} ${status}`),
    unnamed: eligibility.unnamed,
    award: async () =>
      (await addAwards(site.workspace, requestsFor(badge, eligibility, options), options)).added,
  };
}
const statuses = async (...args) => (await judge(...args)).statuses;
const stop = (promise) => promise.catch((error) => error.problems[0]);

test.each([
  ['Availability', 'Yes', 'No'],
  ['Suspended', '', 'Yes'],
  ['gesperrt', '', 'Ja'],
  ['Enrollment Status', 'Enrolled', 'Dropped'],
  ['Role', 'Student', 'Student (Withdrawn)'],
  ['Estado', 'Activo', 'Baja'],
  ['Withdrawal date', '', '2026-05-04'],
])('%s stops only where a student who left would qualify', async (heading, active, left) => {
  const site = pathwaySite([award('di', 'a')]);
  const file = (grade) =>
    `Name,Email,${heading},Exam\nAda,ada@example.org,${active},90\nBo,bo@example.org,${left},${grade}`;
  const grades = file(90);
  expect(await statuses(site, 'exam', { grades: file(50) })).toEqual(['Ada qualifies', 'Bo lacks']);
  const { code, message, remedy } = await stop(judge(site, 'exam', { grades }));
  expect([code, message]).toEqual(['status-column', expect.stringMatching(/course: Bo\./)]);
  const where = [/--where "(.*)"/.exec(remedy)[1]];
  expect(await statuses(site, 'exam', { grades, where })).toEqual(['Ada qualifies']);
  expect(await statuses(site, 'exam', { grades, allRows: true })).toEqual(['Ada qualifies', 'Bo qualifies']);
});

test("the roster's columns stop and choose too", async () => {
  const site = pathwaySite(['ada', 'bo'].flatMap((who) => [award(who, 'a'), award(who, 'b')]));
  const roster = 'Student ID,Email,Status\n1,ada@example.org,Active\n2,bo@example.org,Inactive';
  for (const [slug, grades] of [['both', 'Student ID,Exam\n1,90\n2,90'], ['two']]) {
    expect(await stop(judge(site, slug, { grades, roster }))).toMatchObject({
      file: 'roster',
      code: 'status-column',
    });
    expect(await statuses(site, slug, { grades, roster, where: ['Status=Active'] })).toEqual([
      'ada@example.org qualifies',
    ]);
  }
});

test('two children on one email address are judged and awarded each alone', async () => {
  const site = pathwaySite([award('di', 'a')]);
  const file = (grade) =>
    `Name,Parent email,Exam\nBo Example,home@example.org,${grade}\nAda Example,home@example.org,90`;
  const unasked = await judge(site, 'exam', { grades: file(50) });
  expect(unasked.statuses).toEqual(['Bo Example lacks', 'Ada Example qualifies']);
  expect(await stop(unasked.award())).toMatchObject({ code: 'different-names' });

  const run = async (grade) =>
    (await judge(site, 'exam', { grades: file(grade), sharedAddresses: true })).award();
  expect(await run(50)).toMatchObject([{ name: 'Ada Example' }]);
  expect(await statuses(site, 'exam', { grades: file(85) })).toEqual([
    'Bo Example qualifies',
    'Ada Example holds',
  ]);
  expect(await run(85)).toMatchObject([{ name: 'Bo Example' }]);
  expect(await run(85)).toEqual([]);

  const roster = 'Student ID,Email\n1,twins@example.org\n2,twins@example.org';
  expect(await statuses(site, 'exam', { grades: 'Student ID,Exam\n1,50\n2,90', roster })).toEqual([
    'twins@example.org lacks',
    'twins@example.org lacks',
  ]);
});

test("one child's award is no step on the other's pathway", async () => {
  const site = pathwaySite([
    award('old', 'a', 'name: Cy Sample'),
    award('old', 'b', 'name: Di Sample'),
    award('wed', 'a', 'name: Eve Sample'),
    award('wed', 'b', 'name: Eve Example'),
  ]);
  const give = (badge, name) =>
    addAwards(site.workspace, [{ badge, name, email: 'home@example.org' }], { sharedAddresses: true });
  await give('a', 'Ada Example');
  await give('b', 'Bo Example');
  const before = await judge(site, 'two');
  expect(before.statuses).toEqual([
    expect.stringMatching(/Sample lacks/),
    expect.stringMatching(/Eve .* qualifies/),
  ]);
  expect(before.unnamed).toBe(0);

  await give('a', 'Bo Example');
  expect((await judge(site, 'two')).unnamed).toBe(1);
  const options = { roster: 'Email\nhome@example.org', where: ['Email'] };
  const after = await judge(site, 'two', options);
  expect(after.statuses.toSorted()).toEqual(['Ada Example lacks', 'Bo Example qualifies']);
  await after.award();
  expect((await statuses(site, 'two', options)).toSorted()).toEqual([
    'Ada Example lacks',
    'Bo Example holds',
  ]);
});

test('says when awards will have no name, and advises no award after an erasure', async () => {
  const site = pathwaySite(['- { id: abcdefgh23456789, erased: true }\n']);
  const input = 'Email,Exam\nada@example.org,90\n';
  const { stdout, stderr } = await site.run(['eligible', 'exam', '--grades', '-'], { input });
  expect(stderr).toContain('1 award will have no name');
  expect(stdout).toContain('Erased people cannot be recognised');
  expect(stdout).not.toContain('--award');
});
