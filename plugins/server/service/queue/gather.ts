/** A round costs nearly the same for one change as for hundreds, so it lets a crowd arrive first. */
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

const [FIRST_LOOK_MS, LATER_LOOK_MS, LONGEST_MS] = [5, 40, 2000];
const BUSY = 0.5;

/** Waits while requests keep this process busy. */
export async function gather(): Promise<void> {
  const deadline = performance.now() + LONGEST_MS;
  for (let look = FIRST_LOOK_MS; performance.now() < deadline; look = LATER_LOOK_MS) {
    const before = performance.eventLoopUtilization();
    await sleep(look);
    if (performance.eventLoopUtilization(before).utilization < BUSY) return;
  }
}
