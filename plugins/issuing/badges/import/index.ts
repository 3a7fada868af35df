/** Badges from another platform or site, as files in content/badges/. Awards are `award --from`'s job. */
import { ContentError, type Problem, type Workspace } from '../../../storage/index.ts';
import { earnerTest } from '../../awards/earners.ts';
import { readCatalog } from '../../catalog.ts';
import { findArt, type Picture } from './art.ts';
import { draftOf } from './draft.ts';
import { redactorFor } from './earner.ts';
import { filesOf, saveAll, type Files } from './files.ts';
import { BadgeFinder, type Input, type Remark } from './find.ts';
import { KnownBadges } from './known-badges.ts';
import type { ImportServices } from './services.ts';
import { findTranslations } from './translations.ts';
import { keyOf } from './values.ts';

export type { Input } from './find.ts';
export type { ImportServices, Unreachable } from './services.ts';

interface NamedBadge {
  slug: string;
  name: string;
  /** The file or URL that it was found in. */
  source: string;
}

export interface ImportedBadge extends NamedBadge {
  formerUrl?: string;
  files: string[];
  leftBehind: string[];
  notes: string[];
}

export interface ImportResult {
  imported: ImportedBadge[];
  /** Badges that the site has already. */
  skipped: NamedBadge[];
  /** Files of a folder that hold no badge. */
  ignored: Remark[];
  notes: Remark[];
  /** Badges of a folder, list or site that could not be read, where others could. */
  problems: Problem[];
}

/** An input that gives no badge at all is taken for a mistake, and stops the whole import. */
function refuseEmpty(inputs: Input[], { found, failures }: BadgeFinder): void {
  const problems = inputs
    .filter((input) => !found.some((badge) => badge.input === input))
    .flatMap((input) => {
      const own = failures.filter((failure) => failure.input === input).map(({ problem }) => problem);
      const message = 'This folder has no JSON, JWT, PNG or SVG file.';
      const remedy = 'Give the folder that holds the exported badges. Unpack a ZIP file first.';
      return own.length > 0 ? own : [{ file: input.name, code: 'no-badge', message, remedy }];
    });
  if (problems.length > 0) throw new ContentError(problems);
}

/** Throws a ContentError, with nothing written, where the site has problems or an input holds no badge. */
export async function importBadges(
  workspace: Workspace,
  inputs: Input[],
  services: ImportServices,
  { dryRun = false } = {},
): Promise<ImportResult> {
  const catalog = await readCatalog(workspace);
  const finder = await new BadgeFinder(services).search(inputs);
  refuseEmpty(inputs, finder);

  const isEarner = earnerTest(catalog);
  const candidates = finder.found.map((found) => {
    const redact = redactorFor(found.earner, isEarner);
    return { ...found, redact, draft: draftOf(found, redact) };
  });
  // Any award of a badge can lend it its picture.
  const pictures = new Map<string, Picture>();
  for (const { draft, picture, redact } of candidates) {
    if (picture) for (const id of draft.ids) pictures.set(keyOf(id), { bytes: picture, redact });
  }

  const known = new KnownBadges(workspace, catalog);
  const imported: ImportedBadge[] = [];
  const skipped: NamedBadge[] = [];
  const files: Files = [];
  const reported = new Set<string>();
  for (const { draft, source, picture, priority, redact } of candidates) {
    const { name } = draft.keys;
    const present = known.match(draft);
    if (present) {
      // A thousand awards of one badge are one line.
      if (!reported.has(`${present} ${name}`)) skipped.push({ slug: present, name, source });
      reported.add(`${present} ${name}`);
      continue;
    }
    const { translations, leftBehind } = await findTranslations(draft, redact, finder, catalog.site.language);
    const baked = picture ? { bytes: picture, redact } : pictures.get(keyOf(draft.ids[0] ?? ''));
    const { art, note } = await findArt(draft.image, redact, baked, services);
    const namesake = known.namesake(draft);
    const sameName = namesake && `The badge ${namesake} has the same name.`;
    const slug = known.add(draft, translations);
    for (const { keys } of [draft, ...translations]) reported.add(`${slug} ${keys.name}`);

    const own = filesOf(`${workspace.content}/badges`, slug, { draft, translations, art, priority });
    files.push(...own);
    imported.push({
      slug,
      name,
      source,
      formerUrl: draft.formerUrl,
      files: own.map(([file]) => file),
      leftBehind: [...draft.leftBehind, ...leftBehind],
      notes: [...draft.notes, note, sameName].filter((each) => each !== undefined),
    });
  }
  if (!dryRun && files.length > 0) await saveAll(workspace, files);

  const failed = (isBadge: boolean) =>
    finder.failures.filter((failure) => failure.isBadge === isBadge).map(({ problem }) => problem);
  const ignored = failed(false).map(({ file, message }) => ({ source: file, message }));
  return { imported, skipped, ignored, notes: finder.remarks, problems: failed(true) };
}
