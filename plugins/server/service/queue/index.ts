/** The queue's one worker: when it takes a round, and what it does when one fails. */
import { setTimeout as sleep } from 'node:timers/promises';
import { unavailable } from '../refusal.ts';
import type { Ground } from '../service.ts';
import type { Queue } from './contract.ts';
import { openListeners } from './listeners.ts';
import { openParts } from './open.ts';
import { runRound } from './round.ts';
import { troubleIn, type Trouble } from './trouble.ts';

const POLL_MS = 30_000;
const FIRST_RETRY_MS = 500;
/** Anyone can cause a `refresh`, by a wrong code, so those fetches keep a distance. */
const REFRESH_GAP_MS = 300;
const REFRESH_PATIENCE_MS = 10_000;

export async function openQueue(ground: Ground): Promise<Queue> {
  const { log } = ground;
  const parts = await openParts(ground);
  const { clone, mirror, records, work } = parts;
  const listeners = openListeners(clone, mirror, records, log);
  let trouble: Trouble | undefined;
  let [failures, lastRound, isStopped] = [0, 0, false];
  /** When the next round is due, the way to end the wait for it, and who waits for its fetch. */
  let [due, rouse, refreshers] = [0, (): void => undefined, [] as (() => void)[]];
  let running: Promise<void> | undefined;

  function wake(at = 0): void {
    due = Math.min(due, at);
    rouse();
  }

  function report(error: unknown): void {
    const found = troubleIn(error) ?? { code: 'fault', note: 'The fault is ours.' };
    if (found.code === 'fault') log.fault('a round of the queue', error);
    if (found.code !== trouble?.code) log.note(`Changes cannot be saved (${found.code}). ${found.note}`);
    trouble = found;
  }

  /** A damaged clone fails in many ways, some of which look like the remote's fault. */
  async function roundWithRepair(onFetched: () => void): Promise<void> {
    try {
      if (trouble) await clone.connect();
      await runRound(parts, onFetched);
    } catch (error) {
      const code = troubleIn(error)?.code ?? 'fault';
      const isLocal = code === 'git-failed' || code === 'fault';
      if (code === 'broken-content' || (!isLocal && code === trouble?.code)) throw error;
      const isNew = await clone.repair();
      if (isNew) log.note("The service's clone was damaged, and was made again.");
      // An edit without an id that may have been pushed must not be done again.
      if (!(isNew || isLocal) || records.attempts().length > 0) throw error;
      await runRound(parts, onFetched);
    }
  }

  async function takeRound(): Promise<void> {
    const waiting = refreshers;
    const onFetched = (): void => waiting.forEach((resolve) => resolve());
    [due, refreshers, lastRound] = [Infinity, [], performance.now()];
    try {
      await roundWithRepair(onFetched);
      if (trouble) log.note('Changes can be saved again.');
      [trouble, failures] = [undefined, 0];
      if (work.edits().length > 0) wake();
    } catch (error) {
      report(error);
      failures += 1;
      for (const edit of work.edits()) edit.answer?.({ error: unavailable() });
    }
    onFetched();
    wake(performance.now() + (trouble ? Math.min(POLL_MS, FIRST_RETRY_MS * 2 ** (failures - 1)) : POLL_MS));
  }

  async function run(): Promise<void> {
    await parts.fetching;
    let telling;
    while (!isStopped) {
      const left = due - performance.now();
      if (left > 0) {
        let timer;
        await new Promise<void>((resolve) => (timer = setTimeout((rouse = resolve), left)));
        clearTimeout(timer);
      } else {
        await takeRound();
        telling = listeners.tell();
      }
    }
    for (const edit of work.edits()) edit.answer?.({ error: unavailable() });
    for (const resolve of refreshers) resolve();
    await telling;
  }

  void parts.fetching.then((error) => error && report(error));
  return {
    workspace: mirror.workspace,
    async edit(change, options) {
      if (isStopped) throw unavailable();
      const answer = work.addEdit(change, options);
      if (work.edits().length > 0) wake();
      return answer;
    },
    define: (kind) => work.define(kind, wake),
    async refresh(gapMs = REFRESH_GAP_MS) {
      if (isStopped) return;
      const fetched = new Promise<void>((resolve) => refreshers.push(resolve));
      wake(lastRound + gapMs);
      await Promise.race([fetched, sleep(REFRESH_PATIENCE_MS, undefined, { ref: false })]);
    },
    onChange: listeners.add,
    trouble: () => trouble?.code,
    start() {
      running ??= run();
    },
    async stop() {
      isStopped = true;
      rouse();
      await running;
    },
  };
}
