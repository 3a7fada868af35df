/**
 * The studio's pages as the service serves them: to someone who signed in, with every change pushed at once.
 * It goes along with the request's work, so that words, stashes and problems need not be handed the request.
 */
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Erasure, OutputCleaning } from '../../library/issuing.ts';
import type { Problem, Workspace } from '../../storage/index.ts';

export interface Served {
  /** Whose stashes, jobs and notices these are. */
  owner: string;
  /** False for a mentor who is no admin. */
  isAdmin: boolean;
  /** Whether changes cannot be pushed at the moment. */
  isTroubled: () => boolean;
  /** For an error that says so. Its code is `UNAVAILABLE`. */
  outageIn: (error: unknown) => Problem | undefined;
  /** It also reaches what the service keeps outside git. `check` runs first, as a part of the change. */
  erase: (who: string[], check: (workspace: Workspace) => Promise<void>) => Promise<Erasure<OutputCleaning>>;
}

export const UNAVAILABLE = 'unavailable';

const current = new AsyncLocalStorage<Served>();

/** Undefined in the studio on one's own computer, and on the service's other pages. */
export const served = (): Served | undefined => current.getStore();

export const serve = <T>(how: Served, work: () => T): T => current.run(how, work);

/** Reaches, from a page of the studio, the stashes of the service's other pages. */
export const unserved = <T>(work: () => T): T => current.exit(work);

/** Whoever started the studio on their own computer may do all that an admin may. */
export const isAdmin = (): boolean => served()?.isAdmin ?? true;
