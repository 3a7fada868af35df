import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { addAwards } from '../../plugins/issuing/add-awards.ts';
import { findEligible } from '../../plugins/issuing/eligibility/index.ts';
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
    site.root,
    sealed.map(([who, slug]) => ({ badge: slug, email: `${who}@example.org` })),
  );
  expect((await site.run(['eligible', 'two'])).stdout).toMatch(
    /Qualify \(1\):\n {2}ada@example.org\n1 sealed earner completed/,
  );
  const { added, unnamed } = JSON.parse(
    (await site.run(['eligible', 'two', '--roster', 'people.csv', '--award', '--json'])).stdout,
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
  expect(await site.run(['eligible', 'both'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--grades'),
  });
  expect(await site.run(['eligible', 'a'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('neither grade rules nor a pathway'),
  });
});

test("the guide's example awards once, and writes no grade or address", async () => {
  const site = copyExample('https://badges.example.org/');
  const eligible = async (...flags) =>
    (
      await site.run([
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
