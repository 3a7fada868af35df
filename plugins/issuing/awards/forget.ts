/** Drops what was built but never deployed, from the ledger and from the award lists. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ContentFolder, Findings } from '../../content/files/index.ts';
import {
  emptyLedger,
  forgetInLedger,
  forgottenIds,
  namelessIndexOf,
  readLedger,
  recordedIds,
  siteList,
  type Ledger,
} from '../../content/ledger/index.ts';
import type { Catalog } from '../../content/model/index.ts';
import { forgetAddresses } from '../address-book.ts';
import { editList, isGiven, saveLists, type EditedList } from '../list-editor/index.ts';
import { editSite, idIn, unknownAward } from './find.ts';

export interface ForgetResult {
  /** Ids, slugs and names of keys. */
  forgotten: string[];
  files: string[];
  /** Slugs and keys that are still in content/, so that the next build records them again. */
  stillInContent: string[];
  /** Ids that revocations.json goes on listing, since nothing else revokes a signed 2.0 assertion. */
  stillListed: string[];
}

const ledgerOf = (root: string): Ledger => readLedger(root, 'content')?.ledger ?? emptyLedger();

function checkKnown(root: string, { awards, erased }: Catalog, names: string[]): void {
  const ledger = ledgerOf(root);
  const known = [
    ...awards.map(({ id }) => id),
    ...erased,
    ...recordedIds(root),
    ...forgottenIds(ledger),
    ...ledger.badge.keys(),
    ...ledger.endorsement.keys(),
    ...siteList(ledger, 'keys'),
  ];
  const unknown = names.find((name) => !known.includes(name) && namelessIndexOf(ledger, name).length === 0);
  if (unknown !== undefined) throw unknownAward(unknown, known);
}

function withoutEntries(root: string, { awards, erased }: Catalog, ids: string[]): EditedList[] {
  const going = awards.filter(({ id }) => ids.includes(id));
  // The catalog does not say where a stub is.
  const files = ids.some((id) => erased.includes(id))
    ? new ContentFolder(root, 'content', new Findings())
        .filesUnder('awards')
        .filter((file) => /\.ya?ml$/i.test(file))
    : new Set(going.map(({ place }) => place.file));
  return [...files].flatMap((file) => {
    const before = readFileSync(join(root, file));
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

export function forget(root: string, typed: string[]): Promise<ForgetResult> {
  return editSite(root, (catalog) => {
    const names = [...new Set(typed.map(idIn))];
    checkKnown(root, catalog, names);

    const lists = withoutEntries(root, catalog, names);
    // The ledger first: after a kill, the entry is still there to be named again.
    const ledger = forgetInLedger(root, names, catalog).length > 0 ? ['content/ledger.lock'] : [];
    forgetAddresses(root, names);
    saveLists(root, lists);
    const slugs = [...catalog.badges, ...catalog.endorsements].map(({ slug }) => slug);
    const present = [...slugs, ...catalog.site.keys.map(({ name }) => name)];
    return {
      forgotten: names,
      files: [...lists.map(({ file }) => file), ...ledger],
      stillInContent: names.filter((name) => present.includes(name)),
      stillListed: forgottenIds(ledgerOf(root)).filter((id) => names.includes(id)),
    };
  });
}
