/** Reads the catalog for the functions that look after a site, and lets several of them share one load. */
import { hash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ContentFolder, Findings } from '../content/files/index.ts';
import { loadCatalog } from '../content/index.ts';
import { ledgerFile } from '../content/ledger/index.ts';
import type { Catalog } from '../content/model/index.ts';
import { lockSite, refuseMisplacedSite, settingsFile, type Workspace } from '../storage/index.ts';
import { finishSaving, sweepLeftovers } from './recovery.ts';

/** For an edit that neither depends on other earners' awards nor bears on them. */
export interface Scope<Result> {
  /** Their keys. An undefined one says that this edit may reach further after all. */
  earners: (catalog: Catalog) => (string | undefined)[];
  /** The lists that it saved. */
  files: (result: Result) => string[];
}

interface Snapshot {
  catalog: Catalog;
  /** For each file, whether it is still as it was loaded, or as an edit with a scope left it. */
  isUnchanged: Map<string, () => boolean>;
  /** The earners whose awards the catalog no longer shows as they are. */
  edited: Set<string | undefined>;
}

type CachingWorkspace = Workspace & { kept?: { snapshot?: Snapshot; pinned?: () => Catalog } };

/** File systems count time in steps of up to two seconds, within which a change may not show in a file's times. */
const COARSEST_TICK_MS = 2000;

/** The function says whether the file is as it is now. */
export function watchFile(path: string): () => boolean {
  const savedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  function look(withBytes: boolean): { stamp: string; digest?: string } {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      const stamp = [ino, size, mtimeMs, ctimeMs].join();
      return withBytes ? { stamp, digest: hash('sha1', readFileSync(path)) } : { stamp };
    } catch {
      return { stamp: 'unreadable' };
    }
  }
  const before = look(Math.abs(Date.now() - savedAt) < COARSEST_TICK_MS);
  return () => {
    const isSettled = Date.now() - savedAt >= COARSEST_TICK_MS;
    const { stamp, digest } = look(before.digest !== undefined);
    if (stamp !== before.stamp || digest !== before.digest) return false;
    // Any later change shows in its times, so it need not be read again.
    if (isSettled) delete before.digest;
    return true;
  };
}

/** The content folder, for a look at its files that reports nothing. */
export const contentFolder = ({ root, content }: Workspace): ContentFolder =>
  new ContentFolder(root, content, new Findings());

/** Without the ledger's check, since the edits are how its complaints are answered. */
export function loadAfresh(workspace: Workspace): Promise<Catalog> {
  refuseMisplacedSite(workspace);
  return loadCatalog(workspace.root, { folder: workspace.content, ledger: false, checkImages: false });
}

/** The record of mail is no part of the catalog, and grows for as long as mail is being sent. */
const catalogFiles = (workspace: Workspace): string[] =>
  contentFolder(workspace)
    .allFiles()
    .filter((file) => !file.endsWith('/notified.log'));

const watchAll = (root: string, files: string[]): Snapshot['isUnchanged'] =>
  new Map(files.map((file) => [file, watchFile(resolve(root, file))]));

async function currentCatalog(
  workspace: CachingWorkspace,
  earnersIn?: Scope<never>['earners'],
): Promise<Catalog> {
  const { root, kept } = workspace;
  if (!kept) return loadAfresh(workspace);
  if (kept.pinned) return kept.pinned();
  const serves = ({ catalog, edited }: Snapshot): boolean =>
    edited.size === 0 || (earnersIn?.(catalog).every((key) => key && !edited.has(key)) ?? false);
  // A new snapshot is checked too, since a file may have changed while it was loaded.
  for (;;) {
    const { snapshot } = kept;
    const files = catalogFiles(workspace);
    if (
      snapshot?.isUnchanged.size === files.length &&
      serves(snapshot) &&
      files.every((file) => snapshot.isUnchanged.get(file)?.())
    )
      return snapshot.catalog;
    const isUnchanged = watchAll(root, files);
    kept.snapshot = { catalog: await loadAfresh(workspace), isUnchanged, edited: new Set() };
  }
}

/** Any other change to a file makes the next call load the catalog again. */
function noteEdit(
  { root, content, kept }: CachingWorkspace,
  catalog: Catalog,
  earners: (string | undefined)[],
  files: string[],
): void {
  const snapshot = kept?.snapshot;
  if (snapshot?.catalog !== catalog || files.length === 0 || !earners.every(Boolean)) return;
  for (const key of earners) snapshot.edited.add(key);
  for (const file of [...files, ledgerFile(content)]) {
    const path = resolve(root, file);
    if (existsSync(path)) snapshot.isUnchanged.set(file, watchFile(path));
  }
}

/**
 * The site's badges, awards and codes. It decodes no image and does not hold the awards against the ledger; `check` does.
 *
 * @example
 * const { badges, awards } = await readCatalog(workspace);
 */
export const readCatalog = (workspace: Workspace): Promise<Catalog> => currentCatalog(workspace);

/** Throws where there is no site, before a lock would leave its folder there. */
export async function requireSite(workspace: Workspace): Promise<void> {
  if (!settingsFile(workspace)) await loadAfresh(workspace);
}

/** Reads the site and changes it under its lock. */
export async function editSite<T>(
  workspace: CachingWorkspace,
  change: (catalog: Catalog) => T | Promise<T>,
  scope?: Scope<T>,
): Promise<T> {
  await requireSite(workspace);
  return lockSite(workspace, async () => {
    finishSaving(workspace.root);
    const catalog = await currentCatalog(workspace, scope?.earners);
    sweepLeftovers(workspace);
    const result = await change(catalog);
    if (scope && workspace.kept) noteEdit(workspace, catalog, scope.earners(catalog), scope.files(result));
    return result;
  });
}

/**
 * A workspace that keeps its catalog between calls, and loads it again once any file of the content has changed.
 *
 * @example
 * const kept = keepCatalog(workspace);
 * await listAwards(kept, { status: 'valid' });
 * await listAwards(kept, { status: 'expired' });
 */
export function keepCatalog(workspace: Workspace): Workspace {
  const keeping: CachingWorkspace = { kept: {}, ...workspace };
  return keeping;
}

/** As `keepCatalog`, for a caller who has the catalog of the files as they are now. */
export function withCatalog(workspace: Workspace, catalog: Catalog): Workspace {
  const isUnchanged = watchAll(workspace.root, catalogFiles(workspace));
  const keeping: CachingWorkspace = {
    ...workspace,
    kept: { snapshot: { catalog, isUnchanged, edited: new Set() } },
  };
  return keeping;
}

/** For a folder that only the caller changes: reading its catalog looks at no file. */
export function pinCatalog(workspace: Workspace, pinned: () => Catalog): Workspace {
  const pinning: CachingWorkspace = { ...workspace, kept: { pinned } };
  return pinning;
}

/**
 * Holds the site's lock while `edits` runs, and keeps the catalog. Make each call with the workspace that it is
 * given: one with any other would wait for the lock for ever. An edit that fails does not undo those before it.
 *
 * @example
 * await editTogether(workspace, async (shared) => {
 *   await suspend(shared, ['ada']);
 *   await award(shared, { badge: 'first-robot', email: 'bo@example.org' });
 * });
 */
export async function editTogether<T>(
  workspace: Workspace,
  edits: (shared: Workspace) => Promise<T>,
): Promise<T> {
  await requireSite(workspace);
  return lockSite(workspace, async () => {
    const shared = keepCatalog(workspace);
    let queue: Promise<unknown> | undefined = Promise.resolve();
    shared.heldLock = (work) => {
      if (!queue) return lockSite(workspace, work);
      const turn = queue.then(work);
      queue = turn.catch(() => undefined);
      return turn;
    };
    try {
      return await edits(shared);
    } finally {
      // Edits that were started and not waited for still end under the lock, and later ones take it anew.
      const last = queue;
      queue = undefined;
      shared.heldLock = workspace.heldLock;
      await last;
    }
  });
}
