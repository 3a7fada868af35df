/** Where a site's folders are, and the clock and environment that work on it. */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { WaitListener } from './lock.ts';
import { saveFile } from './save.ts';
import { writableStateFolder } from './state-folder.ts';

/** Each is relative to the root, with forward slashes. */
export interface Folders {
  content: string;
  templates: string;
  public: string;
  output: string;
}

export interface Workspace extends Folders {
  /** Absolute. */
  root: string;
  now: () => Date;
  /** Holds the signing key and the mail server's settings. */
  env: Record<string, string | undefined>;
  onWait?: WaitListener;
}

const usualFolders: Folders = {
  content: 'content',
  templates: 'templates',
  public: 'public',
  output: '_site',
};

function rememberedFolders(root: string): Partial<Folders> {
  try {
    return JSON.parse(
      readFileSync(join(root, '.badgewright/settings/folders.json'), 'utf8'),
    ) as Partial<Folders>;
  } catch {
    return {};
  }
}

/** So that the commands find a site whose folders only an Eleventy configuration names. */
export function rememberFolders(root: string, folders: Partial<Folders>): void {
  const settings = writableStateFolder(root, 'settings');
  if (settings)
    saveFile(join(settings, 'folders.json'), JSON.stringify({ ...rememberedFolders(root), ...folders }));
}

/** Reads nothing but the remembered folders, which give way to those that are named. */
export function openWorkspace({ root, ...given }: Partial<Workspace> & { root: string }): Workspace {
  const named = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
  const defaults = { ...usualFolders, ...rememberedFolders(root), now: () => new Date(), env: {} };
  return { ...defaults, ...Object.fromEntries(named), root: resolve(root) };
}
