/** A round costs nearly the same for one change as for hundreds, so it lets a crowd arrive first. */
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const LOOK_MS = 10;
const LULL_IN_CROWD_MS = 150;
const LONGEST_MS = 4000;
const BUSY = 0.5;

/** Waits while requests keep this process busy, or a crowd's `arrivals` still grow, and nobody `isHurried`. */
export async function gather(arrivals: () => number, isHurried: () => boolean): Promise<void> {
  const start = performance.now();
  let [count, grewAt] = [arrivals(), -Infinity];
  while (!isHurried() && performance.now() - start < LONGEST_MS) {
    const before = performance.eventLoopUtilization();
    await sleep(LOOK_MS);
    if (arrivals() > count) [count, grewAt] = [arrivals(), performance.now()];
    const isBusy = performance.eventLoopUtilization(before).utilization >= BUSY;
    if (!isBusy && performance.now() - grewAt >= LULL_IN_CROWD_MS) return;
  }
}
