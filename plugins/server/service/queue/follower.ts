/** Keeps what readers see at the newest sound commit of the remote. */
import { git } from '../../../issuing/publishing/index.ts';
import { ContentError } from '../../../storage/index.ts';
import { loadChecked } from './batch.ts';
import type { Clone } from './clone.ts';
import type { Mirror } from './mirror.ts';

/** How far a first start looks back for content that loads. */
const LOOK_BACK = 20;

export class Follower {
  readonly #clone: Clone;
  readonly #mirror: Mirror;
  #broken?: { commit: string; error: ContentError };

  constructor(clone: Clone, mirror: Mirror) {
    this.#clone = clone;
    this.#mirror = mirror;
  }

  /** Shows the commit, or gives what is wrong with it. */
  async follow(commit: string): Promise<ContentError | undefined> {
    if (commit === this.#mirror.commit) return undefined;
    if (commit === this.#broken?.commit) return this.#broken.error;
    await this.#clone.checkOut(commit);
    try {
      const catalog = await loadChecked(this.#clone.workspace);
      (await this.#mirror.stage(commit, { ...catalog, ledgerUpdate: undefined }))();
      return undefined;
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      // A file that could not be read may be readable next time.
      if (!error.problems.some(({ code }) => code === 'unreadable-file')) this.#broken = { commit, error };
      return error;
    }
  }

  /** As `follow`, with the commits before it to fall back on. */
  async followNearest(tip: string): Promise<ContentError | undefined> {
    const recent = await git(this.#clone.repository, [
      'rev-list',
      '--first-parent',
      `-${LOOK_BACK}`,
      tip,
      '--',
    ]);
    let first;
    for (const commit of recent.split('\n')) {
      const error = await this.follow(commit);
      if (!error) return undefined;
      first ??= error;
    }
    return first;
  }
}
