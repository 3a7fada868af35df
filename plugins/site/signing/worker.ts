/** Signs the batches that the pool sends. A failure is left uncaught, which hands it to the pool. */
import type { KeyObject } from 'node:crypto';
import { parentPort, workerData } from 'node:worker_threads';
import { signBatch } from './signature.ts';

parentPort?.on('message', (batch: string[]) => {
  void signBatch(batch, workerData as KeyObject).then((signatures) => parentPort?.postMessage(signatures));
});
