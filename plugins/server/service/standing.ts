/** What the confirmed content says, read once for each state of it. */
import { readServiceSettings, type ServiceSettings } from '../../content/index.ts';
import { deriveEarner, type Award, type Catalog } from '../../content/model/index.ts';
import { readMentors, type Mentors } from '../../content/reviews/index.ts';
import { memoize, once } from '../../formats/memoize.ts';
import { awardsByEmail } from '../../issuing/awards/index.ts';
import { contentFolder, readCatalog } from '../../issuing/index.ts';
import type { Workspace } from '../../storage/index.ts';

export interface Standing {
  catalog: Catalog;
  settings: ServiceSettings;
  mentors: Mentors;
  awardsOf: (email: string) => Award[];
  /** What the database's `earner` columns hold for an email address. */
  earnerOf: (email: string) => string;
}

export function standingIn(workspace: Workspace): () => Promise<Standing> {
  const read = memoize((catalog: Catalog): Standing => {
    const folder = contentFolder(workspace);
    const reading = { folder, findings: folder.findings };
    const finder = once(() => awardsByEmail(catalog));
    return {
      catalog,
      settings: readServiceSettings(catalog.site, reading),
      mentors: readMentors(reading),
      awardsOf: (email) => finder()(email),
      earnerOf: (email) => deriveEarner(catalog.site.idSeed, email),
    };
  }, new WeakMap());
  return async () => read(await readCatalog(workspace));
}
