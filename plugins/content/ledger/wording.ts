/** Keeps the ledger's complaints short, however many awards they are about. */
import type { Problem } from '../../storage/index.ts';

/** More problems of one kind than this are summarised. */
export const MOST_REPORTED = 10;

export function someOf(names: string[]): string {
  const rest = names.length - 3;
  return names.slice(0, 3).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** A problem for each item; of many, the first stands for all. */
export function problemsFor<T>(items: T[], plural: string, describe: (item: T) => Problem): Problem[] {
  if (items.length <= MOST_REPORTED) return items.map(describe);
  const first = describe(items[0] as T);
  return [{ ...first, message: `${first.message} The same goes for ${items.length - 1} more ${plural}.` }];
}

export const ifNeverDeployed = (name: string): string =>
  `If it was never deployed, run "badgewright forget ${name}".`;
