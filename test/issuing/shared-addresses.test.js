import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { isSamePerson } from '../../plugins/content/model/people.ts';
import { addAwards } from '../../plugins/issuing/awards/add.ts';
import { list, problemsOf } from '../content/load.js';
import { makeSite, workspaceAt } from '../support/site.js';
import { awardOne, awardRows, awardsOf, badgeNamed, now, reasons, refused } from './awarding.js';

const parent = 'parent@example.org';
const family = (...names) => ['Name,Email', ...names.map((name) => `${name},${parent}`)];
const shared = { sharedAddresses: true };
const namesOf = async (site) => (await awardsOf(site, parent)).map(({ name }) => name).sort();

async function siblings(files) {
  const site = makeSite(files);
  await awardRows(site, family('Ada Example', 'Bo Example'), { ...shared, flags: { issued: '2026-05-04' } });
  return site;
}

test('two children each hold the badge, and the same file adds nothing again', async () => {
  const site = await siblings();
  expect(await namesOf(site)).toEqual(['Ada Example', 'Bo Example']);
  expect(isSamePerson(...(await awardsOf(site, parent)))).toBe(false);
  for (const options of [shared, {}, { update: true }]) {
    const again = await awardRows(site, family('Bo Example', 'Ada Example'), options);
    expect([again.added, again.updated, reasons(again)]).toEqual([[], [], ['held', 'held']]);
  }
});

test('a sibling can come later, also where the first was awarded alone', async () => {
  const site = makeSite();
  await awardOne(site, parent, { flags: { name: 'Ada Example' } });
  await awardOne(site, parent, { ...shared, flags: { name: 'Bo Example' } });
  const { added } = await awardRows(site, family('ada example', 'Bo Example', 'Cy Example'), shared);
  expect(added).toMatchObject([{ name: 'Cy Example' }]);
  expect(await namesOf(site)).toEqual(['Ada Example', 'Bo Example', 'Cy Example']);
});

test('each is renewed alone, and only by name', async () => {
  const site = await siblings();
  await awardOne(site, parent, { renew: true, flags: { name: 'Bo Example' } });
  const [renewal, ...earlier] = await awardsOf(site, parent);
  expect(earlier.filter((award) => isSamePerson(award, renewal))).toMatchObject([{ name: 'Bo Example' }]);
  expect(earlier.filter(({ renewedBy }) => renewedBy)).toMatchObject([{ name: 'Bo Example' }]);
  for (const flags of [{}, { name: 'Bob Example' }]) {
    expect(await refused(site, () => awardOne(site, parent, { renew: true, flags }))).toMatchObject([
      { code: 'unclear-person', message: expect.stringMatching(/(?=.*Ada Example)(?=.*Bo Example)/) },
    ]);
  }
});

test('a child whose name was corrected is not added again from the old file', async () => {
  const site = makeSite();
  const rows = family('Ada Exmaple', 'Bo Example');
  const { file } = await awardRows(site, rows, shared);
  site.write({ [file]: site.read(file).replace('Exmaple', 'Example') });
  const again = await awardRows(site, rows, shared);
  expect(again.added).toEqual([]);
  expect(again.words).toContain('name: Ada Example → Ada Exmaple');
});

test('each child has a handle of their own, which goes to their awards alone', async () => {
  const site = await siblings(badgeNamed('welder', 'Welder'));
  const rows = ['Name,Email,Handle', `Ada Example,${parent},ada`, `Bo Example,${parent},bo`];
  const taken = () => awardRows(site, rows.with(2, `Bo Example,${parent},ada`), { badge: 'welder' });
  expect(await refused(site, taken)).toMatchObject([{ code: 'shared-handle', row: 3 }]);
  await awardRows(site, rows, { badge: 'welder' });
  const awards = await awardsOf(site, parent);
  expect(awards.map(({ name, handle }) => `${name} ${handle}`).sort()).toEqual([
    'Ada Example ada',
    'Ada Example ada',
    'Bo Example bo',
    'Bo Example bo',
  ]);
});

test.each([
  ['a row without a name', family('Ada Example', 'Bo Example', ''), undefined, shared],
  ['an award without a name', family('Ada Example', 'Bo Example'), family(''), shared],
  ['a sibling or a correction', family('Ada Example'), family('Ada Exmaple'), { ...shared, update: true }],
])('does not guess at %s', async (_, rows, earlier, options) => {
  const site = makeSite();
  if (earlier) await awardRows(site, earlier);
  const [problem] = await refused(site, () => awardRows(site, rows, options));
  expect(problem.code).toBe('unclear-person');
});

test('a claim on a shared address is never refused, and goes to the child that it names', async () => {
  const site = await siblings(badgeNamed('welder', 'Welder'));
  const claim = (name) =>
    addAwards(workspaceAt(site, now), [{ badge: 'welder', email: parent, name, code: 'k' }]);
  expect((await claim('Bo Example')).added).toHaveLength(1);
  expect(reasons(await claim(undefined))).toEqual(['held']);
  const { awards } = await loadCatalog(site.root, { ledger: false });
  expect(awards.filter((award) => isSamePerson(award, awards[0])).map(({ name }) => name)).toEqual([
    'Bo Example',
    'Bo Example',
  ]);
});

test('a hand-written list tells children apart as its error says', async () => {
  const entries = (more) => list(`- Ada Example <${parent}>\n- email: Bo Example <${parent}>\n  ${more}`);
  expect(await problemsOf(entries(''))).toMatchObject([
    { code: 'duplicate-award', remedy: expect.stringContaining('"person:"') },
  ]);
  const site = makeSite(entries('person: Bo'));
  expect(await namesOf(site)).toEqual(['Ada Example', 'Bo Example']);
  await awardOne(site, parent, { renew: true, flags: { name: 'Bo Example' } });
  expect((await awardsOf(site, parent))[0].person).toBe('Bo');
});

test('the command awards siblings, and the site builds with a page for each', async () => {
  const site = makeSite({ 'class.csv': family('Ada Example', 'Bo Example').join('\n') });
  const { stdout } = await site.call([
    'award',
    'first-robot',
    '--from',
    'class.csv',
    '--shared-addresses',
    '--json',
  ]);
  await site.build();
  const { added } = JSON.parse(stdout);
  expect(added).toHaveLength(2);
  for (const { id, name } of added) expect(site.read(`_site/awards/${id}/index.html`)).toContain(name);
});
