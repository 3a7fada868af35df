/** What revoking, suspending and reviewing share: a change to the standing of awards, with a reason that is published. */
import { AddressGuard, Findings, Position } from '../../content/files/index.ts';
import { askInLedger, type Withdrawal } from '../../content/ledger/index.ts';
import type { Award, Catalog } from '../../content/model/index.ts';
import { parseBoolean } from '../../content/schemas/index.ts';
import { cleanText } from '../../content/values/index.ts';
import { awardPaths, urlOf } from '../../formats/addresses.ts';
import { refusal, type Workspace } from '../../storage/index.ts';
import { editAwards, isGiven, saveLists, type EditedList, type EntryChange } from '../list-editor/index.ts';

export interface AwardResult {
  id: string;
  badge: string;
  name?: string;
  url: string;
  file: string;
}

/** By the build's own guard, which would otherwise stop every later command. */
export function refuseAddresses(changes: StandingChange[], { site, awards }: Catalog): void {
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

/** A list reads `revoked: no` as not revoked, with or without quotes. With a full stop it is a reason. */
export function asReason(typed: string): string | undefined {
  const text = cleanText(typed.replace(/\r\n?/g, '\n'));
  return parseBoolean(text) === undefined ? text || undefined : `${text}.`;
}

export function resultFor({ site }: Catalog, { id, badge, name, place }: Award): AwardResult {
  return { id, badge: badge.slug, name, url: urlOf(site, awardPaths(id).page), file: place.file };
}

/** `reason` is published. */
export interface StandingChange {
  award: Award;
  holds: boolean;
  reason?: string;
}

export function altersEntry(key: Withdrawal, { award, holds, reason }: StandingChange): boolean {
  return holds ? !award[key] || award[key].reason !== reason : award[key] !== undefined;
}

/** In memory, and each list in one pass. */
export function editStanding(workspace: Workspace, key: Withdrawal, changes: StandingChange[]): EditedList[] {
  const altered = new Map(changes.filter((each) => altersEntry(key, each)).map((each) => [each.award, each]));
  return editAwards(workspace.root, [...altered.keys()], (awards, { defaults }) => {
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
