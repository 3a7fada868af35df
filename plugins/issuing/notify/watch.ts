/** A run can take hours, and must not keep `erase` waiting. So each message is checked again just before it goes. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isInForce, type Award, type Catalog } from '../../content/model/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { editSite, watchFile } from '../catalog.ts';
import type { Topic } from './notices.ts';

const essenceOf = (award: Award): string =>
  JSON.stringify([
    isInForce(award),
    award.recipient,
    award.name,
    award.issued,
    award.expires,
    award.language,
  ]);

/** Construct it under the site's lock, with the catalog that was read under it. */
export class Watch {
  readonly #workspace: Workspace;
  #awards = new Map<string, Award>();
  #isUnchanged = new Map<string, () => boolean>();

  constructor(workspace: Workspace, catalog: Catalog) {
    this.#workspace = workspace;
    this.#take(catalog);
  }

  /** Whether it was erased, revoked or corrected since the run began. The site is read again only if its file changed. */
  async hasChanged(topic: Topic): Promise<boolean> {
    if (topic.kind === 'review') return !existsSync(join(this.#workspace.root, topic.submission.folder));
    const { file } = topic.award.place;
    if (!this.#isUnchanged.get(file)?.()) await editSite(this.#workspace, (catalog) => this.#take(catalog));
    const current = this.#awards.get(topic.id);
    return !current || essenceOf(current) !== essenceOf(topic.award);
  }

  #take({ awards }: Catalog): void {
    this.#awards = new Map(awards.map((award) => [award.id, award]));
    const files = new Set([...this.#isUnchanged.keys(), ...awards.map(({ place }) => place.file)]);
    this.#isUnchanged = new Map(
      [...files].map((file) => [file, watchFile(join(this.#workspace.root, file))]),
    );
  }
}
