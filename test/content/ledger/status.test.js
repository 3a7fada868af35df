import { beforeAll, expect, test } from 'vitest';
import { eraseInLedger, forgetInLedger } from '../../../plugins/content/ledger/changes.ts';
import { assignIndexes } from '../../../plugins/content/ledger/status-indexes.ts';
import { statusEntry, statusLists } from '../../../plugins/site/documents/status-lists.ts';
import { decodeStatusList, readStatusBit } from '../../../plugins/formats/status-list.ts';
import { makeSite } from '../../support/site.js';
import { ledgerFile, published, record } from './published.js';

const keys = {};
beforeAll(async () => {
  const site = makeSite();
  await site.call(['keys', 'new']);
  keys['content/keys.yaml'] = site.read('content/keys.yaml');
});

const assign = (ids, retired = []) => assignIndexes({ byAward: new Map(), retired }, ids).byAward;
const ADA = 73455;
const listOf = (id, more = '') =>
  `- {id: ${id}, email: ${id}@example.org, badge: first-robot, issued: 2026-05-04${more}}\n`;

/** Its hash starts at the same index. */
const twin = 'b15192';

function isRevoked(catalog, index) {
  const { document } = statusLists(catalog).find(({ path }) => path === 'status/revocation-1.json');
  return readStatusBit(decodeStatusList(document.credentialSubject.encodedList), index);
}

test('an index starts from a hash of the id, and a collision is settled whatever the order', () => {
  expect([...assign(['ada']).values(), ...assign([twin]).values()]).toEqual([[ADA], [ADA]]);
  expect(assign([twin, 'ada'])).toEqual(assign(['ada', twin]));
  expect(assign([twin, 'ada']).get(twin)).toEqual([ADA + 1]);
});

test('a half-full list gives way to a second file', async () => {
  const { before } = await published(keys);
  const retired = Array.from({ length: 65_536 }, (_, index) => index);
  const catalog = { ...before, statusIndexes: { retired, byAward: assign(['ada'], retired) } };
  expect(statusEntry(catalog, 'ada').id).toBe(`${before.site.url}status/revocation-2.json#${ADA}`);
  expect(statusLists(catalog).map(({ path }) => path)).toContain('status/suspension-2.json');
});

test('a site without a key records no index, and one that has signed cannot drop its keys', async () => {
  const site = await published();
  expect(site.read(ledgerFile)).not.toContain('status=');
  await expect(record(site.write(keys), { frozen: true })).rejects.toThrow('frozen');
  await record(site);
  expect(site.read(ledgerFile)).toContain(` status=${ADA} `);
  await expect(record(site.write({ 'content/keys.yaml': null }))).rejects.toThrow('would stop verifying');
});

test.each([
  ['erased', eraseInLedger, '- {id: ada, erased: true}\n'],
  ['erased by hand', () => {}, '- {id: ada, erased: true}\n'],
  ['forgotten', forgetInLedger, ''],
])('the bit of an award that was %s stays set, and is not given out again', async (_, change, stub) => {
  const site = await published(keys);
  change(site.workspace, ['ada']);
  await record(site.write({ 'content/awards/spring.yaml': stub + listOf(twin) }));
  const catalog = await record(site, { frozen: true });
  expect(catalog.statusIndexes.byAward.get(twin)).toEqual([ADA + 1]);
  expect([isRevoked(catalog, ADA), isRevoked(catalog, ADA + 1)]).toEqual([true, false]);
});

test('awards that took one index on two branches part, and a dispute over the old bit stops the build', async () => {
  const [site, branch] = [
    await published(keys),
    await published({ ...keys, 'content/awards/spring.yaml': listOf(twin) }),
  ];
  const union = site.read(ledgerFile) + branch.read(ledgerFile);
  const merged = await record(site.write({ [ledgerFile]: union, 'content/awards/other.yaml': listOf(twin) }));
  expect(Object.fromEntries(merged.statusIndexes.byAward)).toEqual({
    ada: [ADA + 1, ADA],
    [twin]: [ADA + 2, ADA],
  });
  // A later merge brings the old lines back.
  const again = await record(site.write({ [ledgerFile]: union + site.read(ledgerFile) }), { frozen: true });
  expect(again.statusIndexes).toEqual(merged.statusIndexes);
  await record(site);

  site.write({ 'content/awards/other.yaml': listOf(twin, ', revoked: true') });
  await expect(record(site)).rejects.toThrow(`status index ${ADA} to ada (in force) and ${twin} (revoked)`);
  const settled = await record(site.edit(ledgerFile, `${ADA + 2},${ADA}`, `${ADA + 2},`));
  expect([0, 1, 2].map((step) => isRevoked(settled, ADA + step))).toEqual([false, false, true]);
});
