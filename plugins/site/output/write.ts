/** Brings the output folder up to date: writes what changed, and removes what we wrote before but no longer do. */
import {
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
import { paths } from '../../formats/addresses.ts';
import type { OutputChanges } from '../build-summary.ts';
import type { Cache } from '../cache.ts';
import { LastOutput } from './last-build.ts';
import type { OutputFile } from './file.ts';
import { formatRecord, pathHash, readRecord, RECORD } from './record.ts';
import { filesBelow } from './static-files.ts';

const TEMPORARY = '.badgewright-writing';
const UNFINISHED =
  'A build was cut short, or is still running. Do not publish this folder: run the build again.\n';

function holds(file: string, bytes: Uint8Array): boolean {
  return statSync(file, { throwIfNoEntry: false })?.size === bytes.length && readFileSync(file).equals(bytes);
}

/** A file that may be live is never seen half written. */
function replace(folder: string, path: string, contents: string | Uint8Array): void {
  writeFileSync(join(folder, TEMPORARY), contents);
  renameSync(join(folder, TEMPORARY), join(folder, path));
}

/** `afterInterruption`: a killed build may have left a folder that it had emptied, or not yet filled. */
function removeStale(folder: string, hashes: Set<string>, afterInterruption: boolean): number {
  const stale = hashes.size > 0 ? [...filesBelow(folder)].filter((path) => hashes.has(pathHash(path))) : [];
  for (const path of stale) unlinkSync(join(folder, path));
  const emptied = new Set(stale.map(dirname));
  if (afterInterruption) {
    for (const entry of readdirSync(join(folder, 'awards'), { withFileTypes: true })) {
      if (entry.isDirectory() && hashes.has(pathHash(`awards/${entry.name}/index.html`)))
        emptied.add(`awards/${entry.name}`);
    }
  }
  for (let parent of emptied) {
    for (; parent !== '.'; parent = dirname(parent)) {
      if (
        !statSync(join(folder, parent), { throwIfNoEntry: false }) ||
        readdirSync(join(folder, parent)).length > 0
      )
        break;
      rmdirSync(join(folder, parent));
    }
  }
  return stale.length;
}

/** `foreign` are paths that now belong to somebody else, even if we once wrote them. */
export function writeOutput(
  folder: string,
  files: OutputFile[],
  foreign: Iterable<string>,
  cache: Cache,
): OutputChanges {
  mkdirSync(folder, { recursive: true });
  const marker = join(folder, paths.unfinished);
  const wasInterrupted = statSync(marker, { throwIfNoEntry: false }) !== undefined;
  const last = new LastOutput(folder, cache);
  const previous = readRecord(folder);
  for (const path of foreign) previous.delete(pathHash(path));
  const hashes = files.map(({ path }) => pathHash(path));
  const added = hashes.filter((hash) => !previous.has(hash));

  writeFileSync(marker, UNFINISHED);
  // Recorded before they exist, so that the build after a killed one still knows them for ours.
  replace(folder, RECORD, formatRecord([...previous, ...added]));

  const changes = { written: 0, unchanged: 0, removed: 0, bytes: 0, largestFile: 0 };
  const folders = new Set<string>();
  function write({ path, contents }: OutputFile, existed: boolean): number {
    const file = `${folder}/${path}`;
    const made = contents();
    const bytes = typeof made === 'string' ? Buffer.from(made) : made;
    // Unchanged files keep their times, so that a deploy uploads little.
    if (existed && holds(file, bytes)) return bytes.length;
    const parent = dirname(file);
    if (!folders.has(parent)) mkdirSync(parent, { recursive: true });
    folders.add(parent);
    if (existed) replace(folder, path, bytes);
    else writeFileSync(file, bytes);
    changes.written += 1;
    return bytes.length;
  }

  for (const [index, file] of files.entries()) {
    const hash = hashes[index] ?? '';
    const existed = previous.delete(hash);
    const key = file.fingerprint && `${hash} ${file.fingerprint}`;
    const size = (key ? last.intactSize(`${folder}/${file.path}`, key) : undefined) ?? write(file, existed);
    if (key) last.note(key, size);
    changes.bytes += size;
    changes.largestFile = Math.max(changes.largestFile, size);
  }

  changes.unchanged = files.length - changes.written;
  changes.removed = removeStale(folder, previous, wasInterrupted);
  replace(folder, RECORD, formatRecord(hashes.sort()));
  rmSync(marker);
  last.save();
  return changes;
}
