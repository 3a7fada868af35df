/** Lets an edit be killed at any moment: the next one finishes its saves and clears what it left. */
import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Draft } from '../content/index.ts';
import { saveFile, stateFolder, type Workspace } from '../storage/index.ts';

const FOLDER = 'saving';
const NOTE = 'lists.json';

interface Noted {
  file: string;
  /** The hash of what it replaces. */
  replaces?: string;
  base64: string;
}

const hashOf = (path: string): string | undefined =>
  existsSync(path) ? hash('sha256', readFileSync(path)) : undefined;

/** Call it under the lock. A list that someone has changed since, by hand or through git, is left alone. */
export function finishSaving(root: string): void {
  const folder = join(root, '.badgewright', FOLDER);
  if (!existsSync(folder)) return;
  const note = join(folder, NOTE);
  const noted = existsSync(note) ? (JSON.parse(readFileSync(note, 'utf8')) as Noted[]) : [];
  for (const { file, replaces, base64 } of noted) {
    const path = resolve(root, file);
    if (hashOf(path) === replaces) saveFile(path, Buffer.from(base64, 'base64'));
  }
  rmSync(folder, { recursive: true });
}

/**
 * Saves lists that may only load together, as when each has the handle of a person whose email address changes.
 * They are noted first, so that whenever the process dies, the next edit saves the rest.
 */
export function saveTogether(root: string, lists: Draft[]): void {
  const noted = lists.map(({ file, bytes }): Noted => ({
    file,
    replaces: hashOf(resolve(root, file)),
    base64: Buffer.from(bytes).toString('base64'),
  }));
  saveFile(join(stateFolder(root, FOLDER), NOTE), JSON.stringify(noted), 0o600);
  finishSaving(root);
}

const editedFolders = ['awards', 'codes', 'submissions'];
/** Hidden and never read, but it may name people, and git would commit it. */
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
