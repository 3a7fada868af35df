/** Applies the rows that differ to the awards that exist. */
import type { Catalog } from '../../../content/model/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import { correctAwards } from '../correct.ts';
import type { Changes } from '../corrections/changes.ts';
import { awardUrl } from '../list.ts';
import type { AwardRequest } from '../request.ts';
import { editStanding, saveStanding } from '../withdraw.ts';
import type { Difference } from './details.ts';
import type { Step } from './plan.ts';

export interface Updated {
  /** None for another award of the same person that took on their new handle. */
  request?: AwardRequest;
  id: string;
  url: string;
  badge: string;
  email?: string;
  differences: Difference[];
}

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

/** The differences include those that follow from others, such as the expiry from a new date. */
export async function applyUpdates(
  workspace: Workspace,
  catalog: Catalog,
  steps: Step[],
  dryRun = false,
): Promise<Updated[]> {
  const updates = steps.filter((step) => step.action === 'update');
  if (updates.length === 0) return [];
  const revocations = updates.flatMap(({ award, differences }) => {
    const difference = differences.find(({ key }) => key === 'revoked');
    const reason = typeof difference?.to === 'string' ? difference.to : undefined;
    return difference ? { award, difference, holds: true, reason } : [];
  });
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
  const asked = new Map(updates.map(({ award, checked }) => [award, checked]));
  return [...new Set([...asked.keys(), ...catalog.awards])].flatMap((award) => {
    const { id, badge } = award;
    const differences = applied.get(id);
    if (!differences) return [];
    const { request, email } = asked.get(award) ?? {};
    return { request, id, url: awardUrl(catalog.site, id), badge: badge.slug, email, differences };
  });
}
