/** Says that it is ready, then does the batches that the pool sends. An uncaught failure goes to the pool. */
import { on } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';

const port = parentPort as MessagePort;
const { module, data } = workerData as { module: string; data: unknown };
const task = (await import(new URL(module, import.meta.url).href)) as {
  default: (data: unknown) => (job: unknown) => unknown;
};
const run = task.default(data);

port.postMessage([]);
for await (const [batch] of on(port, 'message') as AsyncIterable<[unknown[]]>) {
  const results = [];
  for (const job of batch) results.push(await run(job));
  port.postMessage(results);
}
