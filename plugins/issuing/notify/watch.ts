/** A run can take hours, and must not keep `erase` waiting. So each message is checked again just before it goes. */
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isInForce, type Award, type Catalog } from '../../content/model/index.ts';
import { editSite } from '../awards/find.ts';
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
  readonly #root: string;
  #awards = new Map<string, Award>();
  #stamps = new Map<string, string>();

  constructor(root: string, catalog: Catalog) {
    this.#root = root;
    this.#take(catalog);
  }

  /** Whether it was erased, revoked or corrected since the run began. The site is read again only if its file changed. */
  async hasChanged(topic: Topic): Promise<boolean> {
    if (topic.kind === 'review') return !existsSync(join(this.#root, topic.submission.folder));
    const { file } = topic.award.place;
    if (this.#stampOf(file) !== this.#stamps.get(file))
      await editSite(this.#root, (catalog) => this.#take(catalog));
    const current = this.#awards.get(topic.id);
    return !current || essenceOf(current) !== essenceOf(topic.award);
  }

  #take({ awards }: Catalog): void {
    this.#awards = new Map(awards.map((award) => [award.id, award]));
    const files = new Set([...this.#stamps.keys(), ...awards.map(({ place }) => place.file)]);
    this.#stamps = new Map([...files].map((file) => [file, this.#stampOf(file)]));
  }

  #stampOf(file: string): string {
    const { ino, size, mtimeMs } = statSync(join(this.#root, file), { throwIfNoEntry: false }) ?? {};
    return [ino, size, mtimeMs].join();
  }
}
