/** What the service's areas are given. */
import type { Hono } from 'hono';
import type { Database } from '../../storage/database.ts';
import type { Workspace } from '../../storage/index.ts';
import type { Env } from '../web/index.ts';
import type { Links } from './links.ts';
import type { Log } from './log.ts';
import type { Outbox } from './mail/outbox.ts';
import type { Queue } from './queue/contract.ts';
import type { Standing } from './standing.ts';
import type { Tokens } from './tokens.ts';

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

export interface Service extends Ground {
  queue: Queue;
  /** The site as it is in the remote. */
  standing: () => Promise<Standing>;
  tokens: Tokens;
  outbox: Outbox;
  links: Links;
}

/** Sets up an area's tables, jobs and timers, and gives its routes with their whole paths. */
export type Area = (service: Service) => Hono<Env>;
