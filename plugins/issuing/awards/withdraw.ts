/** Revokes or suspends any number of awards, or undoes that: all or none. */
import { mayShowAddress } from '../../content/files/index.ts';
import { withdrawnInLedger, type Withdrawal } from '../../content/ledger/index.ts';
import type { Award, Catalog } from '../../content/model/index.ts';
import { refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { editSite } from '../catalog.ts';
import { tryOut } from '../try-out.ts';
import {
  altersEntry,
  asReason,
  editStanding,
  refuseAddresses,
  resultFor,
  saveStanding,
  type AwardResult,
} from './entry-change.ts';
import { earnersOf, findAward } from './find.ts';

export interface WithdrawOptions {
  /** Published. Without it, an award keeps the reason that it has. */
  reason?: string;

  undo?: boolean;
  /** Decide everything and write nothing. */
  dryRun?: boolean;
}

export interface WithdrawalResult extends AwardResult {
  revoked: boolean;
  reason?: string;
  changed: boolean;
  /** Only from `suspend`. */
  suspended?: boolean;
}

function refuseRevoked(awards: Award[]): void {
  const award = awards.find(({ revoked }) => revoked);
  if (!award) return;
  const remedy = `To pause it instead, first run "badgewright revoke ${award.id} --undo".`;
  throw refusal({
    file: award.place.file,
    code: 'revoked-award',
    message: `The award ${award.id} is revoked.`,
    remedy,
    actions: [{ name: 'revoke', id: award.id, undo: true }],
  });
}

/**
 * Call it under the lock that `catalog` was read under. With `keepReasons`, awards that are withdrawn already keep
 * their own reason, unless all have the same: then it is being fixed.
 */
export async function withdrawAwards(
  workspace: Workspace,
  catalog: Catalog,
  key: Withdrawal,
  awards: Award[],
  { reason: typed = '', undo, dryRun }: WithdrawOptions,
  keepReasons = false,
): Promise<WithdrawalResult[]> {
  const holds = !undo;
  if (holds && key === 'suspended') refuseRevoked(awards);
  const reason = asReason(typed);
  const standings = new Set(awards.map((award) => award[key] && (award[key].reason ?? '')));
  const keeps = keepReasons && standings.size > 1;
  const reasonFor = ({ [key]: standing }: Award): string | undefined =>
    standing && (keeps || reason === undefined) ? standing.reason : reason;
  const changes = [...new Set(awards)].map((award) => ({
    award,
    holds,
    reason: holds ? reasonFor(award) : undefined,
  }));
  refuseAddresses(changes, catalog);
  const lists = editStanding(workspace, key, changes);
  // The badge may have been awarded again since, or the handle given to someone else.
  if (undo && key === 'revoked' && lists.length > 0) await tryOut(workspace, catalog, lists);
  // Where the entry's line is already gone, undoing changes the ledger alone.
  const recorded = undo ? withdrawnInLedger(workspace, 'award', key) : new Set();
  if (!dryRun) saveStanding(workspace, key, changes, lists);

  return changes.map((change) => ({
    ...resultFor(catalog, change.award),
    revoked: change.award.revoked !== undefined,
    [key]: holds,
    reason: change.reason,
    changed: altersEntry(key, change) || recorded.has(change.award.id),
  }));
}

async function withdrawByIds(
  workspace: Workspace,
  key: Withdrawal,
  typed: string[],
  options: WithdrawOptions,
): Promise<WithdrawalResult[]> {
  const { undo, reason } = options;
  if (undo && reason !== undefined) throw new UsageError('Give --reason or --undo, not both.', 'reason');
  const withdraw = (catalog: Catalog) =>
    withdrawAwards(
      workspace,
      catalog,
      key,
      typed.map((each) => findAward(catalog, each)),
      options,
    );
  // An award that comes back takes its handle again, and an address in a reason may be another earner's.
  if ((undo && key === 'revoked') || mayShowAddress(reason)) return editSite(workspace, withdraw);
  return editSite(workspace, withdraw, {
    earners: (catalog) => earnersOf(catalog, typed),
    files: (awards) => awards.flatMap(({ changed, file }) => (changed && !options.dryRun ? file : [])),
  });
}

/**
 * Withdraws awards, or undoes that: all or none. Each of `ids` is an id or an award's URL.
 *
 * @example
 * await revoke(workspace, ['ada'], { reason: 'Issued in error' });
 */
export const revoke = (
  workspace: Workspace,
  ids: string[],
  options: WithdrawOptions = {},
): Promise<WithdrawalResult[]> => withdrawByIds(workspace, 'revoked', ids, options);

/**
 * Pauses awards, or ends the pause: all or none.
 *
 * @example
 * await suspend(workspace, ['ada'], { reason: 'Under review' });
 * await suspend(workspace, ['ada'], { undo: true });
 */
export const suspend = (
  workspace: Workspace,
  ids: string[],
  options: WithdrawOptions = {},
): Promise<WithdrawalResult[]> => withdrawByIds(workspace, 'suspended', ids, options);
