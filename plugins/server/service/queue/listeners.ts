/** Tells of each change in the remote at least once. Apart from the worker, so that a listener may wait for an edit. */
import { catalogAt, fileOf } from '../../../issuing/publishing/index.ts';
import type { Log } from '../log.ts';
import type { Clone } from './clone.ts';
import type { Queue } from './contract.ts';
import { pathsBetween, treeOf, type Mirror, type State } from './mirror.ts';
import type { Records } from './records.ts';

export interface Listeners {
  add: Queue['onChange'];
  /** After a listener has failed, the next call tells all of them again. It never fails. */
  tell: () => Promise<void>;
}

export function openListeners(clone: Clone, mirror: Mirror, records: Records, log: Log): Listeners {
  const listeners: Parameters<Queue['onChange']>[0][] = [];
  let heard: State | undefined;
  let telling = Promise.resolve();

  /** What they had heard of when the service stopped, unless history has been rewritten since. */
  async function recall(now: State): Promise<State> {
    const commit = records.markOf('heard');
    if (!commit || commit === now.commit || !(await clone.has(commit))) return now;
    const catalog = await catalogAt({ ...clone.workspace }, clone.repository, commit);
    return catalog ? { commit, catalog, tree: await treeOf(clone, commit) } : now;
  }

  async function tellNews(): Promise<void> {
    const now = mirror.state;
    heard ??= await recall(now);
    const { tree } = heard;
    const paths = heard === now ? [] : pathsBetween(tree, now.tree);
    const filesAt = (some: string[]): string[] => some.map((path) => fileOf(clone.repository, path));
    const [files, added] = [filesAt(paths), filesAt(paths.filter((path) => !tree.has(path)))];
    const change = { before: heard.catalog, after: now.catalog, files, added };
    const told =
      files.length > 0 ? await Promise.allSettled(listeners.map(async (listener) => listener(change))) : [];
    for (const each of told) if (each.status === 'rejected') throw each.reason;
    heard = now;
    records.mark('heard', now.commit);
  }

  return {
    add: (listener) => void listeners.push(listener),
    tell: () =>
      (telling = telling.then(tellNews).catch((error: unknown) => log.fault('the news of a change', error))),
  };
}
