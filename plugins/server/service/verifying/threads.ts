/** The verifier's worker threads: started when needed, kept for a while, and stopped at a deadline. */
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFolder } from '../../../storage/index.ts';
import type { Done, Job } from '../../../verify/node/worker.ts';
import { within } from '../timers.ts';

const IDLE_MS = 60_000;

/** Undefined at the deadline. It rejects if the thread dies, as it does beyond its memory. */
type Run = (job: Job, deadlineMs: number) => Promise<Done | undefined>;

export function threads(stopping: AbortSignal, heapMegabytes: number): Run {
  const all = new Set<Worker>();
  const idle = new Map<Worker, NodeJS.Timeout>();

  function wake(worker: Worker): Worker {
    clearTimeout(idle.get(worker));
    idle.delete(worker);
    return worker;
  }

  async function stop(worker: Worker): Promise<void> {
    all.delete(wake(worker));
    await worker.terminate();
  }

  function start(): Worker {
    // Always the compiled file: a worker cannot load TypeScript.
    const worker = new Worker(packageFolder('dist/verify/node/worker.js'), {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    });
    all.add(worker);
    // Between jobs nobody else listens, and an error would end the service.
    return worker.on('error', () => void stop(worker));
  }

  stopping.addEventListener('abort', () => all.forEach((worker) => void stop(worker)));

  return async (job, deadlineMs) => {
    const [rested] = idle.keys();
    const worker = rested ? wake(rested) : start();
    const answers = on(worker, 'message', { close: ['exit'] }) as AsyncIterator<[Done], undefined>;
    let done: Done | undefined;
    try {
      worker.postMessage(job);
      const answer = await within(deadlineMs, answers.next());
      if (answer?.done) throw new Error('The thread ended before its work was done.');
      return (done = answer?.value[0]);
    } finally {
      void answers.return?.();
      if (done) idle.set(worker, setTimeout(() => void stop(worker), IDLE_MS).unref());
      else await stop(worker);
    }
  };
}
