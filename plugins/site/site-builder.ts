/**
 * Orders a build against the commands that edit a site. It reads under the site's lock, so it sees no half-made
 * edit, and writes under it, so it undoes none. Eleventy's own build runs in between, without the lock, since a
 * plugin is not told when that fails and could not release it.
 */
import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { stampOf } from '../content/files/index.ts';
import type { LoadOptions } from '../content/index.ts';
import { isInForce } from '../content/model/index.ts';
import { acquireLock, ContentError, isReadOnlyError, type WaitListener } from '../storage/index.ts';
import { loadThen, prepare, publish, type Destination } from './build.ts';
import type { BuildSummary } from './build-summary.ts';
import { Cache } from './cache.ts';
import type { Publication } from './publication.ts';

export interface BuildSettings {
  root: string;
  templatesFolder: string;
  loading: LoadOptions & { folder: string };
  onWait: WaitListener;
}

/** What was read before Eleventy's own build, to be written after it. */
export interface Draft {
  settings: BuildSettings;
  stamp: string;
  publication: Publication;
  cache: Cache;
}

const contentFolder = ({ root, loading }: BuildSettings): string => resolve(root, loading.folder);

const isOutdated = ({ stamp, settings }: Draft): boolean => stamp !== stampOf(contentFolder(settings));

/** A read-only checkout has no room for a lock, so work that changes nothing in it goes ahead without. */
async function underLock<T>(
  { root, onWait }: BuildSettings,
  changesContent: boolean,
  work: (locked: boolean) => Promise<T>,
): Promise<T> {
  const release = await acquireLock(root, 'content', { onWait }).catch((error: unknown) => {
    if (changesContent || !isReadOnlyError(error)) throw error;
    return undefined;
  });
  try {
    return await work(release !== undefined);
  } finally {
    release?.();
  }
}

async function read(settings: BuildSettings, prepareWith = prepare): Promise<Draft> {
  const { root, templatesFolder, loading } = settings;
  const stamp = stampOf(contentFolder(settings));
  const cache = new Cache(root, loading.url === undefined ? 'build' : 'other-url');
  const publication = await loadThen(root, { ...loading, now: new Date() }, (catalog) =>
    prepareWith(catalog, templatesFolder, { root, env: process.env }, cache),
  );
  return { settings, stamp, publication, cache };
}

export function readDraft(settings: BuildSettings): Promise<Draft> {
  if (existsSync(resolve(settings.root, '.badgewright')))
    return underLock(settings, false, () => read(settings));
  // No edit is under way, as it would have made that folder, and a build that is refused should not make it either.
  return read(settings, (...inputs) => underLock(settings, false, () => prepare(...inputs)));
}

/** Deletes the surrounding site's pages that show an award of `before` which is not in force `now`. */
function deleteOutdatedPages(pages: EleventyPage[], before: Draft, now?: Draft): string[] {
  const withdrawn = new Set(before.publication.awards.filter(isInForce).map(({ id }) => id));
  for (const { id } of now?.publication.awards.filter(isInForce) ?? []) withdrawn.delete(id);
  const showsOne = (text: string): boolean =>
    [...text.matchAll(/awards\/(?=([\w.-]+)\/)/g)].some(([, id = '']) => withdrawn.has(id));
  const outdated = pages.flatMap(({ outputPath, content }) =>
    outputPath && showsOne(String(content)) ? outputPath : [],
  );
  for (const path of outdated) rmSync(path, { force: true });
  return outdated;
}

/** Eleventy has already written `pages`, with shortcodes filled from the outdated draft. */
async function readAgain(outdated: Draft, pages: EleventyPage[]): Promise<Draft> {
  const draft = await read(outdated.settings).catch((error: unknown) => {
    deleteOutdatedPages(pages, outdated);
    throw error;
  });
  const problems = deleteOutdatedPages(pages, outdated, draft).map((file) => ({
    code: 'withdrawn-during-build',
    file,
    message:
      'This page showed an award that was erased, revoked or suspended during the build, so it was deleted.',
    remedy: 'Run the build again.',
  }));
  if (problems.length > 0) throw new ContentError(problems);
  return draft;
}

export function writeDraft(
  first: Draft,
  destination: Destination,
  pages: EleventyPage[],
): Promise<BuildSummary> {
  const { settings, publication } = first;
  const keepsLedger = !settings.loading.frozen && !publication.site.preview;
  return underLock(settings, keepsLedger, async (locked) => {
    let draft = first;
    for (;;) {
      // A command such as `erase` may have run since the content was read, and must not be undone.
      if (isOutdated(draft)) draft = await readAgain(draft, pages);
      const summary = publish(draft.publication, destination, draft.cache);
      // What is read-only to us may be edited by its owner, even while we write.
      if (locked || !isOutdated(draft)) return summary;
    }
  });
}

export interface EleventyPage {
  outputPath: string | false;
  content?: string | Uint8Array;
}
