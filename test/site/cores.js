/**
 * Preloaded into a build, which then sees `CORES` cores. The main thread leaves all jobs but its first to the worker,
 * and says on standard error when one has ended.
 */
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import timers from 'node:timers/promises';

let workerEnded;
os.availableParallelism = () => Number(process.env.CORES);
process.on('worker', (worker) => {
  workerEnded = new Promise((resolve) => worker.on('exit', resolve)).then(() =>
    console.error('worker ended'),
  );
});
timers.setImmediate = async () => {
  await new Promise((resolve) => setImmediate(resolve));
  await workerEnded;
};
syncBuiltinESMExports();
