/** The queue's one worker: when it takes a round, and what it does when one fails. */
import { unavailable } from '../refusal.ts';
import type { Ground } from '../service.ts';
import { within } from '../timers.ts';
import type { Queue } from './contract.ts';
import { gather } from './gather.ts';
import { openListeners } from './listeners.ts';
import { openParts } from './open.ts';
import { runRound } from './round.ts';
import { troubleIn, type Trouble } from './trouble.ts';

const POLL_MS = 30_000;
const FIRST_RETRY_MS = 500;
/** Anyone can cause a `refresh`, by a wrong code, so beyond a first few those fetches keep a distance. */
const [REFRESH_GAP_MS, REFRESH_BURST] = [250, 40];
/** How long a `refresh` waits for the remote, and `stop` for the listeners. */
const PATIENCE_MS = 10_000;

export async function openQueue(ground: Ground): Promise<Queue> {
  const { log } = ground;
  const parts = await openParts(ground);
  const { clone, mirror, records, suspects, work } = parts;
  const listeners = openListeners(clone, mirror, records, log);
  let trouble: Trouble | undefined;
  /** The last push that the remote turned away, and how many had arrived before it. */
  let refused: { code: string; pushes: number } | undefined;
  let [failures, refreshAt, isStopped] = [0, -Infinity, false];
  /** When the next round is due, the way to end the wait for it, and who waits for its fetch. */
  let [due, rouse, refreshers] = [0, (): void => undefined, [] as ((isCurrent: boolean) => void)[]];
  let running: Promise<void> | undefined;

  const refusal = (): string | undefined => (refused?.pushes === suspects.pushes ? refused.code : undefined);

  let wakings = 0;

  function wake(at = 0): void {
    wakings += 1;
    due = Math.min(due, at);
    rouse();
  }

  function report(error: unknown, hasFetched = false): void {
    const found = troubleIn(error) ?? { code: 'fault', note: 'The fault is ours.' };
    if (found.code === 'fault') log.fault('a round of the queue', error);
    if (found.code !== trouble?.code) log.note(`Changes cannot be saved (${found.code}). ${found.note}`);
    trouble = found;
    // A key that may only read passes the fetch.
    if (hasFetched && ['push-refused', 'remote-login'].includes(found.code))
      refused = { code: found.code, pushes: suspects.pushes };
  }

  /** A damaged clone fails in many ways, some of which look like the remote's fault. */
  async function roundWithRepair(onFetched: (isCurrent: boolean) => void): Promise<boolean> {
    try {
      if (trouble) await clone.connect();
      return await runRound(parts, onFetched);
    } catch (error) {
      const code = troubleIn(error)?.code ?? 'fault';
      const isLocal = code === 'git-failed' || code === 'fault';
      if (code === 'broken-content' || code === 'disk-full' || (!isLocal && code === trouble?.code))
        throw error;
      const isNew = await clone.repair();
      if (isNew) log.note("The service's clone was damaged, and was made again.");
      // An edit without an id that may have been pushed must not be done again.
      if (!(isNew || isLocal) || records.attempts().length > 0) throw error;
      return runRound(parts, onFetched);
    }
  }

  async function takeRound(): Promise<void> {
    const [waiting, early] = [refreshers, new Set(work.edits())];
    let hasFetched = false;
    function onFetched(isCurrent: boolean): void {
      hasFetched = true;
      for (const resolve of waiting) resolve(isCurrent);
    }
    [due, refreshers] = [Infinity, []];
    try {
      const hasMore = await roundWithRepair(onFetched);
      if (!refusal()) {
        if (trouble ?? refused) log.note('Changes can be saved again.');
        refused = undefined;
      }
      [trouble, failures] = [undefined, 0];
      if (hasMore) wake();
    } catch (error) {
      report(error, hasFetched);
      failures += 1;
      // One that came meanwhile has its own round, since the trouble may be over.
      for (const edit of work.edits())
        if (edit.wasTried ?? early.has(edit)) edit.answer?.({ error: unavailable() });
    }
    onFetched(false);
    if (work.edits().length > 0) wake();
    wake(performance.now() + (trouble ? Math.min(POLL_MS, FIRST_RETRY_MS * 2 ** (failures - 1)) : POLL_MS));
  }

  async function run(): Promise<void> {
    await parts.fetching;
    let telling = Promise.resolve();
    while (!isStopped) {
      const left = due - performance.now();
      if (left > 0) {
        let timer;
        await new Promise<void>((resolve) => (timer = setTimeout((rouse = resolve), left)));
        clearTimeout(timer);
      } else {
        // Whoever waits for a fetch has a page to show.
        await gather(
          () => wakings,
          () => isStopped || refreshers.length > 0,
        );
        await takeRound();
        telling = listeners.tell();
      }
    }
    for (const edit of work.edits()) edit.answer?.({ error: unavailable() });
    for (const resolve of refreshers) resolve(false);
    await within(PATIENCE_MS, telling);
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
    async refresh(gapMs) {
      if (isStopped) return false;
      const now = performance.now();
      if (gapMs !== undefined) wake(now + gapMs);
      else if (refreshers.length === 0)
        wake((refreshAt = Math.max(refreshAt, now - REFRESH_BURST * REFRESH_GAP_MS) + REFRESH_GAP_MS));
      return (
        (await within(PATIENCE_MS, new Promise<boolean>((resolve) => refreshers.push(resolve)))) ?? false
      );
    },
    onChange: listeners.add,
    trouble: () => trouble?.code,
    health: () => trouble?.code ?? refusal(),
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
