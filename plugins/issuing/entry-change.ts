/** What revoking, suspending and reviewing share: a change to one award's entry, with a reason that is published. */
import { AddressGuard } from '../content/address-guard.ts';
import type { Award, Catalog } from '../content/catalog.ts';
import { Findings } from '../content/findings.ts';
import { Position } from '../content/position.ts';
import { parseBoolean } from '../content/schemas/tidy.ts';
import { cleanText } from '../content/text.ts';
import { awardPaths, urlOf } from '../formats/addresses.ts';
import { editAwards, saveLists, type EntryChange, type ListValues } from './edit/index.ts';
import { refusal } from './find-award.ts';

export interface RevocationResult {
  id: string;
  badge: string;
  name?: string;
  url: string;
  file: string;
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

export function resultFor(
  { site }: Catalog,
  { id, badge, name, place }: Award,
): Omit<RevocationResult, 'revoked' | 'reason' | 'changed'> {
  return { id, badge: badge.slug, name, url: urlOf(site, awardPaths(id).page), file: place.file };
}

export function changeEntry(root: string, award: Award, change: (values: ListValues) => EntryChange): void {
  saveLists(
    root,
    editAwards(root, [award], (_, values) => ({ entries: new Map([[award.entryIndex, change(values)]]) })),
  );
}
