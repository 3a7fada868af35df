/** Opens the site, and finds the award that an issuer means by what they typed or pasted. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadCatalog } from '../../content/index.ts';
import type { Award, Badge, Catalog } from '../../content/model/index.ts';
import { didYouMean, suggest } from '../../content/values/index.ts';
import { ContentError, quote, withLock } from '../../storage/index.ts';
import { sweepLeftovers } from '../leftovers.ts';
import { finishSaving } from '../save-together.ts';

/** Without the ledger's check, since these commands are how its complaints are answered. */
export function loadForEditing(root: string): Promise<Catalog> {
  return loadCatalog(root, { ledger: false, checkImages: false });
}

/** Reads the site and changes it under its lock. */
export async function editSite<T>(root: string, change: (catalog: Catalog) => T | Promise<T>): Promise<T> {
  // Fails before the lock would leave its folder where there is no site.
  if (!existsSync(join(root, 'content'))) await loadForEditing(root);
  return withLock(root, async () => {
    finishSaving(root);
    const catalog = await loadForEditing(root);
    sweepLeftovers(root);
    return change(catalog);
  });
}

/** Takes an id, or the url or path of any of an award's files. */
export function idIn(typed: string): string {
  const text = typed.trim().toLowerCase();
  return /^(?:.*[/\\])?awards[/\\]([\w.-]+)/.exec(text)?.[1] ?? text.replace(/\/$/, '');
}

export function refusal(
  code: string,
  message: string,
  remedy: string,
  file = 'content/awards',
): ContentError {
  return new ContentError([{ code, file, message, remedy }]);
}

export function unknownAward(id: string, known: string[]): ContentError {
  const remedy = id.includes('@')
    ? `"badgewright list --email ${id}" shows the ids of that person's awards.`
    : didYouMean(suggest(id, known), '"badgewright list" shows every id.');
  return refusal('unknown-award', `No award has the id ${quote(id)}.`, remedy);
}

export function findAward({ awards, erased }: Catalog, typed: string): Award {
  const id = idIn(typed);
  const award = awards.find((each) => each.id === id);
  if (award) return award;
  if (!erased.includes(id))
    throw unknownAward(
      id,
      awards.map((each) => each.id),
    );
  throw refusal(
    'erased-award',
    `The award ${id} was erased.`,
    'Nothing is left to change. To give the badge again, use "badgewright award".',
  );
}

/** Takes a badge's slug or its name. */
export function findBadge({ badges }: Catalog, typed: string): Badge {
  const wanted = typed.trim().toLowerCase();
  const badge =
    badges.find(({ slug }) => slug === wanted) ?? badges.find(({ name }) => name.toLowerCase() === wanted);
  if (badge) return badge;
  const suggestion = suggest(
    typed,
    badges.map(({ slug }) => slug),
  );
  const remedy = didYouMean(suggestion, "A badge's slug is its file's name without .md.");
  throw refusal('unknown-badge', `There is no badge ${quote(typed)}.`, remedy, 'content/badges');
}
