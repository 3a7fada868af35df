/** Shares jobs among this thread and, where there are enough of them, one worker for each further core. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { ContentError, packageFolder } from '../storage/index.ts';
import type { WorkerTask } from './worker.ts';

interface Task<Job, Result> {
  /** Does a job on this thread. */
  run: (job: Job) => Result | Promise<Result>;
  onDone: (job: Job, result: Result) => void;
  /** Without it, no worker is started. */
  worker?: {
    name: WorkerTask;
    data: () => unknown;
    /** A worker pays for its start only with this many jobs waiting for it. */
    minimumJobs: number;
  };
}

const BATCH = 100;
/** Each holds its own copy of the modules, and with more of them the disk is the limit. */
const MOST_WORKERS = 7;

/** `jobs` is read little by little. Even after a failure, no thread is still at work once this settles. */
export async function runOnAllCores<Job, Result>(
  jobs: Iterator<Job>,
  task: Task<Job, Result>,
): Promise<void> {
  const { name, data, minimumJobs = 1 } = task.worker ?? {};
  const mostWorkers = Math.min(availableParallelism() - 1, MOST_WORKERS);
  const waiting: Job[] = [];
  const workers: Promise<void>[] = [];
  let failure: Error | undefined;

  /** Reads ahead only to learn whether one more worker would pay. */
  function take(count: number): Job[] {
    const canStart = () => data !== undefined && workers.length < mostWorkers;
    const enoughToStart = () => minimumJobs * (workers.length + 1);
    while (!failure && waiting.length < (canStart() ? enoughToStart() : count)) {
      const next = jobs.next();
      if (next.done) break;
      waiting.push(next.value);
      if (canStart() && waiting.length === enoughToStart()) workers.push(useWorker(data?.()).catch(fail));
    }
    return failure ? [] : waiting.splice(0, count);
  }

  function fail(error: Error | ContentError): void {
    // An error from another thread has lost its class.
    failure ??= 'problems' in error ? new ContentError(error.problems) : error;
  }

  async function useWorker(shared: unknown): Promise<void> {
    // Always the compiled file: a worker cannot load TypeScript.
    const options = { workerData: { name, data: shared }, execArgv: [] };
    const worker = new Worker(packageFolder('dist/site/worker.js'), options);
    try {
      await once(worker, 'message');
      for (let batch = take(BATCH); batch.length > 0; batch = take(BATCH)) {
        worker.postMessage(batch);
        const [results] = (await once(worker, 'message')) as [Result[]];
        for (const [index, job] of batch.entries()) task.onDone(job, results[index] as Result);
      }
    } finally {
      await worker.terminate();
    }
  }

  async function useThisThread(): Promise<void> {
    for (let [job] = take(1); job !== undefined; [job] = take(1)) {
      task.onDone(job, await task.run(job));
      // Lets the workers' answers in.
      if (workers.length > 0) await setImmediate();
    }
  }

  await useThisThread().catch(fail);
  await Promise.all(workers);
  if (failure) throw failure;
}
