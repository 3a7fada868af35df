/** Verifies strangers' input, one job at a time, in a thread that its owner can stop. */
import { on } from 'node:events';
import { parentPort, type MessagePort } from 'node:worker_threads';
import { withSiteIacas } from '../summary.ts';
import { FetchRefused, verify, type Report, type VerifyOptions } from './index.ts';

export interface Job {
  input: string | Uint8Array;
  options: Pick<VerifyOptions, 'email' | 'now' | 'trust' | 'challenge' | 'domain' | 'skip' | 'mdoc'> & {
    /** Ask no server at all, not even for a host's address. */
    offline?: boolean;
  };
  /** The only place that may have a private address. */
  siteUrl: string;
  iacas: string[];
}

export interface Done {
  report: Report;
  /** What lies behind an `input.interrupted`. */
  fault?: unknown;
}

const refuse = (): Promise<Response> => Promise.reject(new FetchRefused());

async function run({ input, options, siteUrl, iacas }: Job): Promise<Done> {
  let fault: unknown;
  const onError = (error: unknown): void => void (fault = error);
  const fetch = options.offline ? refuse : undefined;
  const report = await withSiteIacas(
    // Left to its default, `allowHosts` would let in the host that the input names.
    (trust) => verify(input, { ...options, trust, onError, fetch, allowHosts: [], allowSites: [siteUrl] }),
    options.trust,
    () => iacas,
  );
  return { report, fault };
}

const port = parentPort as MessagePort;
for await (const [job] of on(port, 'message') as AsyncIterable<[Job]>) port.postMessage(await run(job));
