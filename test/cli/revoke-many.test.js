import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { writeLedger } from '../../plugins/content/ledger/file.ts';
import { revoke, revokeFrom, suspend } from '../../plugins/issuing/awards/index.ts';
import { awardsOfRows } from '../../plugins/issuing/awards/select.ts';

import { makeSite, outputHashes } from '../support/site.js';

const IMPORT = 'content/awards/import.yaml';
const load = (site) => loadCatalog(site.root, { checkImages: false, frozen: true });
const standing = async (site, key = 'revoked') =>
  Object.fromEntries(
    (await load(site)).awards.flatMap(({ id, [key]: it }) => (it ? [[id, it.reason ?? true]] : [])),
  );

/** Ada has held the badge since May, and an import in June gave it to her again and to three others. */
async function afterImport() {
  const entries = ['ada2', 'bo', 'cy'].map(
    (id) => `  - {id: ${id}, email: ${id.replace('2', '')}@example.org}\n`,
  );
  const site = makeSite({
    [IMPORT]: `badge: first-robot\nissued: 2026-06-01\nawards:\n${entries.join('')}  - {id: di, email: di@example.org, revoked: Copied}\n`,
  });
  writeLedger(site.root, 'content', (await loadCatalog(site.root, { checkImages: false })).ledgerUpdate);
  return site;
}

describe('several ids', () => {
  test.each([
    ['revoke', 'revoked'],
    ['suspend', 'suspended'],
  ])('%s takes them all or none, and undoes it', async (verb, key) => {
    const [site, withdraw] = [await afterImport(), { revoke, suspend }[verb]];
    const [before, text] = [outputHashes(site, 'content'), site.read(IMPORT)];
    await expect(withdraw(site.workspace, ['ada', 'nobody'])).rejects.toThrow('No award has the id');
    expect(await withdraw(site.workspace, ['ada', 'bo'], { dryRun: true })).toHaveLength(2);
    expect(outputHashes(site, 'content')).toEqual(before);

    const { stdout } = await site.call([verb, 'ada', 'bo', 'BO', '--reason', 'Why', '--json']);
    expect(JSON.parse(stdout).awards).toMatchObject(
      ['ada', 'bo'].map((id) => ({ id, [key]: true, changed: true })),
    );
    expect(await standing(site, key)).toMatchObject({ ada: 'Why', bo: 'Why' });
    await withdraw(site.workspace, ['ada', 'bo'], { undo: true });
    expect(site.read(IMPORT)).toBe(text);
    await load(site);
  });

  test('one id answers with the keys of its award', async () => {
    const { stdout } = await (await afterImport()).call(['revoke', 'ada', '--reason', 'Why', '--json']);
    expect(JSON.parse(stdout)).toEqual({
      ok: true,
      id: 'ada',
      badge: 'first-robot',
      name: 'Ada Example',
      url: 'https://badges.example.org/club/awards/ada/',
      file: 'content/awards/spring.yaml',
      revoked: true,
      reason: 'Why',
      changed: true,
    });
  });

  test('a revocation stays where the badge has been awarded again for that day', async () => {
    const site = await afterImport();
    site.write({ [IMPORT]: `${site.read(IMPORT)}  - {id: di2, email: di@example.org}\n` });
    const before = outputHashes(site, 'content');
    await expect(revoke(site.workspace, ['di'], { undo: true })).rejects.toThrow('already has');
    expect(outputHashes(site, 'content')).toEqual(before);
  });
});

test('an award list is revoked whole, and undone without what was revoked for another reason', async () => {
  const site = await afterImport();
  const run = (options) => revokeFrom(site.workspace, `./${IMPORT}`, options);
  expect((await site.call(['revoke', '--from', IMPORT, '--reason', 'Wrong'])).stdout).toContain(
    'Revoked 3 awards',
  );
  await run({ reason: 'Wrong' });
  expect(await standing(site)).toEqual({ ada2: 'Wrong', bo: 'Wrong', cy: 'Wrong', di: 'Copied' });
  await expect(run({ undo: true })).rejects.toThrow('--reason "Wrong" (3 awards)');
  await run({ undo: true, reason: 'Wrong' });
  expect(await standing(site)).toEqual({ di: 'Copied' });
});

describe('a spreadsheet', () => {
  test('stops at a person with two awards, until a date says which', async () => {
    const site = await afterImport();
    site.write({ 'event.csv': 'Email\nada@example.org\nBo@Example.org\nzed@example.org\n' });
    const args = ['revoke', '--from', 'event.csv', '--badge', 'first-robot'];
    expect(await site.call(args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/has 2 awards.*ada2:.*ada:/s),
    });
    expect(await standing(site)).toEqual({ di: 'Copied' });
    expect((await site.call([...args, '--issued', '2026-06-01'])).stdout).toContain('row 4: zed@example.org');
    expect(await standing(site)).toEqual({ ada2: true, bo: true, di: 'Copied' });
  });

  test("leaves an award of another day than the row's, and never moves on to a person's other award", async () => {
    const site = await afterImport();
    await revoke(site.workspace, ['ada2']);
    const catalog = await load(site);
    const select = (...rows) => awardsOfRows(catalog, rows, 'event.csv', { badge: 'first-robot' });
    expect(() => select({ row: 2, email: 'ada@example.org' })).toThrow('has 2 awards');
    expect(
      select(
        { row: 2, email: 'bo@example.org', issued: '2026-07-01' },
        { row: 3, email: 'cy@example.org', issued: '2026-06-01' },
      ),
    ).toMatchObject({ awards: [{ id: 'cy' }], unmatched: [{ row: 2 }] });
  });

  test('with a status column is advised to take those who did not earn the badge', async () => {
    const site = await afterImport();
    site.write({ 'event.csv': 'Email,Attended\nbo@example.org,Yes\ncy@example.org,No\nada@example.org,\n' });
    const args = ['revoke', '--from', 'event.csv', '--badge', 'first-robot', '--issued', '2026-06-01'];
    const { stderr } = await site.call(args);
    const advised = [...stderr.matchAll(/--where "?([^"\s]+)/g)].flatMap(([, filter]) => ['--where', filter]);
    expect(await site.call([...args, ...advised])).toMatchObject({ status: 0 });
    expect(await standing(site)).toEqual({ ada2: true, cy: true, di: 'Copied' });
  });
});
