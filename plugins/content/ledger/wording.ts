/** Keeps the ledger's complaints short, however many awards they are about. */
import type { Problem } from '../../storage/index.ts';

/** More problems of one kind than this are summarised. */
export const MOST_TOLD = 10;

export function someOf(names: string[], most = 3): string {
  const rest = names.length - most;
  return names.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** A problem for each item; of many, the first stands for all. */
export function tellEach<T>(items: T[], plural: string, tell: (item: T) => Problem): Problem[] {
  if (items.length <= MOST_TOLD) return items.map(tell);
  return items
    .slice(0, 1)
    .map(tell)
    .map((first) => ({
      ...first,
      message: `${first.message} The same goes for ${items.length - 1} more ${plural}.`,
    }));
}

export const ifNeverDeployed = (name: string): string =>
  `If it was never deployed, run "badgewright forget ${name}".`;
