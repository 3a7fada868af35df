/** What a killed edit leaves is hidden and never read, but it may name people, and git would commit it. */
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Workspace } from '../storage/index.ts';

const editedFolders = ['awards', 'codes', 'submissions'];
const leftover = /^\..+\.(ya?ml|webp|deleted)\.tmp$/i;

function sweep(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (leftover.test(entry.name)) rmSync(path, { recursive: true });
    else if (entry.isDirectory()) sweep(path);
  }
}

/** Call it under the lock, when no other edit can be halfway. */
export function sweepLeftovers({ root, content }: Workspace): void {
  for (const folder of editedFolders.map((name) => join(root, content, name)))
    if (existsSync(`${folder}/`)) sweep(folder);
}

/** It is hidden first, since half a folder would not load. */
export function deleteFolder(path: string): void {
  const hidden = join(dirname(path), `.${basename(path)}.deleted.tmp`);
  renameSync(path, hidden);
  rmSync(hidden, { recursive: true });
}
