import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadPrivateKeys, readPrivateFile } from '../../../plugins/content/keys/index.ts';
import { readCatalog } from '../../../plugins/issuing/index.ts';
import { edit, erase, newKey, revoke, rotateKey } from '../../../plugins/library/issuing.ts';
import { addHook, filesAt, git } from '../../server/support/publishing.js';
import { openService } from '../support/service.js';
import {
  addressBook,
  awardJobs,
  awardTo,
  commitsIn,
  expectDeployable,
  namesIn,
  pushedNames,
  tricks,
} from './support.js';

test('all that waits goes into one commit with the ledger, and its message names nobody', async () => {
  const { service, world } = await openService({ ledger: true });
  const { queue, database } = service;
  const jobs = awardJobs(service);
  await queue.refresh();
  const ids = [jobs.add('bo'), jobs.add('cy', { id: 'for cy@example.org' })];
  expect(jobs.find(ids[0])).toBe('waiting');
  await Promise.all(['di', 'ed'].map((name) => queue.edit(awardTo(name))));

  expect(await namesIn(queue.workspace)).toEqual(['bo', 'cy', 'di', 'ed']);
  expect(jobs.confirmed).toEqual(['bo', 'cy']);
  expect(await pushedNames(world)).toEqual(['bo', 'cy', 'di', 'ed']);
  expect(commitsIn(world)).toBe(2);
  const message = git(world.remote, 'log', '-1', '--format=%B');
  expect(message).toContain(`Badgewright-Job: test ${ids[0]}`);
  expect(message.match(/^Badgewright-Job: /gm)).toHaveLength(4);
  expect(message).not.toMatch(/@|\bcy\b/);
  expect(database.all('SELECT input FROM jobs')).toEqual([{ input: null }, { input: null }]);
  expect(database.all('SELECT * FROM attempt_addresses')).toEqual([]);
  expect(addressBook(world)).toContain('di@example.org');
  expect(git(world.site, 'status', '--porcelain')).toBe('');
  await expectDeployable(world);

  // What readers get was loaded before the ledger was written, and must be what a fresh load gives.
  const [shown, fresh] = [await readCatalog(queue.workspace), await readCatalog(world.colleague().workspace)];
  expect({ ...shown, warnings: [] }).toEqual({ ...fresh, warnings: [] });
});

test('readers and edits share the catalog that was checked', async () => {
  const { queue } = (await openService()).service;
  await queue.edit(awardTo('bo'));
  expect(await queue.edit(readCatalog)).toBe(await readCatalog(queue.workspace));
});

test('an edit that throws or breaks the content leaves nothing, and spoils no other', async () => {
  const { service, world } = await openService({ ledger: true });
  const changes = [awardTo('bo'), tricks.throws, awardTo('cy'), tricks.breaks, awardTo('di')];
  const unknown = (workspace) => revoke(workspace, ['nobody']);
  const stray = async ({ root }) => writeFileSync(join(root, 'content/people.csv'), 'bo@example.org');
  const ends = await Promise.allSettled([...changes, unknown, stray].map((each) => service.queue.edit(each)));
  expect(ends.map(({ status, reason }) => reason?.problems?.[0].code ?? reason?.message ?? status)).toEqual([
    ...['fulfilled', 'Halfway', 'fulfilled', 'unknown-badge', 'fulfilled'],
    ...['unknown-award', 'unpublishable-file'],
  ]);
  expect(await pushedNames(world)).toEqual(['bo', 'cy', 'di']);
  expect(filesAt(world.remote).join()).not.toMatch(/README|broken|csv/);
  expect(addressBook(world)).not.toContain('thrown');
  expect(commitsIn(world)).toBe(2);
  await expectDeployable(world);
});

test('so does a job among others of its kind, and a known id is not done again', async () => {
  let hours = 0;
  const { service, world } = await openService({ now: () => new Date(Date.UTC(2026, 11, 1, hours)) });
  const jobs = awardJobs(service);
  const ends = await Promise.all(
    ['bo', 'throws', 'cy', 'breaks', 'di'].map((id) => jobs.end(jobs.add(id, { id }))),
  );
  expect(ends.map(({ problems }) => problems?.[0].code)).toEqual([
    undefined,
    'fault',
    undefined,
    'unknown-badge',
    undefined,
  ]);
  expect(await jobs.end(jobs.add('ed', { id: 'bo' }))).toEqual(ends[0]);
  expect(jobs.confirmed).toEqual(['bo', 'cy', 'di']);

  const twice = await Promise.all(
    ['fay', 'gil'].map((name) => service.queue.edit(awardTo(name), { id: 'one' })),
  );
  expect(twice[1]).toBe(twice[0]);
  expect(await pushedNames(world)).toEqual(['bo', 'cy', 'di', 'fay']);
  hours = 24;
  await service.queue.refresh();
  await service.queue.refresh();
  expect(jobs.find('bo')).toBeUndefined();
});

test('a signed site builds with the key that is made in the service, and a dropped change loses no key', async () => {
  const { service, world } = await openService({ ledger: true });
  const { queue } = service;
  await queue.edit((workspace) => newKey(workspace));
  await queue.edit(awardTo('bo'));
  const env = { BADGEWRIGHT_KEY: world.site.read('.badgewright/private.key') };
  await expectDeployable(world, env);

  addHook(world.remote, 'hooks/pre-receive', 'exit 1');
  const rotateTwice = async (workspace) => [await rotateKey(workspace), await rotateKey(workspace)];
  await expect(queue.edit(rotateTwice)).rejects.toMatchObject({ status: 503 });
  const { keys } = (await readCatalog(queue.workspace)).site;
  expect(keys).toHaveLength(1);
  expect(loadPrivateKeys(queue.workspace.root, keys, {}).size).toBe(1);
  expect(readPrivateFile(world.site.root)).toHaveLength(3);
});

test('a change that is dropped leaves the address book as it was, and is not finished by the next', async () => {
  const { service, world } = await openService();
  const { queue } = service;
  const [bo, cy] = await Promise.all(['bo', 'cy'].map((name) => queue.edit(awardTo(name))));
  const book = addressBook(world);
  addHook(world.remote, 'hooks/pre-receive', 'exit 1');
  const changes = [(own) => edit(own, [bo], { email: 'new@example.org' }), (own) => erase(own, bo)];
  for (const change of changes) await expect(queue.edit(change)).rejects.toMatchObject({ status: 503 });
  expect(addressBook(world)).toBe(book);

  world.remote.write({ 'hooks/pre-receive': null });
  await queue.edit((own) => erase(own, cy));
  expect(await pushedNames(world)).toEqual(['bo']);
  expect(addressBook(world).match(/\S+@\S+/g)).toEqual(['bo@example.org']);
  expect(existsSync(join(queue.workspace.root, '.badgewright/address-book'))).toBe(false);
});

test('a corrected email address reaches git only as a hash, also in a list that was written by hand', async () => {
  const { service, world } = await openService({ ledger: true });
  await service.queue.edit(awardTo('bo'));
  await service.queue.edit((own) => edit(own, ['ada'], { email: 'new@example.org' }));
  expect(git(world.remote, 'log', '-p')).not.toMatch(/(new|bo)@example/);
  await expectDeployable(world);
});
