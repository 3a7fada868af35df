/** Revokes or suspends any number of awards, or undoes that: all or none. */
import { AddressGuard, Findings, mayShowAddress, Position } from '../../content/files/index.ts';
import { askInLedger, withdrawnInLedger, type Withdrawal } from '../../content/ledger/index.ts';
import type { Award, Catalog } from '../../content/model/index.ts';
import { refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { editSite } from '../catalog.ts';
import { editLists, isGiven, saveLists, type EditedList, type EntryChange } from '../list-editor/index.ts';
import { asReason } from '../stored-text.ts';
import { tryOut } from '../try-out.ts';
import { earnersOf, findAward } from './find.ts';
import { resultFor, type AwardResult } from './list.ts';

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

/** Uses the build's own guard, since a reason that fails it would stop every later command. */
function refuseAddresses(changes: StandingChange[], { site, awards }: Catalog): void {
  const [guard, findings] = [new AddressGuard(), new Findings()];
  for (const { award, reason } of changes)
    guard.watch(reason, Position.startOf(award.place.file, ''), award.recipient);
  guard.check(site, awards, findings);
  const [problem] = findings.problems.sorted();
  if (!problem) return;
  const message = "The reason is published, and this one holds an earner's email address.";
  throw refusal({
    file: problem.file,
    code: 'address-in-text',
    message,
    remedy: 'Give a reason without the email address.',
  });
}

/** `reason` is published. */
interface StandingChange {
  award: Award;
  holds: boolean;
  reason?: string;
}

function altersEntry(key: Withdrawal, { award, holds, reason }: StandingChange): boolean {
  return holds ? !award[key] || award[key].reason !== reason : award[key] !== undefined;
}

/** In memory, and each list in one pass. */
export function editStanding(workspace: Workspace, key: Withdrawal, changes: StandingChange[]): EditedList[] {
  const altered = new Map(changes.filter((each) => altersEntry(key, each)).map((each) => [each.award, each]));
  return editLists(workspace.root, [...altered.keys()], (awards, { defaults }) => {
    const ended = isGiven(defaults[key]) ? { set: { [key]: false } } : { unset: [key] };
    const changeOf = ({ holds, reason }: Partial<StandingChange> = {}): EntryChange =>
      holds ? { set: { [key]: reason ?? true } } : ended;
    return { entries: new Map(awards.map((award) => [award.entryIndex, changeOf(altered.get(award))])) };
  });
}

/** The ledger is told of unaltered entries too, as their lines may have been written or removed by hand. */
export function saveStanding(
  workspace: Workspace,
  key: Withdrawal,
  changes: StandingChange[],
  lists = editStanding(workspace, key, changes),
): void {
  askInLedger(
    workspace,
    changes.map(({ award, holds }) => [award, { [key]: holds }]),
  );
  saveLists(workspace.root, lists);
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
  function withdraw(catalog: Catalog): Promise<WithdrawalResult[]> {
    const awards = typed.map((each) => findAward(catalog, each));
    return withdrawAwards(workspace, catalog, key, awards, options);
  }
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
