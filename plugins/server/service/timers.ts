/** Chores that repeat, and waits that have an end. */
import type { Ground } from './ground.ts';

/** Until the service stops. What `chore` throws is logged under `name`. */
export function every({ log, stopping }: Ground, ms: number, name: string, chore: () => unknown): void {
  const timer = setInterval(() => {
    try {
      chore();
    } catch (error) {
      log.fault(name, error);
    }
  }, ms);
  stopping.addEventListener('abort', () => clearInterval(timer));
}

/** Undefined once the time is up. The work itself goes on. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, undefined);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}
