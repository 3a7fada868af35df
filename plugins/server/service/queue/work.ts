/** What waits to be pushed: recorded jobs, and edits whose callers wait. It gives each its answer. */
import { randomUUID } from 'node:crypto';
import { amendBook } from '../../../issuing/index.ts';
import { ContentError, UsageError, withLock, type Problem, type Workspace } from '../../../storage/index.ts';
import type { Ground } from '../service.ts';
import type { Batch, Item, Outcome } from './batch.ts';
import type { JobKind, JobOptions, Jobs, Verdict } from './contract.ts';
import { EDIT, parseVerdict, type Effects, type Ending, type JobKey, type Records } from './records.ts';
import { isDiskFault } from './trouble.ts';

export interface Task extends Item, JobKey {
  earner?: string | null;
  /** Whether its verdict is kept. */
  isKept: boolean;
  /** A batch had it, so it may have been pushed. */
  wasTried?: true;
  /** Only for an edit. */
  answer?: (outcome: Outcome) => void;
}

interface Kind {
  apply: Item['apply'];
  confirm: (verdict: string, input: string) => void;
}

export class Work {
  readonly #ground: Ground;
  readonly #records: Records;
  readonly #kinds = new Map<string, Kind>();
  readonly #edits = new Set<Task>();
  readonly #waiters = new Set<() => void>();

  constructor(ground: Ground, records: Records) {
    this.#ground = ground;
    this.#records = records;
    ground.stopping.addEventListener('abort', () => this.#tellWaiters());
  }

  define<Input, Result>(kind: JobKind<Input, Result>, wake: () => void): Jobs<Input, Result> {
    const { name, apply, onConfirmed } = kind;
    if (name === EDIT || this.#kinds.has(name))
      throw new Error(`There is a kind of job called ${name} already.`);
    const parse = (text: string): Input => (JSON.parse(text) as { input: Input }).input;
    this.#kinds.set(name, {
      async apply(workspace, inputs) {
        const verdicts = await apply(workspace, inputs.map(parse));
        if (verdicts.length !== inputs.length) throw new Error('A job has no verdict.');
        return verdicts.map((verdict) => JSON.stringify(verdict));
      },
      confirm(text, input) {
        const verdict = parseVerdict<Result>(text);
        if ('result' in verdict) onConfirmed?.(verdict.result, parse(input));
      },
    });
    const find = (id: string) => this.#records.find<Result>({ kind: name, id });
    return {
      find,
      add: (input, { id = randomUUID(), earner } = {}) => {
        this.#records.add({ kind: name, id }, JSON.stringify({ input }), earner);
        wake();
        return id;
      },
      wait: async (id, ms) => {
        const deadline = performance.now() + ms;
        for (;;) {
          const [found, left] = [find(id), deadline - performance.now()];
          if (found !== 'waiting' || left <= 0) return found;
          if (!this.#ground.stopping.aborted) await this.#nextEnding(left);
          if (this.#ground.stopping.aborted) return found;
        }
      },
    };
  }

  addEdit<T>(change: (workspace: Workspace) => Promise<T>, { id, earner }: JobOptions = {}): Promise<T> {
    return new Promise<Outcome>((resolve) => {
      const task: Task = {
        kind: EDIT,
        id: id ?? randomUUID(),
        earner,
        isKept: id !== undefined,
        input: '',
        async apply(workspace) {
          const verdict = { result: await change(workspace) };
          // A result that cannot be kept must fail here, before it is pushed.
          if (id !== undefined) JSON.stringify(verdict);
          return [verdict];
        },
        answer: (outcome) => {
          this.#edits.delete(task);
          resolve(outcome);
        },
      };
      if (!this.#answerFromRecord(task)) this.#edits.add(task);
    }).then((outcome) => {
      if ('error' in outcome) throw outcome.error;
      return (outcome.value as { result: T }).result;
    });
  }

  /** The edits that have no answer yet. */
  edits = (): Task[] => [...this.#edits];

  /** Jobs by kind, then edits. Of edits with one id only the first: the others wait for its outcome. */
  waiting(): Task[] {
    const rows = this.#records.waiting([...this.#kinds.keys()]);
    const jobs = [...this.#kinds].flatMap(([name, { apply }]) =>
      rows.filter(({ kind }) => kind === name).map((row) => ({ ...row, apply, isKept: true })),
    );
    const ids = new Set<string>();
    const isFirst = ({ id }: Task): boolean => !ids.has(id) && Boolean(ids.add(id));
    return [...jobs, ...this.edits().filter((task) => !this.#answerFromRecord(task) && isFirst(task))];
  }

  /** What is to be kept of a batch once it is pushed. An edit that threw is not kept, and may be tried again. */
  effectsOf(tasks: Task[], { outcomes, addresses }: Batch): Effects {
    const endings = tasks.flatMap((task): Ending[] => {
      const [{ kind, id, earner, isKept }, outcome] = [task, outcomes.get(task)];
      if (!outcome || !isKept) return [];
      if (kind === EDIT)
        return 'value' in outcome ? [{ kind, id, earner, verdict: JSON.stringify(outcome.value) }] : [];
      if ('value' in outcome) return [{ kind, id, earner, verdict: outcome.value as string }];
      const verdict: Verdict<never> = { problems: this.#problemsIn(kind, outcome.error) };
      return [{ kind, id, earner, verdict: JSON.stringify(verdict) }];
    });
    return { endings, addresses };
  }

  /** It may be called twice for one batch, as after a kill halfway. */
  async confirm({ endings, addresses }: Effects, batch?: string): Promise<void> {
    const { home, database, log } = this.#ground;
    if (addresses.length > 0) await withLock(home.root, () => amendBook(home.root, addresses));
    database.transaction(() => {
      for (const ending of endings) {
        const input = this.#records.end(ending);
        try {
          if (input !== undefined) this.#kinds.get(ending.kind)?.confirm(ending.verdict, input);
        } catch (error) {
          if (isDiskFault(error)) throw error;
          log.fault(`the end of a job of the kind ${ending.kind}`, error);
        }
      }
      if (batch) this.#records.dropAttempt(batch);
    });
    this.#tellWaiters();
  }

  /** Ends a job that the remote does not take. */
  refuse({ kind, id }: Task): Promise<void> {
    this.#ground.log.note(
      `A job of the kind ${kind} was dropped, since the remote refuses it and takes others.`,
    );
    const problem = {
      code: 'push-refused',
      file: '',
      message: 'The remote refused this.',
      remedy: 'The log has its reason.',
    };
    return this.confirm({
      endings: [{ kind, id, verdict: JSON.stringify({ problems: [problem] }) }],
      addresses: [],
    });
  }

  #answerFromRecord(task: Task): boolean {
    const value = task.isKept ? this.#records.find(task) : undefined;
    if (value) task.answer?.({ value });
    return value !== undefined;
  }

  #problemsIn(kind: string, error: unknown): Problem[] {
    if (error instanceof ContentError) return error.problems;
    if (error instanceof UsageError) return [{ code: 'usage', file: '', message: error.message, remedy: '' }];
    this.#ground.log.fault(`a job of the kind ${kind}`, error);
    return [
      { code: 'fault', file: '', message: 'The service failed at this.', remedy: 'Its log says where.' },
    ];
  }

  #nextEnding(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        this.#waiters.delete(end);
        resolve();
      };
      const timer = setTimeout(end, ms);
      this.#waiters.add(end);
    });
  }

  #tellWaiters(): void {
    for (const waiter of [...this.#waiters]) waiter();
  }
}
