/** Says that it is ready, then does the batches that the pool sends. An uncaught failure goes to the pool. */
import { on } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';

export type WorkerTask = keyof typeof tasks;

/** Each default export takes the data that all jobs share, and returns a function that does one. */
const tasks = {
  signing: () => import('./signing/signature.ts'),
  awards: () => import('./award-files.ts'),
};

const port = parentPort as MessagePort;
const { name, data } = workerData as { name: WorkerTask; data: never };
const run = (await tasks[name]()).default(data);

port.postMessage([]);
for await (const [batch] of on(port, 'message') as AsyncIterable<[never[]]>) {
  const results = [];
  for (const job of batch) results.push(await run(job));
  port.postMessage(results);
}
