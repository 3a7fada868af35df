/** Brings the output folder up to date: writes what changed, and removes what we wrote before but no longer do. */
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { OutputFile } from './output-file.ts';
import { pathHash, readRecord, writeRecord } from './output-record.ts';
import { filesBelow } from './static-files.ts';

export interface OutputChanges {
  written: number;
  unchanged: number;
  removed: number;
  /** Of all our files, and of the largest. */
  bytes: number;
  largestFile: number;
}

function holds(file: string, bytes: Uint8Array): boolean {
  return statSync(file, { throwIfNoEntry: false })?.size === bytes.length && readFileSync(file).equals(bytes);
}

function removeFiles(folder: string, hashes: Set<string>): number {
  if (hashes.size === 0) return 0;
  const stale = [...filesBelow(folder)].filter((path) => hashes.has(pathHash(path)));
  for (const path of stale) {
    unlinkSync(join(folder, path));
    for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
      if (readdirSync(join(folder, parent)).length > 0) break;
      rmdirSync(join(folder, parent));
    }
  }
  return stale.length;
}

/** `foreign` are paths that now belong to somebody else, even if we once wrote them. */
export function writeOutput(folder: string, files: OutputFile[], foreign: Iterable<string>): OutputChanges {
  mkdirSync(folder, { recursive: true });
  const previous = readRecord(folder);
  for (const path of foreign) previous.delete(pathHash(path));
  const hashes = files.map(({ path }) => pathHash(path));
  // Recorded before they exist, so that the build after a killed one still knows them for ours.
  writeRecord(folder, 'unfinished', new Set([...previous, ...hashes]));

  const folders = new Set<string>();
  let written = 0;
  const size = { bytes: 0, largestFile: 0 };
  for (const [index, { path, contents }] of files.entries()) {
    const file = join(folder, path);
    const made = contents();
    const bytes = typeof made === 'string' ? Buffer.from(made) : made;
    size.bytes += bytes.length;
    size.largestFile = Math.max(size.largestFile, bytes.length);
    // Unchanged files keep their times, so that a deploy uploads little.
    if (previous.delete(hashes[index] ?? '') && holds(file, bytes)) continue;
    if (!folders.has(dirname(path))) mkdirSync(dirname(file), { recursive: true });
    folders.add(dirname(path));
    writeFileSync(file, bytes);
    written += 1;
  }

  const removed = removeFiles(folder, previous);
  writeRecord(folder, 'finished', hashes);
  return { written, unchanged: files.length - written, removed, ...size };
}
