/** The entries that stand where an award was erased. */
import type { ListEntry } from './lists.ts';
import type { Findings } from '../files/findings.ts';

/** The id of an entry with `erased: true`, which holds nothing else but the claim code that it used up. */
export function readErasure({ keys, faulty, place }: ListEntry, { problems }: Findings): string | undefined {
  const leftovers = Object.keys(keys).filter((key) => !['id', 'erased', 'code'].includes(key));
  if (keys.id === undefined && !faulty.includes('id')) {
    problems.add(place, {
      code: 'missing-key',
      message: 'The erased entry has no id.',
      remedy:
        'Restore its "id:". To erase an award, remove "erased" and run "badgewright erase" with its id or address.',
    });
  } else if (leftovers.length > 0) {
    problems.add(place, {
      code: 'incomplete-erasure',
      message: `The erased entry still holds: ${leftovers.join(', ')}.`,
      remedy: 'Leave only "id" and "erased", and "code" if it has one.',
    });
  }
  return keys.id;
}
