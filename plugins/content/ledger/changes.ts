/** The ledger for commands that edit a site. Call what changes it under the site's lock. */
import type { HashedIdentity } from '../../formats/identity.ts';
import type { Workspace } from '../../storage/index.ts';
import type { Award, Catalog, Expiry, Moment } from '../model/catalog.ts';
import type { PublicKey } from '../model/public-key.ts';
import { expiryFields } from './expiry.ts';
import { readLedger, writeLedger } from './file.ts';
import { forgetAward } from './forgotten.ts';
import { amend, eraseLines, formatLedger, listField, siteList, type Fields, type Ledger } from './format.ts';
import { hasSigned, keyFields, missingKeyNames } from './keys.ts';
import { dateFields, hasRecipient, recipientFields } from './pins.ts';
import { isTiedToUrl } from './record.ts';
import { countAfter, isRecordedAs, type Withdrawal } from './standing.ts';

/** Returns whether a fact changed. A site that was never built has no ledger, and gets none here. */
function edit(workspace: Workspace, change: (ledger: Ledger) => void): boolean {
  const stored = readLedger(workspace.root, workspace.content);
  if (!stored) return false;
  const before = formatLedger(stored.ledger);
  change(stored.ledger);
  const text = formatLedger(stored.ledger);
  if (text !== stored.text) writeLedger(workspace.root, workspace.content, text);
  return text !== before;
}

/** The new values. What is not named stays guarded, so asking for one thing never lets a lost line through. */
export interface Asked {
  revoked?: boolean;
  suspended?: boolean;
  issued?: { written: string; moment: Moment };
  expiry?: Expiry;
  recipient?: HashedIdentity;
}

/** `award` is as it was before the change. One that was never built has no line, and needs none. */
function ask(ledger: Ledger, award: Award, asked: Asked): void {
  const lines = ledger.award.get(award.id);
  const { issued, expiry, recipient } = asked;
  function standing(key: Withdrawal): Fields {
    const wanted = asked[key];
    if (wanted === undefined) return {};
    // What was written by hand may be recorded on another branch, and undoing it must outrank that.
    return { [key]: award[key] ? countAfter(lines, key, true, wanted) : countAfter(lines, key, wanted) };
  }
  const fields = {
    ...standing('revoked'),
    ...standing('suspended'),
    ...(issued && dateFields(issued.written, issued.moment)),
    ...(expiry && expiryFields(lines, expiry)),
    ...(recipient && recipientFields(recipient)),
  };
  amend(ledger, 'award', fields, award.id);
}

/**
 * Records that the issuer asked for these changes, so that the next build makes them, frozen or not. Call it before
 * saving the entries: after a kill, the command then finds its work undone and does it again.
 */
export function askInLedger(workspace: Workspace, changes: [Award, Asked][]): boolean {
  return edit(workspace, (ledger) => {
    for (const [award, asked] of changes) ask(ledger, award, asked);
  });
}

export function restoreEndorsementInLedger(workspace: Workspace, slug: string): boolean {
  return edit(workspace, (ledger) => {
    const revoked = countAfter(ledger.endorsement.get(slug), 'revoked', false);
    amend(ledger, 'endorsement', { revoked }, slug);
  });
}

/** A frozen build would publish the change without recording it. */
export function recordKeysInLedger(workspace: Workspace, keys: PublicKey[]): void {
  edit(workspace, (ledger) => {
    if (!hasSigned(ledger)) return;
    // While a key is missing no build passes, and putting the old keys.yaml back must be enough.
    const isStopped = missingKeyNames(ledger, keys).length > 0;
    const recorded = isStopped ? keys.filter(({ state }) => state === 'compromised') : keys;
    amend(ledger, 'site', keyFields(ledger, recorded));
  });
}

/** Of every recorded award, erased ones too. */
export function recordedIds(workspace: Workspace): Set<string> {
  const ledger = readLedger(workspace.root, workspace.content)?.ledger;
  return new Set(ledger && [...ledger.award.keys(), ...ledger.erased.keys()]);
}

/** The ids or slugs that the ledger has as revoked, or as suspended. */
export function withdrawnInLedger(
  workspace: Workspace,
  kind: 'award' | 'endorsement',
  key: Withdrawal,
): Set<string> {
  const recorded = [...(readLedger(workspace.root, workspace.content)?.ledger[kind] ?? [])];
  return new Set(recorded.flatMap(([name, lines]) => (isRecordedAs(lines, key) ? name : [])));
}

/** Those that were published for another email address than their entry has now. */
export function readdressedByHand(workspace: Workspace, awards: Award[]): Award[] {
  const ledger = awards.length > 0 ? readLedger(workspace.root, workspace.content)?.ledger : undefined;
  return awards.filter(({ id, recipient }) =>
    ledger?.award.get(id)?.every((line) => !hasRecipient(line, recipient)),
  );
}

/** Leaves only the id and status index of each award. */
export function eraseInLedger(workspace: Workspace, ids: Iterable<string>): void {
  edit(workspace, (ledger) => {
    for (const id of ids) eraseLines(ledger, id);
  });
}

/** A compromised key stays marked, in case its entry comes back. */
function forgetKey(ledger: Ledger, name: string): boolean {
  const names = siteList(ledger, 'keys');
  if (names.includes(name)) amend(ledger, 'site', { keys: listField(names.filter((each) => each !== name)) });
  return names.includes(name);
}

/** Takes ids of awards, slugs of badges and endorsements, and names of keys. Returns those that were recorded. */
export function forgetInLedger(
  workspace: Workspace,
  names: Iterable<string>,
  catalog?: Pick<Catalog, 'site' | 'awards'>,
): string[] {
  const entries = new Map(catalog?.awards.map((award) => [award.id, award]));
  const recorded: string[] = [];
  edit(workspace, (ledger) => {
    for (const name of names) {
      const found = [
        forgetAward(ledger, name, catalog?.site.keys ?? [], entries.get(name)),
        ledger.badge.delete(name),
        ledger.endorsement.delete(name),
        forgetKey(ledger, name),
      ];
      if (found.includes(true)) recorded.push(name);
    }
  });
  return recorded;
}

/** Returns the urls that the site has had, and that published awards may name. */
export function moveInLedger(workspace: Workspace, url: string): string[] {
  let formerUrls: string[] = [];
  edit(workspace, (ledger) => {
    const { site, former } = ledger;
    const lines = site.size > 0 ? [...site.values()].flat() : [{}];
    if (isTiedToUrl(ledger)) for (const old of site.keys()) former.set(old, former.get(old) ?? [{}]);
    former.delete(url);
    site.clear();
    site.set(url, lines);
    formerUrls = [...former.keys()];
  });
  return formerUrls;
}
