/** Applies the rows that differ to the awards that exist. */
import type { Catalog } from '../../../content/model/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import { correctAwards, type Changes } from '../correct.ts';
import { editStanding, saveStanding } from '../entry-change.ts';
import type { Difference } from './details.ts';
import type { Step } from './plan.ts';

type Update = Extract<Step, { action: 'update' }>;

function changesIn({ checked: { keys }, differences }: Update): Changes {
  const changes: Changes = Object.fromEntries(
    differences.flatMap(({ key, to }) =>
      key === 'revoked' ? [] : [[key, key === 'issued' || key === 'expires' ? keys[key] : to]],
    ),
  );
  // An expiry that came from the badge would move with the date, away from the day that the row names.
  return changes.issued === undefined ? changes : { ...changes, expires: keys.expires };
}

/** Gives the differences by id, with those that follow from others, such as the expiry from a new date. */
export async function applyUpdates(
  workspace: Workspace,
  catalog: Catalog,
  updates: Update[],
  dryRun = false,
): Promise<Map<string, Difference[]>> {
  const revocations = updates.flatMap(({ award, differences }) =>
    differences
      .filter(({ key }) => key === 'revoked')
      .map((difference) => ({
        award,
        difference,
        holds: true,
        reason: typeof difference.to === 'string' ? difference.to : undefined,
      })),
  );
  // A list that cannot be edited must refuse before the corrections are saved.
  const lists = editStanding(workspace, 'revoked', revocations);
  const corrections = updates.map((update) => ({ award: update.award, changes: changesIn(update) }));
  const { corrected, files } = await correctAwards(workspace, catalog, corrections, { dryRun });
  // Once corrections are saved, the lists have to be edited anew.
  if (!dryRun && revocations.length > 0)
    saveStanding(workspace, 'revoked', revocations, files.length > 0 ? undefined : lists);

  const applied = new Map<string, Difference[]>(corrected.map(({ id, differences }) => [id, differences]));
  for (const { award, difference } of revocations)
    applied.set(award.id, [...(applied.get(award.id) ?? []), difference]);
  return applied;
}
