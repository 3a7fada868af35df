import { chmodSync, existsSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimAll } from '../../../plugins/library/issuing.ts';
import { addHook, git, pushAll } from '../../server/support/publishing.js';
import { awardsBy, confirm, linkFor, pushCodes } from '../claims/support.js';
import { eventually, makeWorld, openService } from '../support/service.js';
import {
  awardJobs,
  awardTo,
  commitsIn,
  namesIn,
  pushedNames,
  takeDown,
  tricks,
  until,
  wrappedGit,
} from './support.js';

const unavailable = { status: 503, code: 'unavailable' };

async function pushAward(world, name) {
  const clone = world.colleague();
  await awardTo(name)(clone.workspace);
  pushAll(clone);
}

test('a single-use code that a colleague spends during the push gives one award', async () => {
  const wrapper = wrappedGit();
  const running = await openService({ env: wrapper.env, ledger: true });
  const [code] = await pushCodes(running);
  const link = await linkFor(running, { code: code.code, email: 'bo@example.org', name: 'bo' });
  const colleague = running.colleague();
  await claimAll(colleague.workspace, [{ code: code.code, email: 'cy@example.org', name: 'cy' }]);
  wrapper.on('push', `touch "$at/pushing"; ${until(wrapper.path('go'))}; real`);
  const ending = confirm(running, link);
  await eventually(() => expect(existsSync(wrapper.path('pushing'))).toBe(true));
  expect(await namesIn(running.service.queue.workspace)).toEqual([]);
  pushAll(colleague);
  wrapper.write({ go: '' });

  expect((await ending).text).toMatch(/used/i);
  expect((await awardsBy(running, code)).map(({ name }) => name)).toEqual(['cy']);
  expect((await running.colleague().call(['check'])).status).toBe(0);
});

test('a race that is lost again and again ends with 503', async () => {
  const { service, world } = await openService();
  let runs = 0;
  async function overtaken(workspace) {
    pushAll(world.colleague().write({ 'README.md': `Version ${++runs}` }));
    await awardTo('bo')(workspace);
  }
  await expect(service.queue.edit(overtaken)).rejects.toMatchObject(unavailable);
  expect(runs).toBe(6);
  expect(await pushedNames(world)).toEqual([]);
});

test('a push whose answer is lost is confirmed, and not done again', async () => {
  const wrapper = wrappedGit();
  const { service, world } = await openService({ env: wrapper.env });
  const { queue } = service;
  const lost = 'real; echo "fatal: the remote end hung up unexpectedly" >&2; false';
  wrapper.on('push', lost);
  expect(await queue.edit(awardTo('bo'))).toMatch(/^\w+$/);

  // Now the remote cannot be asked either, so the outcome is unknown until the retry.
  wrapper.on('push', `echo false > "$at/ls-remote"; ${lost}`);
  await expect(queue.edit(awardTo('cy'), { id: 'cy' })).rejects.toMatchObject(unavailable);
  expect(await queue.edit(awardTo('again'), { id: 'cy' })).toMatch(/^\w+$/);
  expect(await pushedNames(world)).toEqual(['bo', 'cy']);
  expect(commitsIn(world)).toBe(3);
});

test.for([
  ['remote-unreachable', takeDown],
  [
    'push-refused',
    ({ remote }) => {
      addHook(remote, 'hooks/update', 'echo "Protected branch" >&2; exit 1');
      return () => remote.write({ 'hooks/update': null });
    },
  ],
  [
    'broken-content',
    async (world) => {
      await tricks.breaks(world.colleague());
      pushAll(world.colleague());
      return () => pushAll(world.colleague().write({ 'content/awards/broken.yaml': null }));
    },
  ],
])('with %s, reads go on, edits get 503, and jobs wait, also over a restart', async ([code, spoil]) => {
  const first = await openService();
  const { world } = first;
  await first.service.queue.edit(awardTo('bo'));
  const mend = await spoil(world);
  const id = awardJobs(first.service).add('cy');
  await expect(first.service.queue.edit(awardTo('di'))).rejects.toMatchObject(unavailable);
  expect(await (await fetch(`${first.url}health`)).json()).toEqual({ status: code });
  expect(first.log.join('\n')).toContain(`Changes cannot be saved (${code})`);
  await first.close();

  const { service } = await openService({ world });
  const jobs = awardJobs(service);
  await service.queue.refresh();
  await eventually(() => expect(service.queue.trouble()).toBe(code));
  expect(await namesIn(service.queue.workspace)).toEqual(['bo']);
  expect(await jobs.wait(id, 10)).toBe('waiting');
  mend();
  expect(await jobs.end(id)).toHaveProperty('result');
  expect(await pushedNames(world)).toEqual(['bo', 'cy']);
  await eventually(() => expect(service.queue.trouble()).toBeUndefined());
});

test('after a refused push, only a push that arrives makes it healthy', async () => {
  const { service, world, url, log } = await openService();
  const health = async () => (await (await fetch(`${url}health`)).json()).status;
  addHook(world.remote, 'hooks/update', 'exit 1');
  await expect(service.queue.edit(awardTo('bo'))).rejects.toMatchObject(unavailable);
  // Requests must be let through again, or nothing would ever be pushed.
  await eventually(() => expect(service.queue.trouble()).toBeUndefined());
  expect(await health()).toBe('push-refused');
  expect(log).not.toContain('Changes can be saved again.');
  world.remote.write({ 'hooks/update': null });
  await service.queue.edit(awardTo('bo'));
  expect(await health()).toBe('ok');
  expect(log).toContain('Changes can be saved again.');
});

test('a job that the remote refuses for its content holds up no other, and ends', async () => {
  const { service, world } = await openService();
  addHook(world.remote, 'hooks/update', '! git grep -q secret "$3"');
  const jobs = awardJobs(service);
  const [secret, ...others] = ['secret', 'bo', 'cy'].map((name) => jobs.add(name));
  for (const id of others) expect(await jobs.end(id)).toHaveProperty('result');
  expect(await jobs.end(secret)).toMatchObject({ problems: [{ code: 'push-refused' }] });
  expect(await pushedNames(world)).toEqual(['bo', 'cy']);
});

test('refreshes share a fetch, and listeners hear at least once, also of what came while it was stopped', async () => {
  const [world, wrapper] = [await makeWorld(), wrappedGit()];
  const first = await openService({ world, env: wrapper.env });
  const { queue } = first.service;
  const heard = [];
  const listen = ({ before, after, files }) =>
    heard.push([before.awards.length, after.awards.length, files.length]);
  queue.onChange(listen);
  await queue.refresh();
  await pushAward(world, 'bo');
  const asked = wrapper.calls('ls-remote');
  await Promise.all(Array.from({ length: 50 }, queue.refresh));
  expect(await namesIn(queue.workspace)).toEqual(['bo']);
  expect(wrapper.calls('ls-remote')).toBe(asked + 1);
  await eventually(() => expect(heard).toEqual([[1, 2, 1]]));

  queue.onChange(() => Promise.reject(new Error('Not now')));
  await queue.edit(awardTo('cy'));
  await first.close();
  await pushAward(world, 'di');
  heard.length = 0;
  // Held back, since listeners are added before the start.
  wrapper.on(
    'ls-remote',
    `echo '${until(wrapper.path('go')).replaceAll("'", '"')}; git "$@"' > "$at/ls-remote"; real`,
  );
  (await openService({ world, env: wrapper.env })).service.queue.onChange(listen);
  wrapper.write({ go: '' });
  await eventually(() => expect(heard).toEqual([[2, 4, 2]]));
});

test('a damaged clone and stale locks are mended, while it runs and at the start', async () => {
  const first = await openService();
  const { world } = first;
  const own = (path) => world.site.path(`.badgewright/service/${path}`);
  const locks = ['git/index.lock', 'git/HEAD.lock', 'git/refs/service/remote.lock'];
  const lock = () => locks.forEach((path) => world.site.write({ [`.badgewright/service/${path}`]: '' }));
  function emptyObjects() {
    for (const entry of readdirSync(own('git/objects'), { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      chmodSync(join(entry.parentPath, entry.name), 0o600);
      truncateSync(join(entry.parentPath, entry.name));
    }
  }
  const remove = (path) => () => rmSync(own(path), { recursive: true });
  world.site.write({ '.badgewright/private.key': 'kept', 'content/draft.txt': 'kept' });
  const names = [];
  for (const damage of [lock, emptyObjects, remove('git/HEAD'), remove('git'), remove('work')]) {
    await first.service.queue.refresh();
    await first.service.queue.edit(() => Promise.resolve());
    damage();
    names.push(`n${names.length}`);
    await first.service.queue.edit(awardTo(names.at(-1)));
  }
  await first.close();
  lock();
  emptyObjects();
  await (await openService({ world })).service.queue.edit(awardTo('z'));
  expect(await pushedNames(world)).toEqual([...names, 'z']);
  expect(['.badgewright/private.key', 'content/draft.txt'].map(world.site.read)).toEqual(['kept', 'kept']);
  expect(git(world.site, 'rev-list', '--count', 'HEAD')).toBe('1');
});
