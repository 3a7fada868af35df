/** A copy falls with its award only while the ledger holds their status index. A list pushed by hand may be ahead of it. */
import { readLedger, recordedIndexes, writeLedger } from '../../../content/ledger/index.ts';
import type { Catalog } from '../../../content/model/index.ts';
import { memoize } from '../../../formats/memoize.ts';
import { loadChecked } from '../queue/batch.ts';
import { perService, type Service } from '../service.ts';

const pinsOf = perService(({ queue: { workspace } }) =>
  memoize<Catalog, Map<string, number[]>>(() => {
    const stored = readLedger(workspace.root, workspace.content);
    return stored ? recordedIndexes(stored.ledger).byAward : new Map<string, number[]>();
  }, new WeakMap()),
);

/** A preview has no ledger. */
export function isPinned(service: Service, catalog: Catalog, id: string): boolean {
  const [index = -1] = catalog.statusIndexes.byAward.get(id) ?? [];
  return catalog.site.preview || (pinsOf(service)(catalog).get(id)?.includes(index) ?? false);
}

export const pinIndexes = ({ queue }: Service): Promise<void> =>
  queue.edit(async (workspace) => {
    const { ledgerUpdate } = await loadChecked(workspace);
    if (ledgerUpdate) writeLedger(workspace.root, workspace.content, ledgerUpdate);
  });
