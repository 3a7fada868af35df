/** What a deployed site ought to hold, and which of its awards to look at. */
import type { JsonObject } from '../formats/json.ts';

export interface Expectations {
  /** The url that the site is built for. */
  url: string;
  /** Documents other than assertions, by path and without their proofs. */
  documents: Record<string, JsonObject>;
  /** Whether each award has a credential too. */
  signed: boolean;
  /** Newest first. */
  awards: ExpectedAward[];
}

export interface ExpectedAward {
  id: string;
  state: 'live' | 'revoked' | 'erased';
  /** Absent where the award is known only from outside. */
  assertion?: JsonObject;
}

const MAX_WITHDRAWN = 200;
const NEWEST = 20;
const SPREAD = 30;

/** Evenly spaced, with the first and the last. */
function spread<T>(items: T[], size: number): T[] {
  if (items.length <= size) return items;
  const step = (items.length - 1) / (size - 1);
  return Array.from({ length: size }, (_, index) => items[Math.round(index * step)] as T);
}

/** A withdrawn award that is still alive does the most harm, and the newest are the likeliest to be missing. */
export function sample(awards: ExpectedAward[]): ExpectedAward[] {
  const live = awards.filter(({ state }) => state === 'live');
  const withdrawn = awards.filter(({ state }) => state !== 'live');
  return [
    ...spread(withdrawn, MAX_WITHDRAWN),
    ...live.slice(0, NEWEST),
    ...spread(live.slice(NEWEST), SPREAD),
  ];
}
