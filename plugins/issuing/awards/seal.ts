/** Replaces the address in each hand-written entry with what the build derives from it. */
import type { Award } from '../../content/model/index.ts';
import { formatHmailto } from '../../formats/identity.ts';
import type { Place, Workspace } from '../../storage/index.ts';
import { rememberAddresses } from '../address-book.ts';
import { editSite } from '../catalog.ts';
import { editLists, isGiven, saveLists, type ListChanges, type ListValues } from '../list-editor/index.ts';
import { earnerTest } from './earners.ts';
import { mentionsIn, mentionsInContent } from './mentions.ts';

export interface SealResult {
  sealed: string[];
  files: string[];
  /** Comments, private evidence and other files that still show an earner's address. */
  addressesLeft: Place[];
  /** Without a seed, anyone can work out an `earner` key from an address. */
  hasSeed: boolean;
  /** Whether this computer keeps the addresses for `notify`. */
  addressBook: boolean;
}

function sealEntries(awards: Award[], { defaults, entries }: ListValues): ListChanges {
  const changes: ListChanges = { entries: new Map(), unsetDefaults: ['email'] };
  for (const { id, recipient, earner, name, entryIndex } of awards) {
    const own = entries[entryIndex] ?? {};
    const cameWithAddress = name !== undefined && !isGiven(own.name) && !isGiven(defaults.name);
    const set = {
      ...(!isGiven(own.id) && { id }),
      recipient: formatHmailto(recipient),
      ...(earner && { earner }),
      ...(cameWithAddress && { name }),
    };
    changes.entries.set(entryIndex, { set, unset: ['email'] });
  }
  return changes;
}

/**
 * Replaces the email address in each hand-written entry with its hash. The built site stays the same.
 *
 * @example
 * const { sealed, addressesLeft } = await seal(workspace);
 */
export function seal(workspace: Workspace, { dryRun = false } = {}): Promise<SealResult> {
  return editSite(workspace, (catalog) => {
    const { site, awards } = catalog;
    const open = awards.filter(({ email }) => email !== undefined);
    const lists = editLists(workspace.root, open, sealEntries);
    if (!dryRun) {
      // First, since afterwards the lists no longer have them.
      const seen = open.map(({ id, email = '' }) => ({ id, email }));
      rememberAddresses(workspace.root, site, seen);
      saveLists(workspace.root, lists);
    }

    const files = lists.map(({ file }) => file);
    const anyEarner = { names: [], hasAddress: earnerTest(catalog) };
    const addressesLeft = [
      ...lists.flatMap(({ file, bytes }) => mentionsIn(file, bytes, anyEarner)),
      ...mentionsInContent(workspace, anyEarner).filter(({ file }) => !files.includes(file)),
    ];
    return {
      sealed: open.map(({ id }) => id),
      files,
      addressesLeft,
      hasSeed: site.idSeed !== '',
      addressBook: site.addressBook !== false,
    };
  });
}
