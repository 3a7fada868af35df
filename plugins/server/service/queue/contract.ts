/** The one way that the service writes to git. A change that loses a race is done again on the new content, never rebased. */
import type { Catalog } from '../../../content/model/index.ts';
import type { Problem, Workspace } from '../../../storage/index.ts';

export type Verdict<Result> = { result: Result } | { problems: Problem[] };

export interface JobOptions {
  /** A job whose id is known is not done again: the caller gets the first one's outcome. Must hold no secret. */
  id?: string;
  /** The key of the person whom its input or result names, so that an erasure finds it. */
  earner?: string;
}

/** Work that outlasts a restart. Its input and result are kept as JSON. */
export interface JobKind<Input, Result> {
  name: string;
  /** Gets all waiting inputs in their order, and gives a verdict for each. It may run again, so it only edits files. */
  apply: (workspace: Workspace, inputs: Input[]) => Promise<Verdict<Result>[]>;
  /** Runs once after the push, in the transaction that ends the job. */
  onConfirmed?: (result: Result, input: Input) => void;
}

export interface Jobs<Input, Result> {
  /** Records the job before it returns its id, and may be called within a transaction. */
  add: (input: Input, options?: JobOptions) => string;
  /** Undefined for an unknown id. Verdicts are kept for a day. */
  find: (id: string) => Verdict<Result> | 'waiting' | undefined;
  /** As `find`, once the job has ended or the time is up. */
  wait: (id: string, ms: number) => Promise<Verdict<Result> | 'waiting' | undefined>;
}

export interface Change {
  before: Catalog;
  after: Catalog;
  /** Those that differ, relative to the root. */
  files: string[];
  /** Those of them that are new. */
  added: string[];
}

export interface Queue {
  /** For reading: the site as it is in the remote, and never with a change that is not pushed. */
  workspace: Workspace;
  /**
   * Resolves once the change is pushed. `change` may run more than once, so it only edits files. If it throws,
   * nothing of it stays. Refuses with 503 while the remote or the disk fails. With an `id`, the result is kept as JSON.
   */
  edit: <T>(change: (workspace: Workspace) => Promise<T>, options?: JobOptions) => Promise<T>;
  /** Call it before `start`, so that jobs from before a restart find their kind. */
  define: <Input, Result>(kind: JobKind<Input, Result>) => Jobs<Input, Result>;
  /**
   * Brings in what others have pushed. Calls close together share one fetch, and it never fails. Only for a trusted
   * visitor may the gap between fetches be shortened. True only if readers now see all that was pushed before the call.
   */
  refresh: (gapMs?: number) => Promise<boolean>;
  /** Hears of every change in the remote, the service's or not, and at least once: also of those while it was stopped. */
  onChange: (listener: (change: Change) => void | Promise<void>) => void;
  /** A problem's code while changes cannot be pushed. */
  trouble: () => string | undefined;
  /** As `trouble`, but a refused push stands until one arrives: a round without work cannot tell. It holds nothing up. */
  health: () => string | undefined;
  start: () => void;
  /** Waits for the work in hand. */
  stop: () => Promise<void>;
}
