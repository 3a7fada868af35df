/**
 * A remote may refuse a push for one job's sake, as when an application quotes something that looks like a password.
 * So the jobs of a refused push stand back for new work, and are tried in ever smaller groups.
 */
import type { Task } from './work.ts';

const keyOf = ({ kind, id }: Task): string => `${kind} ${id}`;

export class Suspects {
  /** In the order in which they are tried, each with how many pushes had arrived when it was first refused alone. */
  readonly #jobs = new Map<string, number | undefined>();
  #pushes = 0;
  #most = 1;

  /** How many have arrived. */
  get pushes(): number {
    return this.#pushes;
  }

  choose(waiting: Task[]): Task[] {
    const byKey = new Map(waiting.map((task) => [keyOf(task), task]));
    for (const key of this.#jobs.keys()) if (!byKey.has(key)) this.#jobs.delete(key);
    const fresh = waiting.filter((task) => !this.#jobs.has(keyOf(task)));
    const next = new Set([...this.#jobs.keys()].slice(0, this.#most));
    return fresh.length > 0 ? fresh : waiting.filter((task) => next.has(keyOf(task)));
  }

  notePush(): void {
    this.#pushes += 1;
    this.#most = Math.min(this.#most * 2, Number.MAX_SAFE_INTEGER);
  }

  /** Gives the job to blame: one that was refused alone, both before and after a push that arrived. */
  noteRefusal(tasks: Task[]): Task | undefined {
    const isAlone = tasks.length === 1;
    this.#most = Math.ceil(tasks.length / 2);
    for (const job of tasks.filter(({ answer }) => !answer)) {
      const since = this.#jobs.get(keyOf(job)) ?? (isAlone ? this.#pushes : undefined);
      this.#jobs.delete(keyOf(job));
      this.#jobs.set(keyOf(job), since);
      if (isAlone && since !== this.#pushes) return job;
    }
    return undefined;
  }
}
