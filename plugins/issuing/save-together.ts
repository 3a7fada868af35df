/**
 * Saves lists that may only load together, as when each has the handle of a person whose email address changes.
 * They are noted first, so that whenever the process dies, the next edit saves the rest.
 */
import { hash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Draft } from '../content/index.ts';
import { saveFile, stateFolder } from '../storage/index.ts';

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

export function saveTogether(root: string, lists: Draft[]): void {
  const noted = lists.map(({ file, bytes }): Noted => ({
    file,
    replaces: hashOf(resolve(root, file)),
    base64: Buffer.from(bytes).toString('base64'),
  }));
  saveFile(join(stateFolder(root, FOLDER), NOTE), JSON.stringify(noted), 0o600);
  finishSaving(root);
}
