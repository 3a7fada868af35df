/** Shares signing among this thread and, where there is enough of it, one worker for each further core. */
import type { KeyObject } from 'node:crypto';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFolder } from '../../storage/index.ts';

interface Job {
  key: string;
  /** `{document, options}`, as text since that crosses threads fastest. */
  json: string;
}

const BATCH = 100;
/** A worker needs about as long to start as this many batches take to sign. */
const BATCHES_PER_WORKER = 5;

export async function signOnAllCores(
  jobs: Iterator<Job>,
  privateKey: KeyObject,
  onSigned: (key: string, signature: Uint8Array) => void,
): Promise<void> {
  const workers: Worker[] = [];
  const lanes: Promise<void>[] = [];
  let batches = 0;
  let failure: Error | undefined;

  function nextBatch(): Job[] {
    const batch: Job[] = [];
    while (batch.length < BATCH && !failure) {
      const next = jobs.next();
      if (next.done) break;
      batch.push(next.value);
    }
    batches += 1;
    if (
      batch.length === BATCH &&
      workers.length < Math.min(batches / BATCHES_PER_WORKER, availableParallelism() - 1)
    ) {
      startWorker();
    }
    return batch;
  }

  function startLane(sign: (batch: string[]) => Promise<Uint8Array[]>): void {
    async function work(): Promise<void> {
      // The lane is listed before it takes work, and that may start another.
      await Promise.resolve();
      for (let batch = nextBatch(); batch.length > 0; batch = nextBatch()) {
        const signatures = await sign(batch.map(({ json }) => json));
        signatures.forEach((signature, index) => onSigned(batch[index]?.key ?? '', signature));
      }
    }
    lanes.push(work().catch((error: unknown) => void (failure ??= error as Error)));
  }

  function startWorker(): void {
    // Always the compiled file: a worker cannot load TypeScript.
    const worker = new Worker(packageFolder('dist/site/signing/worker.js'), {
      workerData: privateKey,
      execArgv: [],
    });
    workers.push(worker);
    startLane(async (batch) => {
      worker.postMessage(batch);
      return ((await once(worker, 'message')) as [Uint8Array[]])[0];
    });
  }

  startLane(async (batch) => {
    const { signBatch } = await import('./signature.ts');
    return signBatch(batch, privateKey);
  });
  // An array's iterator also reaches the lanes that are added meanwhile.
  for (const lane of lanes) await lane;
  await Promise.all(workers.map((worker) => worker.terminate()));
  if (failure) throw failure;
}
