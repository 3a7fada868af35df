import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { addHook, git } from '../../server/support/publishing.js';
import { awardsBy, endOf, linkFor, pushCodes, stateIn } from '../claims/support.js';
import { eventually, makeWorld, spawnService } from '../support/service.js';
import {
  addressBook,
  commitsIn,
  emailOf,
  expectDeployable,
  pushedNames,
  until,
  wrappedGit,
} from './support.js';

const KILL = 'kill -9 $PPID';
const MOST_MS = 240_000;

const award = (running, name) =>
  running.api(
    'POST',
    'awards',
    { badge: 'first-robot', email: emailOf(name), name },
    { 'idempotency-key': name },
  );

/** Codes are random, so a second batch of them would show, where a second award would be turned away. */
const makeCode = (running, key) =>
  running.api('POST', 'badges/first-robot/codes', { count: 1 }, { 'idempotency-key': key });

async function pushedCodeIds(world) {
  const { stdout } = await world.colleague().call(['codes', 'list', '--json']);
  return [...stdout.matchAll(/"id": ?"([^"]+)"/g)].map(([, id]) => id).sort();
}

const idsIn = (answers) => answers.map(({ body }) => body.codes[0].id).sort();

test(
  'killed at each step, a request that is repeated is in the remote once',
  { timeout: MOST_MS },
  async () => {
    const [world, wrapper] = [await makeWorld({ ledger: true }), wrappedGit()];
    const start = () => spawnService({ world, env: wrapper.env });
    const steps = [
      ['reset', `real; touch "$GIT_DIR/index.lock"; ${KILL}`],
      ['write-tree', KILL],
      ['checkout-index', `real; ${KILL}`],
      ['push', KILL],
      ['push', `real; ${KILL}`],
    ];
    const answers = [];
    let running = await start();
    for (const [index, step] of steps.entries()) {
      await running.api('GET', 'badges');
      wrapper.on(...step);
      await expect(makeCode(running, `key-${index}`), step.join()).rejects.toThrow('fetch failed');
      running = await start();
      answers.push(await makeCode(running, `key-${index}`));
      expect(await pushedCodeIds(world), step.join()).toEqual(idsIn(answers));
    }
    expect(commitsIn(world)).toBe(1 + steps.length);
    await expectDeployable(world);
  },
);

test.for(['wins', 'loses'])(
  'a claim is confirmed once where the push of a killed service %s',
  async (end) => {
    const [world, wrapper] = [await makeWorld({ ledger: true }), wrappedGit()];
    const [code] = await pushCodes(world);
    const first = await spawnService({ world, env: wrapper.env });
    const link = await linkFor(first, { code: code.code, email: 'bo@example.org', name: 'bo' });
    const [waiting, go, over] = ['waiting', 'go', 'over'].map(wrapper.path);
    addHook(world.remote, 'hooks/pre-receive', `[ -e ${waiting} ] || { touch ${waiting}; ${until(go)}; }`);
    wrapper.on('push', `real >/dev/null 2>&1; echo $? > ${over}.new; mv ${over}.new ${over}`);
    const confirming = first
      .visitor()
      .post(link)
      .catch(() => undefined);
    await eventually(() => expect(existsSync(waiting)).toBe(true));
    await first.kill();
    await confirming;

    // The new service has done the claim again by the time that the old push arrives.
    const release = `touch ${go}; ${until(over)}`;
    wrapper.on('push', end === 'wins' ? `${release}; real` : `real; ${release}`);
    const second = await spawnService({ world, env: wrapper.env });
    const ending = await endOf(second, link.replace(first.url, second.url));
    expect(wrapper.read('over').trim()).toBe(end === 'wins' ? '0' : '1');
    const awards = await awardsBy(second, code);
    expect(awards).toHaveLength(1);
    expect(stateIn(ending)).toBe('awarded');
    expect(addressBook(world)).toContain(`${awards[0].id}\tbo@example.org`);
    expect(git(world.remote, 'log', '--format=%B').match(/Badgewright-Job: claim/g)).toHaveLength(1);
  },
);

test('killed at random moments, it loses and repeats nothing', { timeout: MOST_MS }, async () => {
  const world = await makeWorld({ ledger: true });
  const [answers, moments] = [new Map(), []];
  async function ask(running, key) {
    answers.set(key, undefined);
    const answer = await makeCode(running, key);
    expect(answer.status).toBe(201);
    answers.set(key, answer);
  }
  const askAgain = (running) =>
    Promise.all([...answers].flatMap(([key, answer]) => (answer ? [] : ask(running, key))));

  for (let left = Number(process.env.KILLS ?? 3); left > 0; left--) {
    const running = await spawnService({ world });
    const client = async () => {
      for (;;) await ask(running, `key-${answers.size}`);
    };
    const clients = Promise.allSettled([askAgain(running), client(), client()]);
    moments.push(Math.round(Math.random() * 1500));
    await sleep(moments.at(-1));
    await running.kill();
    for (const { reason } of await clients) expect(reason?.name).not.toBe('AssertionError');
  }
  await askAgain(await spawnService({ world }));
  expect(await pushedCodeIds(world), `killed after ${moments.join()} ms`).toEqual(
    idsIn([...answers.values()]),
  );
  await expectDeployable(world);
});

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', '/mnt']).status === 0;

test.skipIf(!canMount)(
  'on a full disk it answers 503, reads on, and recovers',
  { timeout: MOST_MS },
  async () => {
    const [world, wrapper] = [await makeWorld({ ledger: true }), wrappedGit()];
    const mount = 'mkdir .badgewright && mount -t tmpfs -o size=8m tmpfs .badgewright && exec "$@"';
    const running = await spawnService({
      world,
      env: wrapper.env,
      through: ['unshare', '-rm', 'sh', '-c', mount, 'sh'],
    });
    // The mount shows only in the service's own view of the files.
    const filler = `/proc/${running.child.pid}/cwd/.badgewright/filler`;
    function fill(pagesLeft) {
      expect(() => writeFileSync(filler, Buffer.alloc(9 << 20))).toThrow('ENOSPC');
      truncateSync(filler, statSync(filler).size - pagesLeft * 4096);
    }
    const names = [];
    async function expectOnce(name) {
      rmSync(filler, { force: true });
      expect((await award(running, name)).status, name).toBe(201);
      names.push(name);
    }
    await expectOnce('first');

    // More room each time, so that it runs out at one step after another.
    const statuses = [];
    for (const pagesLeft of [0, 6, 12, 20, 200]) {
      fill(pagesLeft);
      const name = `left-${pagesLeft}`;
      const { status } = await award(running, name);
      statuses.push(status);
      expect((await pushedNames(world)).includes(name), name).toBe(status === 201);
      expect((await running.api('GET', 'awards/ada')).status).toBe(200);
      await expectOnce(name);
    }
    expect([...new Set(statuses)]).toEqual([503, 201]);

    wrapper.on('push', `real; cat /dev/zero > '${filler}' 2>/dev/null; true`);
    expect((await award(running, 'pushed')).status).toBe(201);
    await expectOnce('pushed');
    expect(await pushedNames(world)).toEqual(names.sort());
    expect(commitsIn(world)).toBe(1 + names.length);
    expect(running.log.join('')).toContain('(disk-full)');
    expect((await fetch(`${running.url}health`)).status).toBe(200);
    await expectDeployable(world);
  },
);
