import { randomUUID } from 'node:crypto';
import { readdirSync, renameSync, utimesSync } from 'node:fs';
import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { acquireLock, withLock } from '../../plugins/storage/lock.ts';
import { command, makeFolder, makeSite } from '../support/site.js';
import { startNode } from '../support/watched.js';

const LOCKS = '.badgewright/locks/content';
const preload = ['--import', new URL('../faults/interfere.js', import.meta.url).href];
const onLinux = process.platform === 'linux';

/** Takes the lock, and keeps its only thread blocked until it is resumed. */
const holding = `
  import { readSync, writeSync } from 'node:fs';
  import { withLock } from '${new URL('../../dist/storage/lock.js', import.meta.url)}';
  const hold = () => { writeSync(1, 'holding'); readSync(0, Buffer.alloc(1)); };
  await withLock('.', hold, 'content', { onWait: console.error });`;
const contender = (site, env) => startNode(site, [...preload, '--input-type=module', '-e', holding], env);

async function holder(site, env) {
  const started = contender(site, env);
  await started.said(/holding/);
  return started;
}

async function idleNode(folder) {
  const started = startNode(folder, ['-e', 'console.log("up"); process.stdin.resume()']);
  await started.said(/up/);
  return started.child.pid;
}

async function leftBehind(site, env) {
  const { child, ended } = await holder(site, env);
  child.kill('SIGKILL');
  await ended;
  return site.files(LOCKS)[0];
}

const takeAtOnce = (site) => withLock(site.root, () => 'taken', 'content', { patienceMs: 0 });
const refusal = (text) => ({ problems: [{ code: 'locked', message: expect.stringContaining(text) }] });

async function expectTakenOver(site) {
  expect(await takeAtOnce(site)).toBe('taken');
  expect(readdirSync(site.path(LOCKS))).toEqual([]);
}

describe.each([
  ["with the operating system's locks", {}, '.os@'],
  ...(onLinux ? [['without them', { NO_OS_LOCKS: '1' }, '.pid@']] : []),
])('%s', (_, env, mark) => {
  test.each([
    ['another process', idleNode],
    ['the process that asks, as in a container', () => process.pid],
  ])('a lock is taken over when its process id now belongs to %s', async (_, pidIn) => {
    const site = makeFolder();
    const file = await leftBehind(site, env);
    expect(file).toContain(mark);
    const reused = file.replace(/^\d+/, await pidIn(site));
    renameSync(site.path(`${LOCKS}/${file}`), site.path(`${LOCKS}/${reused}`));
    await expectTakenOver(site);
  });

  test('a busy or stopped holder keeps the lock, however old it is', async () => {
    const site = makeFolder();
    const { child } = await holder(site, env);
    utimesSync(site.path(`${LOCKS}/${site.files(LOCKS)[0]}`), 0, 0);
    await expect(takeAtOnce(site)).rejects.toMatchObject(refusal(`process ${child.pid}`));
    if (process.platform !== 'win32') child.kill('SIGSTOP');
    await expect(takeAtOnce(site)).rejects.toMatchObject(refusal(`process ${child.pid}`));
  });

  test('of two that find the same stale lock, one waits', async () => {
    const site = makeFolder();
    await leftBehind(site, env);
    const first = contender(site, { ...env, PAUSE_AT: 'readdirSync .*locks' });
    await first.said(/paused/);
    const second = contender(site, env);
    await second.said(/Waiting/);
    expect(second.output()).not.toContain('holding');
    first.resume();
    second.resume();
    expect([(await first.ended).status, (await second.ended).status]).toEqual([0, 0]);
  });
});

test('a process whose file is cleared before it could lock it does not go on unseen', async () => {
  const site = makeFolder();
  const slow = contender(site, { PAUSE_AT: 'openSync .*locks' });
  await slow.said(/paused/);
  await expectTakenOver(site);
  slow.child.stdin.write('\n');
  await slow.said(/holding/);
  await expect(takeAtOnce(site)).rejects.toMatchObject(refusal(`process ${slow.child.pid}`));
});

test("another computer's lock counts while it is held, whatever its process id means here", async () => {
  const site = makeFolder();
  const { child, ended } = await holder(site);
  renameSync(site.path(`${LOCKS}/${site.files(LOCKS)[0]}`), site.path(`${LOCKS}/99999999-a.os@laptop`));
  await expect(takeAtOnce(site)).rejects.toMatchObject(refusal('process 99999999 on laptop'));
  child.kill('SIGKILL');
  await ended;
  await expectTakenOver(site);
});

test("another computer's lock that cannot be tested is left alone", async () => {
  const site = makeFolder({ [`${LOCKS}/99999999-a.pid@laptop`]: '' });
  await expect(takeAtOnce(site)).rejects.toMatchObject(refusal('on laptop'));
});

test('damaged and stray files hold nothing', async () => {
  const names = ['.DS_Store', '0-a', '-1', `${'9'.repeat(30)}-a`, 'folder/file', '1-a.os@laptop'];
  await expectTakenOver(makeFolder(Object.fromEntries(names.map((name) => [`${LOCKS}/${name}`, '\0{']))));
});

describe('a lock of version 0.1.0', () => {
  const leave = (site, pid) => site.write({ [`${LOCKS}/${pid}-${randomUUID()}`]: '' });

  test('holds while its process works in the site, but not across a reboot', async () => {
    const site = makeFolder();
    const pid = await idleNode(site);
    await expect(takeAtOnce(leave(site, pid))).rejects.toMatchObject(refusal(`process ${pid}`));
    utimesSync(site.path(`${LOCKS}/${site.files(LOCKS)[0]}`), 0, 0);
    await expectTakenOver(site);
  });

  test.runIf(onLinux)('is taken over when its process id belongs to something else', async () => {
    const site = makeFolder();
    for (const pid of [1, process.pid, await idleNode(makeFolder())]) leave(site, pid);
    await expectTakenOver(site);
  });
});

test('callers in one process take turns in order, also after one fails', async () => {
  const { root } = makeFolder();
  const steps = [];
  const turn = (index) => async () => {
    steps.push(index);
    await tick();
    steps.push(index);
    if (index === 1) throw new Error('Failed');
  };
  const onWait = vi.fn();
  await Promise.allSettled([0, 1, 2, 3].map((index) => withLock(root, turn(index), 'content', { onWait })));
  expect(steps).toEqual([0, 0, 1, 1, 2, 2, 3, 3]);
  expect(onWait).toHaveBeenCalledTimes(3);
});

test('releasing twice does not free the next holder’s lock', async () => {
  const site = makeFolder();
  const release = await acquireLock(site.root);
  release();
  await withLock(site.root, async () => {
    release();
    await contender(site).said(/Waiting/);
  });
});

test.each([['revoke', 'ada'], ['build']])(
  '%s says once that it waits, apart from its JSON',
  async (...args) => {
    const site = makeSite();
    const release = await acquireLock(site.root);
    const waiting = startNode(site, [command, ...args, '--json']);
    await waiting.said(/Waiting/);
    release();
    const { stdout, stderr } = await waiting.ended;
    expect(JSON.parse(stdout).ok).toBe(true);
    expect(stderr).toBe(
      `Note: Waiting for another Badgewright command (process ${process.pid}) to finish with this site.\n`,
    );
  },
);
