/** What revoking, suspending and reviewing share: a change to one award's entry, with a reason that is published. */
import { AddressGuard } from '../content/address-guard.ts';
import type { Award, Catalog } from '../content/catalog.ts';
import { Findings } from '../content/findings.ts';
import { askInLedger, type Asked } from '../content/ledger/index.ts';
import type { Withdrawal } from '../content/ledger/standing.ts';
import { Position } from '../content/position.ts';
import { parseBoolean } from '../content/schemas/tidy.ts';
import { cleanText } from '../content/text.ts';
import { awardPaths, urlOf } from '../formats/addresses.ts';
import { editAwards, isGiven, saveLists, type EntryChange, type ListValues } from './edit/index.ts';
import { refusal } from './find-award.ts';

export interface AwardResult {
  id: string;
  badge: string;
  name?: string;
  url: string;
  file: string;
}

export interface RevocationResult extends AwardResult {
  revoked: boolean;
  reason?: string;
  changed: boolean;
}

/** By the build's own guard, which would otherwise stop every later command. */
export function refuseAddress(reason: string, award: Award, { site, awards }: Catalog): void {
  const [guard, findings] = [new AddressGuard(), new Findings()];
  guard.watch(reason, Position.startOf(award.place.file, ''), award.recipient);
  guard.check(site, awards, findings);
  if (findings.problems.sorted().length === 0) return;
  const message = "The reason is published, and this one holds an earner's address.";
  throw refusal('address-in-text', message, 'Give a reason without the address.', award.place.file);
}

/** A list reads `revoked: no` as not revoked, with or without quotes. With a full stop it is a reason. */
export function asReason(typed: string): string | undefined {
  const text = cleanText(typed.replace(/\r\n?/g, '\n'));
  return parseBoolean(text) === undefined ? text || undefined : `${text}.`;
}

export function resultFor({ site }: Catalog, { id, badge, name, place }: Award): AwardResult {
  return { id, badge: badge.slug, name, url: urlOf(site, awardPaths(id).page), file: place.file };
}

/** `asked` names what the ledger guards among the changes. */
export function changeEntry(
  root: string,
  award: Award,
  asked: Asked,
  change: (values: ListValues) => EntryChange,
): void {
  const lists = editAwards(root, [award], (_, values) => ({
    entries: new Map([[award.entryIndex, change(values)]]),
  }));
  askInLedger(root, [[award, asked]]);
  saveLists(root, lists);
}

/** Returns whether the entry changed. The ledger is told either way, as the line may have been written by hand. */
export function withdraw(root: string, award: Award, key: Withdrawal, reason?: string): boolean {
  const changed = !award[key] || award[key].reason !== reason;
  if (changed) changeEntry(root, award, { [key]: true }, () => ({ set: { [key]: reason ?? true } }));
  else askInLedger(root, [[award, { [key]: true }]]);
  return changed;
}

/** Returns whether anything changed: the entry, or the ledger alone where the entry's line was already gone. */
export function restore(root: string, award: Award, key: Withdrawal): boolean {
  if (!award[key]) return askInLedger(root, [[award, { [key]: false }]]);
  changeEntry(root, award, { [key]: false }, ({ defaults }) =>
    isGiven(defaults[key]) ? { set: { [key]: false } } : { unset: [key] },
  );
  return true;
}
