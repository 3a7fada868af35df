/** The verifier for what strangers send: off the service's thread, within limits, and kept out of private networks. */
import { findingOf, type Finding } from '../../../verify/finding.ts';
import type { Report } from '../../../verify/index.ts';
import type { Job } from '../../../verify/node/worker.ts';
import { Refusal } from '../refusal.ts';
import { perService, type Service } from '../service.ts';
import { threads } from './threads.ts';

export const poolLimits = {
  /** From a thread's taking the job. */
  deadlineSeconds: 30,
  atOnce: 2,
  /** A room's wallets, but only a few of the largest files. */
  waiting: 200,
  waitingBytes: 50_000_000,
  waitingSeconds: 30,
  heapMegabytes: 256,
};

export type Options = Job['options'] & { deadlineSeconds?: number };

/**
 * As the library's `verify`. `now` is the service's, mDocs may lead to `content/trust/`, and no private address is
 * opened but the site's own. A check that is stopped is undetermined. It rejects only with a 503, when too much waits.
 */
export type Verifier = (input: string | Uint8Array | object, options?: Options) => Promise<Report>;

const busy = (): Refusal => new Refusal(503, 'verifier-busy', 5);

/** A few at a time, in the order of their coming. */
function line(limits: typeof poolLimits): { enter: (bytes: number) => Promise<void>; leave: () => void } {
  const waiting = new Set<{ bytes: number; admit: () => void }>();
  let free = limits.atOnce;
  return {
    async enter(bytes) {
      if (free > 0) {
        free--;
        return;
      }
      const held = [...waiting].reduce((sum, other) => sum + other.bytes, bytes);
      if (waiting.size >= limits.waiting || held > limits.waitingBytes) throw busy();
      return new Promise((resolve, reject) => {
        const place = {
          bytes,
          admit() {
            clearTimeout(timer);
            resolve();
          },
        };
        const timer = setTimeout(() => {
          waiting.delete(place);
          reject(busy());
        }, limits.waitingSeconds * 1000);
        waiting.add(place);
      });
    },
    leave() {
      const [next] = waiting;
      if (next) waiting.delete(next);
      else free++;
      next?.admit();
    },
  };
}

async function unfinished(finding: Finding): Promise<Report> {
  const { wordReport } = await import('../../../verify/messages/index.ts');
  return wordReport({
    verdict: 'undetermined',
    recipient: 'not-checked',
    checks: [{ id: 'input', status: 'undetermined', ...finding }],
    warnings: [],
    badge: {},
    issuer: {},
  });
}

export function createPool({ home, log, standing, stopping }: Service, limits = poolLimits): Verifier {
  const [run, { enter, leave }] = [threads(stopping, limits.heapMegabytes), line(limits)];

  const verify: Verifier = async (given, { deadlineSeconds = limits.deadlineSeconds, ...options } = {}) => {
    const input = typeof given === 'string' || given instanceof Uint8Array ? given : JSON.stringify(given);
    await enter(input.length);
    try {
      if (stopping.aborted) throw busy();
      const { site, iacas } = (await standing()).catalog;
      const job = {
        input,
        options: { ...options, now: options.now ?? home.now() },
        siteUrl: site.url,
        iacas,
      };
      const done = await run(job, deadlineSeconds * 1000);
      if (done?.fault) log.fault('a verification', done.fault);
      return done?.report ?? (await unfinished(findingOf('input.out-of-time', { limit: deadlineSeconds })));
    } finally {
      leave();
    }
  };

  return (input, options) =>
    verify(input, options).catch((error: unknown) => {
      if (error instanceof Refusal) throw error;
      log.fault('a verification', error);
      return unfinished(findingOf('input.interrupted'));
    });
}

/** `await verifierOf(service)(input, { challenge, domain })`. The API and the wallets share it. */
export const verifierOf = perService(createPool);
