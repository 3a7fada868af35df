/** Brings the output folder up to date: writes what changed, and removes what we wrote before but no longer do. */
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { paths } from '../../formats/addresses.ts';
import { filesBelow, type OutputFile } from './file.ts';
import { formatRecord, pathHash, readRecord, RECORD } from './record.ts';

const TEMPORARY = '.badgewright-writing';
const UNFINISHED =
  'A build was cut short, or is still running. Do not publish this folder: run the build again.\n';

/** A file that may be live is never seen half written. */
function replace(folder: string, path: string, contents: string | Uint8Array): void {
  const temporary = join(folder, TEMPORARY + String(threadId));
  writeFileSync(temporary, contents);
  renameSync(temporary, join(folder, path));
}

/** `afterInterruption`: a killed build may have left temporary files, and a folder that it had emptied or not yet filled. */
function removeStale(folder: string, hashes: Set<string>, afterInterruption: boolean): number {
  const stale = hashes.size > 0 ? [...filesBelow(folder)].filter((path) => hashes.has(pathHash(path))) : [];
  for (const path of stale) unlinkSync(join(folder, path));
  const emptied = new Set(stale.map(dirname));
  if (afterInterruption) {
    for (const name of readdirSync(folder)) if (name.startsWith(TEMPORARY)) unlinkSync(join(folder, name));
    for (const entry of readdirSync(join(folder, 'awards'), { withFileTypes: true })) {
      if (entry.isDirectory() && hashes.has(pathHash(`awards/${entry.name}/index.html`)))
        emptied.add(`awards/${entry.name}`);
    }
  }
  const isEmpty = (path: string) =>
    existsSync(join(folder, path)) && readdirSync(join(folder, path)).length === 0;
  for (let parent of emptied)
    for (; parent !== '.' && isEmpty(parent); parent = dirname(parent)) rmdirSync(join(folder, parent));
  return stale.length;
}

export interface Written {
  sizes: number[];
  /** How many of the files were new or had changed. */
  written: number;
}

/** Several threads may each have one, for files of their own. */
export function createWriter(folder: string): (files: OutputFile[]) => Written {
  function write(path: string, contents: string | Uint8Array, size: number, inNewFolder: boolean): boolean {
    const file = `${folder}/${path}`;
    const before = inNewFolder ? undefined : statSync(file, { throwIfNoEntry: false });
    // Unchanged files keep their times, so that a deploy uploads little.
    if (before?.size === size && readFileSync(file).equals(Buffer.from(contents))) return false;
    if (before) replace(folder, path, contents);
    else writeFileSync(file, contents);
    return true;
  }

  return (files) => {
    const isNew = new Map<string, boolean>();
    const result: Written = { sizes: [], written: 0 };
    for (const { path, contents } of files) {
      const made = contents();
      const size = Buffer.byteLength(made);
      const parent = dirname(path);
      if (!isNew.has(parent))
        isNew.set(parent, mkdirSync(`${folder}/${parent}`, { recursive: true }) !== undefined);
      if (write(path, made, size, isNew.get(parent) === true)) result.written += 1;
      result.sizes.push(size);
    }
    return result;
  };
}

/**
 * Marks the folder as unfinished. The function that it returns ends that, and says how many stale files it removed.
 * `hashes` are of all the paths to be written; `foreign` paths belong to somebody else, even if we once wrote them.
 */
export function openOutput(folder: string, hashes: string[], foreign: Iterable<string>): () => number {
  mkdirSync(folder, { recursive: true });
  const marker = join(folder, paths.unfinished);
  const wasInterrupted = existsSync(marker);
  const stale = readRecord(folder);
  for (const path of foreign) stale.delete(pathHash(path));
  for (const hash of hashes) stale.delete(hash);

  writeFileSync(marker, UNFINISHED);
  // Recorded before they exist, so that the build after a killed one still knows them for ours.
  replace(folder, RECORD, formatRecord([...stale, ...hashes]));
  return () => {
    const removed = removeStale(folder, stale, wasInterrupted);
    replace(folder, RECORD, formatRecord(hashes.sort()));
    rmSync(marker);
    return removed;
  };
}
