/** The folder that readers see. It goes from one pushed state to the next between two turns of the event loop. */
import { existsSync, lstatSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Catalog } from '../../../content/model/index.ts';
import { pinCatalog } from '../../../issuing/index.ts';
import { asInput, git, gitList } from '../../../issuing/publishing/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import type { Clone } from './clone.ts';

export interface State {
  commit: string;
  catalog: Catalog;
  /** Each path's mode and hash. */
  tree: Map<string, string>;
}

export async function treeOf({ repository }: Clone, commit: string): Promise<State['tree']> {
  const entries = await gitList(repository, ['ls-tree', '-r', '-z', commit]);
  const files = entries.filter((entry) => entry.startsWith(' blob ', 6));
  return new Map(
    files.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.slice(0, entry.indexOf('\t'))]),
  );
}

export const pathsBetween = (before: State['tree'], after: State['tree']): string[] =>
  [...new Set([...before.keys(), ...after.keys()])].filter((path) => before.get(path) !== after.get(path));

const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

function removeEmptyFolders(root: string, path: string): void {
  try {
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) rmdirSync(join(root, folder));
  } catch {
    // It holds something else.
  }
}

export class Mirror {
  readonly workspace: Workspace;
  readonly #clone: Clone;
  readonly #root: string;
  readonly #staging: string;
  #state?: State;

  constructor(clone: Clone, folder: string) {
    this.#clone = clone;
    this.#root = join(folder, 'read');
    this.#staging = join(folder, 'next');
    const root = join(this.#root, relative(clone.repository.root, clone.workspace.root));
    // Nobody edits it, so a dry run needs no lock, and works on a full disk too.
    const heldLock: Workspace['heldLock'] = async (work) => work();
    this.workspace = pinCatalog({ ...clone.workspace, root, heldLock }, () => this.state.catalog);
    remove(this.#root);
  }

  get commit(): string | undefined {
    return this.#state?.commit;
  }

  get state(): State {
    if (!this.#state) throw new Error('The service has no content yet.');
    return this.#state;
  }

  /** Writes what differs in the commit that the clone has checked out. The function shows it, by renaming alone. */
  async stage(commit: string, catalog: Catalog): Promise<() => void> {
    const tree = await treeOf(this.#clone, commit);
    const paths = pathsBetween(this.#state?.tree ?? new Map<string, string>(), tree);
    const [written, gone] = [paths.filter((path) => tree.has(path)), paths.filter((path) => !tree.has(path))];
    remove(this.#staging);
    const checkOut = ['checkout-index', `--prefix=${this.#staging}/`, '-z', '--stdin'];
    await git(this.#clone.repository, checkOut, asInput(written));
    return () => {
      for (const path of gone) {
        remove(join(this.#root, path));
        removeEmptyFolders(this.#root, path);
      }
      for (const path of written) {
        // A new folder is moved whole, since making one could fail on a full disk.
        let top = path;
        while (dirname(top) !== top && !existsSync(join(this.#root, dirname(top)))) top = dirname(top);
        if (lstatSync(join(this.#staging, top), { throwIfNoEntry: false }))
          renameSync(join(this.#staging, top), join(this.#root, top));
      }
      this.#state = { commit, catalog, tree };
      // What a reader has cached may be of someone who is erased now.
      remove(join(this.workspace.root, '.badgewright/cache'));
    };
  }
}
