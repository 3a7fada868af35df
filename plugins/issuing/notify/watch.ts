/** A run can take hours, and must not keep `erase` waiting. So each message is checked again just before it goes. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isInForce, type Award, type Catalog } from '../../content/model/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { editSite, watchFile } from '../catalog.ts';
import type { Topic } from './notices.ts';

function essenceOf(award: Award): string {
  const { recipient, name, issued, expires, language } = award;
  return JSON.stringify([isInForce(award), recipient, name, issued, expires, language]);
}

/**
 * Call it under the site's lock, with the catalog that was read under it. The function says whether something was
 * erased, revoked or corrected since. It reads the site again only if the award's file changed.
 */
export function watchForChanges(workspace: Workspace, catalog: Catalog): (topic: Topic) => Promise<boolean> {
  let byId = new Map<string, Award>();
  const isUnchanged = new Map<string, () => boolean>();
  function take({ awards }: Catalog): void {
    byId = new Map(awards.map((award) => [award.id, award]));
    for (const file of new Set([...isUnchanged.keys(), ...awards.map(({ place }) => place.file)]))
      isUnchanged.set(file, watchFile(join(workspace.root, file)));
  }
  take(catalog);
  return async (topic) => {
    if (topic.kind === 'review') return !existsSync(join(workspace.root, topic.submission.folder));
    if (!isUnchanged.get(topic.award.place.file)?.()) await editSite(workspace, take);
    const current = byId.get(topic.id);
    return !current || essenceOf(current) !== essenceOf(topic.award);
  };
}
