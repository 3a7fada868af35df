/** What the service's areas are given. */
import type { Hono } from 'hono';
import { memoize } from '../../formats/memoize.ts';
import type { Env } from '../web/index.ts';
import type { Ground } from './ground.ts';
import type { Links } from './links.ts';
import type { Outbox } from './mail/outbox.ts';
import type { Queue } from './queue/contract.ts';
import type { Standing } from './standing.ts';
import type { Tokens } from './tokens.ts';

export type { Ground };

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

/** What several areas share: made when first asked for, once for each service. */
export const perService = <Part>(make: (service: Service) => Part): ((service: Service) => Part) =>
  memoize(make, new WeakMap());
