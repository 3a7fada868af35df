import type { Database } from '../../storage/database.ts';
import type { Workspace } from '../../storage/index.ts';
import type { Log } from './log.ts';

/** What the service's own parts are built on. */
export interface Ground {
  /** The public origin, with a slash. Every link is made from this, and never from a request's `Host`. */
  url: string;
  /** The clone that it was started in, with the clock and the environment. The service never edits its content. */
  home: Workspace;
  database: Database;
  log: Log;
  /** Aborts when the service stops. Timers and loops end with it. */
  stopping: AbortSignal;
}
