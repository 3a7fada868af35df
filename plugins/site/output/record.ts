/**
 * Which files in the output folder are ours to delete. The record lies in that folder, so it goes wherever the
 * files go; it is deployed with them, so it holds hashes: the paths would give away unlisted awards.
 */
import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const RECORD = '.badgewright-files';

export function pathHash(path: string): string {
  return hash('sha256', path, 'base64url').slice(0, 12);
}

export function readRecord(folder: string): Set<string> {
  const file = join(folder, RECORD);
  return new Set(existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(1, -1) : []);
}

export function formatRecord(hashes: string[]): string {
  return `badgewright-files 1\n${hashes.join('\n')}\n`;
}
