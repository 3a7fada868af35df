/** The ledger for commands that edit a site. Call what changes it under the site's lock. */
import { readLedger, writeLedger } from './file.ts';
import { eraseLines, formatLedger, indexesIn, type Ledger } from './format.ts';
import { isTiedToUrl } from './record.ts';

/** A site that was never built has no ledger, and gets none here. */
function edit<T>(root: string, folder: string, change: (ledger: Ledger) => T): T | undefined {
  const stored = readLedger(root, folder);
  if (!stored) return undefined;
  const result = change(stored.ledger);
  const text = formatLedger(stored.ledger);
  if (text !== stored.text) writeLedger(root, folder, text);
  return result;
}

/** Of every recorded award, erased ones too. */
export function recordedIds(root: string, folder = 'content'): Set<string> {
  const ledger = readLedger(root, folder)?.ledger;
  return new Set(ledger && [...ledger.award.keys(), ...ledger.erased.keys()]);
}

/** Leaves only the id and status index of each award. */
export function eraseInLedger(root: string, ids: Iterable<string>, folder = 'content'): void {
  edit(root, folder, (ledger) => {
    for (const id of ids) eraseLines(ledger, id);
  });
}

/** Takes ids of awards, and slugs of badges and endorsements. Returns those that were recorded. */
export function forgetInLedger(root: string, idsOrSlugs: Iterable<string>, folder = 'content'): string[] {
  const forget = ({ award, erased, badge, endorsement, retired }: Ledger): string[] =>
    [...idsOrSlugs].filter((name) => {
      // Its credential was signed, and may have left this machine after all.
      for (const index of indexesIn(award.get(name) ?? erased.get(name))) retired.set(String(index), [{}]);
      return [award, erased, badge, endorsement].filter((lines) => lines.delete(name)).length > 0;
    });
  return edit(root, folder, forget) ?? [];
}

/** Returns the urls that the site has had, and that published awards may name. */
export function moveInLedger(root: string, url: string, folder = 'content'): string[] {
  function move(ledger: Ledger): string[] {
    const { site, former } = ledger;
    const [lines = [{}]] = site.values();
    if (isTiedToUrl(ledger)) for (const old of site.keys()) former.set(old, former.get(old) ?? [{}]);
    former.delete(url);
    site.clear();
    site.set(url, lines);
    return [...former.keys()];
  }
  return edit(root, folder, move) ?? [];
}
