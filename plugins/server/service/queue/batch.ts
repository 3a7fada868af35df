/** Makes one tree of all that waits, without what fails and without what leaves the content unsound. */
import { lstatSync, readdirSync } from 'node:fs';
import { loadCatalog } from '../../../content/index.ts';
import { writeLedger } from '../../../content/ledger/index.ts';
import type { Catalog } from '../../../content/model/index.ts';
import {
  editTogether,
  holdingBook,
  pinCatalog,
  withCatalog,
  type BookChange,
} from '../../../issuing/index.ts';
import { GitError, inside, snapshot, survey } from '../../../issuing/publishing/index.ts';
import { refusal, type Workspace } from '../../../storage/index.ts';
import type { Clone } from './clone.ts';
import type { State } from './mirror.ts';
import { isDiskFault } from './trouble.ts';

/** Neighbours with the same `apply` are given to it in one call. */
export interface Item {
  apply: (workspace: Workspace, inputs: string[]) => Promise<unknown[]>;
  input: string;
}

export type Outcome = { value: unknown } | { error: unknown };

export interface Batch {
  outcomes: Map<Item, Outcome>;
  addresses: BookChange[];
  /** None if no file differs. */
  change?: { tree: string; catalog: Catalog };
}

interface Failure {
  error: unknown;
  culprit?: Item;
}

/** As a build reads it, but for the images, which the edits that save them have decoded. */
export const loadChecked = ({ root, content }: Workspace): Promise<Catalog> =>
  loadCatalog(root, { folder: content, checkImages: false });

/** Differs once a file has been written or removed. Asking git after each of many edits would take far longer. */
function stampOf(folder: string): string {
  const stamps = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory())
      return path.endsWith('/.badgewright/locks') ? '' : `${entry.name}/${stampOf(path)}`;
    const { ino, size, ctimeMs } = lstatSync(path);
    return `${entry.name} ${ino} ${size} ${ctimeMs}\n`;
  });
  return stamps.join('');
}

function runsOf(items: Item[]): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.[0].apply === item.apply) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Throws what is no item's fault. */
function blame(error: unknown): { error: unknown } {
  if (isDiskFault(error) || error instanceof GitError) throw error;
  return { error };
}

/** Checks the whole content, and brings the ledger up to it, so that a frozen build passes. */
async function seal({ workspace, repository }: Clone, base: string): Promise<Batch['change']> {
  const { root, content } = workspace;
  const { ledgerUpdate, ...catalog } = await loadChecked(workspace);
  if (ledgerUpdate) writeLedger(root, content, ledgerUpdate);
  const found = await survey(
    pinCatalog(workspace, () => catalog),
    repository,
    base,
  );
  const stray = found.leftOut.find(({ file }) => inside(content, file) !== undefined);
  if (stray) {
    const [message, remedy] = ['This is not a file that may be published.', 'Leave it out.'];
    throw refusal({ code: 'unpublishable-file', file: stray.file, message, remedy });
  }
  if (found.own.length === 0) return undefined;
  const { tree } = await snapshot(workspace, { ...repository, head: base }, found);
  return { tree, catalog };
}

async function tryAll(clone: Clone, base: State, items: Item[]): Promise<Batch | Failure> {
  await clone.checkOut(base.commit);
  const { root } = clone.workspace;
  const files = (): string => stampOf(clone.repository.root);
  return editTogether(withCatalog(clone.workspace, base.catalog), (shared) =>
    holdingBook(root, async (addresses) => {
      const outcomes: Batch['outcomes'] = new Map();
      const stamp = (): string => files() + JSON.stringify(addresses());
      const atFirst = stamp();
      let before = atFirst;
      for (const run of runsOf(items)) {
        const [first] = run;
        const done = await first
          .apply(
            shared,
            run.map(({ input }) => input),
          )
          .catch(blame);
        // A step that it started and did not wait for is still its own.
        await shared.heldLock?.(() => undefined);
        const after = stamp();
        if (Array.isArray(done)) run.forEach((item, index) => outcomes.set(item, { value: done[index] }));
        else if (run.length > 1) return done;
        else if (after !== before) return { ...done, culprit: first };
        else outcomes.set(first, done);
        before = after;
      }
      const batch = { outcomes, addresses: addresses() };
      if (before === atFirst) return batch;
      return seal(clone, base.commit).then((change) => ({ ...batch, change }), blame);
    }),
  );
}

/** By halves, the item with which a sound run of them turns unsound. */
async function findCulprit(clone: Clone, base: State, items: Item[], failure: Failure): Promise<Failure> {
  let [sound, unsound, last] = [0, items.length, failure];
  while (!last.culprit && unsound - sound > 1) {
    const middle = (sound + unsound) >> 1;
    const tried = await tryAll(clone, base, items.slice(0, middle));
    if ('error' in tried) [unsound, last] = [middle, tried];
    else sound = middle;
  }
  return { culprit: items[unsound - 1], ...last };
}

export async function makeBatch(clone: Clone, base: State, items: Item[]): Promise<Batch> {
  const failed: Batch['outcomes'] = new Map();
  for (;;) {
    const rest = items.filter((item) => !failed.has(item));
    const tried = await tryAll(clone, base, rest);
    if (!('error' in tried)) return { ...tried, outcomes: new Map([...failed, ...tried.outcomes]) };
    const { culprit, error } = await findCulprit(clone, base, rest, tried);
    if (!culprit) throw error;
    failed.set(culprit, { error });
  }
}
