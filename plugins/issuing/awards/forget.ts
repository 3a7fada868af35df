/** Drops what was built but never deployed, from the ledger and from the award lists. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  emptyLedger,
  forgetInLedger,
  forgottenIds,
  ledgerFile,
  namelessIndexOf,
  readLedger,
  recordedIds,
  siteList,
  type Ledger,
} from '../../content/ledger/index.ts';
import type { Catalog } from '../../content/model/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { forgetAddresses } from '../address-book.ts';
import { contentFolder, editSite } from '../catalog.ts';
import { editList, isGiven, saveLists, type EditedList } from '../list-editor/index.ts';
import { idIn, unknownAward } from './find.ts';

export interface ForgetResult {
  /** Ids, slugs and names of keys. */
  forgotten: string[];
  files: string[];
  /** Slugs and keys that are still in content/, so that the next build records them again. */
  stillInContent: string[];
  /** Ids that revocations.json goes on listing, since nothing else revokes a signed 2.0 assertion. */
  stillListed: string[];
}

const ledgerOf = (workspace: Workspace): Ledger =>
  readLedger(workspace.root, workspace.content)?.ledger ?? emptyLedger();

function checkKnown(workspace: Workspace, catalog: Catalog, names: string[]): void {
  const { awards, erased } = catalog;
  const ledger = ledgerOf(workspace);
  const known = [
    ...awards.map(({ id }) => id),
    ...erased,
    ...recordedIds(workspace),
    ...forgottenIds(ledger),
    ...ledger.badge.keys(),
    ...ledger.endorsement.keys(),
    ...siteList(ledger, 'keys'),
  ];
  const unknown = names.find((name) => !known.includes(name) && namelessIndexOf(ledger, name).length === 0);
  if (unknown !== undefined) throw unknownAward(catalog, unknown, known);
}

function withoutEntries(workspace: Workspace, { awards, erased }: Catalog, ids: string[]): EditedList[] {
  const going = awards.filter(({ id }) => ids.includes(id));
  // The catalog does not say where a stub is.
  const files = ids.some((id) => erased.includes(id))
    ? contentFolder(workspace)
        .filesUnder('awards')
        .filter((file) => /\.ya?ml$/i.test(file))
    : new Set(going.map(({ place }) => place.file));
  return [...files].flatMap((file) => {
    const before = readFileSync(join(workspace.root, file));
    const bytes = editList(file, before, ({ entries }) => {
      const indexes = [
        ...going.filter(({ place }) => place.file === file).map(({ entryIndex }) => entryIndex),
        ...entries.flatMap((entry, index) =>
          isGiven(entry?.erased) && ids.includes(String(entry?.id)) ? index : [],
        ),
      ];
      return { entries: new Map(indexes.map((index) => [index, { remove: true }])) };
    });
    return bytes === before ? [] : { file, bytes };
  });
}

/**
 * Drops awards, badges, endorsements or keys that were built but never deployed.
 *
 * @example
 * const { files } = await forget(workspace, ['ada']);
 */
export function forget(workspace: Workspace, typed: string[]): Promise<ForgetResult> {
  return editSite(workspace, (catalog) => {
    const names = [...new Set(typed.map(idIn))];
    checkKnown(workspace, catalog, names);

    const lists = withoutEntries(workspace, catalog, names);
    // The ledger first: after a kill, the entry is still there to be named again.
    const ledger =
      forgetInLedger(workspace, names, catalog).length > 0 ? [ledgerFile(workspace.content)] : [];
    forgetAddresses(workspace.root, names);
    saveLists(workspace.root, lists);
    const slugs = [...catalog.badges, ...catalog.endorsements].map(({ slug }) => slug);
    const present = [...slugs, ...catalog.site.keys.map(({ name }) => name)];
    return {
      forgotten: names,
      files: [...lists.map(({ file }) => file), ...ledger],
      stillInContent: names.filter((name) => present.includes(name)),
      stillListed: forgottenIds(ledgerOf(workspace)).filter((id) => names.includes(id)),
    };
  });
}
