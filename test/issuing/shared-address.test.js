/** Two children on a parent's email address. */
import { expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { isSamePerson } from '../../plugins/content/model/people.ts';
import { addressFinder, rememberAddresses } from '../../plugins/issuing/address-book.ts';
import { edit } from '../../plugins/issuing/awards/edit.ts';
import { erase } from '../../plugins/issuing/awards/erase.ts';
import { seal } from '../../plugins/issuing/awards/seal.ts';
import { awardsOfRows } from '../../plugins/issuing/awards/select.ts';
import { makeSite } from '../support/site.js';

const parent = 'parent@example.org';
const family = () =>
  makeSite({
    'content/awards/spring.yaml': `badge: first-robot
issued: 2026-05-04
awards:
  - { id: kim, email: ${parent}, name: Kim Example }
  - { id: lou, email: ${parent}, name: Lou Example, person: second }
  - { id: lou2, email: ${parent}, name: Lou Example, person: second, issued: 2026-06-01 }
  - { id: max, email: parent@exmple.org, name: Max Example }
`,
  });
const load = (site) => loadCatalog(site.root, { checkImages: false });
const byId = async (site) => Object.fromEntries((await load(site)).awards.map((award) => [award.id, award]));
const noOutput = async () => undefined;

test('the email address picks neither, unless all are meant', async () => {
  const site = family();
  const listing = /Lou Example: lou2 .*lou .*Kim Example: kim .*--all/s;
  await expect(edit(site.workspace, [parent], { name: 'Kym' })).rejects.toThrow(listing);
  await expect(erase(site.workspace, parent, noOutput)).rejects.toThrow(listing);
  await edit(site.workspace, [parent], { email: 'new@example.org' }, { all: true });
  const { kim, lou, lou2 } = await byId(site);
  expect([isSamePerson(lou, lou2), isSamePerson(lou, kim)]).toEqual([true, false]);
  expect((await erase(site.workspace, 'new@example.org', noOutput, { all: true })).erased).toEqual([
    'kim',
    'lou',
    'lou2',
  ]);
});

test('one is corrected alone, and leaves or joins the email address as a person of their own', async () => {
  const site = family();
  await edit(site.workspace, ['kim'], { name: 'Kym Example' });
  await expect(edit(site.workspace, ['max'], { email: parent })).rejects.toThrow('--shared-addresses');
  await edit(site.workspace, ['max'], { email: parent }, { sharedAddresses: true });
  await edit(site.workspace, ['lou', 'lou2'], { email: 'lou@example.org' });
  const { kim, lou, max } = await byId(site);
  expect([kim.name, lou.name, lou.person]).toEqual(['Kym Example', 'Lou Example', undefined]);
  expect([max.earner === kim.earner, isSamePerson(max, kim)]).toEqual([true, false]);
});

test("erasing one leaves the other's award and address book entry, and does not name them", async () => {
  const site = family();
  expect(await erase(site.workspace, 'kim', noOutput)).toMatchObject({ otherAwards: [], mentions: [] });

  const sealed = family();
  await seal(sealed.workspace);
  rememberAddresses(
    sealed.root,
    {},
    ['kim', 'lou'].map((id) => ({ id, email: parent })),
  );
  expect(await erase(sealed.workspace, 'lou', noOutput)).toMatchObject({
    erased: ['lou'],
    otherAwards: ['lou2'],
  });
  const { kim } = await byId(sealed);
  expect(addressFinder(sealed.root, (await load(sealed)).site)(kim)).toBe(parent);
});

test("a spreadsheet's row is for the child whom it names", async () => {
  const catalog = await load(family());
  const select = (name) =>
    awardsOfRows(catalog, [{ row: 2, email: parent, name }], 'a.csv', { badge: 'first-robot' });
  expect(select('kim example').awards).toMatchObject([{ id: 'kim' }]);
  expect(() => select(undefined)).toThrow('Several people share');
});
