/** `content/` in; one validated catalog out, or every problem with its place. */
import { AddressGuard } from './address-guard.ts';
import { readAwards } from './awards.ts';
import { readBadges } from './badges.ts';
import type { Catalog } from './catalog.ts';
import { checkDuplicates } from './duplicates.ts';
import { readEndorsements } from './endorsements.ts';
import { readDefinitions } from './extensions/definitions.ts';
import { Findings } from './findings.ts';
import { ContentFolder } from './folder.ts';
import { Images } from './images.ts';
import { ContentError } from './problems.ts';
import type { Reading } from './reading.ts';
import { readSite } from './site.ts';
import { compareText } from './text.ts';

export type * from './catalog.ts';
export * from './problems.ts';

export interface LoadOptions {
  /** Relative to the root. Default: `content`. */
  folder?: string;
  /** Replaces the url in site.yaml, for previews. */
  url?: string;
  /** Issue dates after this draw a warning. Without it, none does. */
  now?: Date;
  /** Decode each image. Default: true. Without it, sharp is never loaded. */
  checkImages?: boolean;
}

/** Throws a ContentError that holds all problems. */
export async function loadCatalog(root: string, options: LoadOptions = {}): Promise<Catalog> {
  const findings = new Findings();
  const folder = new ContentFolder(root, options.folder ?? 'content', findings);
  const images = new Images(folder, findings);
  const reading: Reading = { folder, findings, images, guard: new AddressGuard(), definitions: new Map() };
  reading.definitions = await readDefinitions(reading);

  const site = readSite(reading, options.url);
  const badges = readBadges(site, reading);
  const awards = readAwards(site, badges, reading, options.now);
  const endorsements = readEndorsements(site, reading);
  checkDuplicates(awards, findings);
  reading.guard.check(site, awards, findings);
  if (options.checkImages ?? true) await reading.images.checkAll();

  const problems = findings.problems.sorted();
  if (problems.length > 0) throw new ContentError(problems);
  return {
    site,
    badges: [...badges.values()]
      .filter((badge) => badge !== undefined)
      .sort((a, b) => b.priority - a.priority || compareText(a.slug, b.slug)),
    awards: awards.sort((a, b) => compareText(b.issued.instant, a.issued.instant) || compareText(a.id, b.id)),
    extensions: [...reading.definitions.values()].flatMap((definition) => definition?.extension ?? []),
    endorsements,
    warnings: findings.warnings.sorted(),
  };
}
