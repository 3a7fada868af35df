/** Revokes or suspends any number of awards, or undoes that: all or none. */
import { withdrawnInLedger, type Withdrawal } from '../../content/ledger/index.ts';
import type { Award, Catalog } from '../../content/model/index.ts';
import { tryOut } from '../try-out.ts';
import {
  altersEntry,
  asReason,
  editStanding,
  refuseAddresses,
  resultFor,
  saveStanding,
  type RevocationResult,
} from './entry-change.ts';
import { editSite, findAward, refusal } from './find.ts';

export interface WithdrawOptions {
  /** Published. Without it, an award keeps the reason that it has. */
  reason?: string;
  /** Awards that are withdrawn already keep their own reason, unless all have the same: then it is being fixed. */
  keepReasons?: boolean;
  undo?: boolean;
  /** Decide everything and write nothing. */
  dryRun?: boolean;
}

export interface WithdrawalResult extends RevocationResult {
  /** Only from `suspend`. */
  suspended?: boolean;
}

function refuseRevoked(awards: Award[]): void {
  const award = awards.find(({ revoked }) => revoked);
  if (!award) return;
  const remedy = `To pause it instead, first run "badgewright revoke ${award.id} --undo".`;
  throw refusal('revoked-award', `The award ${award.id} is revoked.`, remedy, award.place.file);
}

/** Call it under the lock that `catalog` was read under. */
export async function withdrawAwards(
  root: string,
  catalog: Catalog,
  key: Withdrawal,
  awards: Award[],
  { reason: typed = '', keepReasons, undo, dryRun }: WithdrawOptions,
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
  const lists = editStanding(root, key, changes);
  // The badge may have been awarded again since, or the handle given to someone else.
  if (undo && key === 'revoked' && lists.length > 0) await tryOut(root, catalog, lists);
  // Where the entry's line is already gone, undoing changes the ledger alone.
  const recorded = undo ? withdrawnInLedger(root, 'award', key) : new Set();
  if (!dryRun) saveStanding(root, key, changes, lists);

  return changes.map((change) => ({
    ...resultFor(catalog, change.award),
    revoked: change.award.revoked !== undefined,
    [key]: holds,
    reason: change.reason,
    changed: altersEntry(key, change) || recorded.has(change.award.id),
  }));
}

/** Each of `typed` is an id or an award's URL. */
export function withdrawByIds(
  root: string,
  key: Withdrawal,
  typed: string[],
  options: WithdrawOptions = {},
): Promise<WithdrawalResult[]> {
  return editSite(root, (catalog) =>
    withdrawAwards(
      root,
      catalog,
      key,
      typed.map((each) => findAward(catalog, each)),
      options,
    ),
  );
}

/** The result for a single award. */
export function sole([result]: WithdrawalResult[]): WithdrawalResult {
  if (!result) throw new Error('No award was given.');
  return result;
}
