/** A status index that two awards claim. */
import type { Problem } from '../../storage/problems.ts';
import { standingOf } from '../model/standing.ts';
import type { Published } from './record.ts';
import { sharedIndexes } from './status-indexes.ts';
import { tellEach } from './wording.ts';

/** One bit cannot say two things, and only the issuer knows whose copies are in use. */
export function disputedIndexes({ awards, statusIndexes }: Published, file: string): Problem[] {
  const shared = [...sharedIndexes(statusIndexes)];
  if (shared.length === 0) return [];
  const standings = new Map<string | undefined, string>(awards.map((award) => [award.id, standingOf(award)]));
  const standing = (id: string | undefined): string => standings.get(id) ?? 'revoked';
  const disputed = shared.filter(([, ids]) => new Set(ids.map(standing)).size > 1);
  return tellEach(disputed, 'indexes', ([index, ids]) => {
    const holders = ids.map((id) => `${id ?? 'a forgotten award'} (${standing(id)})`).join(' and ');
    const orRetired = ids.includes(undefined)
      ? `, or for the forgotten one the line "retired ${index}" and that number in "retired="`
      : '';
    return {
      code: 'shared-status',
      file,
      message: `Two branches gave the status index ${index} to ${holders}. Credentials saved before the merge cannot be told apart.`,
      remedy:
        `Find the award that was not deployed before the merge, and delete ${index} from "status=" on its line in this file${orRetired}.\n` +
        'If both were, delete it for the one in force: copies that its earner saved then show the status of the other, so ask them to download theirs again.',
    };
  });
}
