/**
 * Which files in the output folder are ours to delete. The record lies in that folder, so it goes wherever the
 * files go; it is deployed with them, so it holds hashes: the paths would give away unlisted awards.
 */
import { hash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const RECORD = '.badgewright-files';

export function pathHash(path: string): string {
  return hash('sha256', path, 'base64url').slice(0, 12);
}

export function readRecord(folder: string): Set<string> {
  const file = join(folder, RECORD);
  return new Set(existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(1, -1) : []);
}

export function writeRecord(
  folder: string,
  state: 'unfinished' | 'finished',
  hashes: Iterable<string>,
): void {
  const file = join(folder, RECORD);
  writeFileSync(`${file}.tmp`, `badgewright-files 1 ${state}\n${[...hashes].sort().join('\n')}\n`);
  renameSync(`${file}.tmp`, file);
}
