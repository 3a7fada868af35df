/** Each award's place in the status lists. Saved credentials name it, so it is pinned and never given to another. */
import { hash } from 'node:crypto';
import { BITS_PER_LIST } from '../../formats/status-list.ts';
import { compareText } from '../../formats/text.ts';
import type { StatusIndexes } from '../model/catalog.ts';
import { indexesIn, type Ledger } from './format.ts';

/** A list takes no new awards once it is half full, which keeps probing short. */
const CROWDED = BITS_PER_LIST / 2;

const listOf = (index: number): number => Math.floor(index / BITS_PER_LIST);

/** Gives out free indexes, from the first list that has room. */
function allocator(taken: Set<number>): (id: string) => number {
  const counts: number[] = [];
  const note = (index: number): void => {
    taken.add(index);
    counts[listOf(index)] = (counts[listOf(index)] ?? 0) + 1;
  };
  [...taken].forEach(note);
  let list = 0;
  return (id) => {
    while ((counts[list] ?? 0) >= CROWDED) list += 1;
    const first = list * BITS_PER_LIST;
    let bit = hash('sha256', `badgewright/status/1 ${id}`, 'buffer').readUInt32BE() % BITS_PER_LIST;
    while (taken.has(first + bit)) bit = (bit + 1) % BITS_PER_LIST;
    note(first + bit);
    return first + bit;
  };
}

/** What the ledger holds, for a site that signs nothing or before new awards are placed. */
export function recordedIndexes({ award, erased, retired }: Ledger): StatusIndexes {
  const byAward = new Map<string, number[]>();
  for (const lines of [award, erased]) {
    for (const [id, fields] of lines) {
      const indexes = indexesIn(fields);
      if (indexes.length > 0) byAward.set(id, indexes);
    }
  }
  return { byAward, retired: [...retired.keys()].map(Number) };
}

/** The indexes that more than one claims, which only a merge brings about. `undefined` is a forgotten award. */
export function sharedIndexes({ byAward, retired }: StatusIndexes): Map<number, (string | undefined)[]> {
  const holders = new Map<number, (string | undefined)[]>(retired.map((index) => [index, [undefined]]));
  for (const [id, indexes] of byAward)
    for (const index of indexes) holders.set(index, [...(holders.get(index) ?? []), id]);
  return new Map([...holders].filter(([, ids]) => ids.length > 1));
}

/**
 * Gives each award an index of its own. Nothing tells which of two branches was deployed, so awards that took the
 * same index both move on, and both keep the old one for the copies that may name it.
 */
export function assignIndexes(recorded: StatusIndexes, ids: string[]): StatusIndexes {
  const shared = sharedIndexes(recorded);
  const allocate = allocator(new Set([...recorded.retired, ...[...recorded.byAward.values()].flat()]));
  const byAward = new Map(recorded.byAward);
  for (const id of [...ids].sort(compareText)) {
    const held = byAward.get(id) ?? [];
    const own = held.find((index) => !shared.has(index)) ?? allocate(id);
    byAward.set(id, [...new Set([own, ...held])]);
  }
  return { ...recorded, byAward };
}
