/** Where a site's folders are, and the clock and environment that work on it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { withLock, type WaitListener } from './lock.ts';
import { refusal } from './problems.ts';
import { saveFile } from './save.ts';
import { writableStateFolder } from './state-folder.ts';

/** Each is relative to the root, with forward slashes. */
export interface Folders {
  content: string;
  templates: string;
  public: string;
  output: string;
  /** The plugin's last build found pages of a larger site in that output. */
  embedded?: boolean;
}

export interface Workspace extends Folders {
  /** Absolute. */
  root: string;
  now: () => Date;
  /** Holds the signing key and the mail server's settings. */
  env: Record<string, string | undefined>;
  /** The studio reaches only git, mail and the site itself. The service tells it after the push. */
  skipsWebhook?: boolean | 'until-pushed';
  /** Hears that another process has the site's lock. */
  onWait?: WaitListener;
  /** Set by `editTogether`, which holds the site's lock already: runs `work` in its turn. */
  heldLock?: <T>(work: () => T | Promise<T>) => Promise<T>;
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

/** The file with the site's settings, relative to the root, if the content folder has one. */
export function settingsFile({ root, content }: Pick<Workspace, 'root' | 'content'>): string | undefined {
  return [`${content}/site.yaml`, `${content}/site.yml`].find((file) => existsSync(resolve(root, file)));
}

/**
 * Describes a site to the other functions. Folders that are named come first, then those that are remembered,
 * then the usual ones. The environment is empty unless it is given.
 *
 * @example
 * const site = openWorkspace({ root: '/srv/club', content: 'src/badges', env: process.env });
 */
export function openWorkspace({ root, ...given }: Partial<Workspace> & { root: string }): Workspace {
  const named = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
  const remembered = rememberedFolders(root);
  // The content may have been moved since.
  if (remembered.content && !settingsFile({ root, content: remembered.content })) delete remembered.content;
  const defaults = { ...usualFolders, ...remembered, now: () => new Date(), env: {} };
  const workspace = { ...defaults, ...Object.fromEntries(named), root: resolve(root) };
  const content = relative(root, resolve(root, workspace.content)).replaceAll(sep, '/') || '.';
  return { ...workspace, content };
}

/** The nearest folder that holds a site's settings, at most three levels down. */
function findContentFolder(root: string): string | undefined {
  const foldersIn = (folder: string): string[] => {
    try {
      return readdirSync(join(root, folder), { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
        .map(({ name }) => folder + name + '/');
    } catch {
      return [];
    }
  };
  for (let level = foldersIn(''), depth = 0; depth < 3; level = level.flatMap(foldersIn), depth++) {
    const found = level.find((content) => settingsFile({ root, content }));
    if (found) return found.slice(0, -1);
  }
  return undefined;
}

export const asContentFlag = (folder: string): string =>
  `--content ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`;

/** Refuses where the content folder holds no site but another folder does, as in a fresh clone. */
export function refuseMisplacedSite(site: Workspace): void {
  const seen = settingsFile(site) ? undefined : findContentFolder(site.root);
  if (seen === undefined) return;
  // Another site's root is not this one's content folder.
  const [, ownRoot] = /^(.+)\/content$/.exec(seen) ?? [];
  const flag = asContentFlag(seen);
  throw refusal({
    file: site.content,
    code: 'missing-site',
    message: `There is no site in ${site.content}/, but ${seen}/ holds a site's settings.`,
    remedy: ownRoot ? `Run this in ${ownRoot}/, or add ${flag}.` : `Add ${flag}.`,
    options: [{ content: seen }],
  });
}

/** Remembers a content folder that holds a site, unless the usual one holds another. */
export function rememberContent(site: Workspace): void {
  const { root, content } = site;
  if (content === rememberedFolders(root).content || settingsFile({ root, content: usualFolders.content }))
    return;
  if (settingsFile(site)) rememberFolders(root, { content });
}

export function lockSite<T>({ root, onWait, heldLock }: Workspace, work: () => T | Promise<T>): Promise<T> {
  return heldLock ? heldLock(work) : withLock(root, work, 'content', { onWait });
}

/** The folder that holds `path`, among those that are built or published. */
export function publishedFolderOf(workspace: Workspace, path: string): string | undefined {
  const spell = (each: string): string => resolve(workspace.root, each).toLowerCase() + sep;
  return [workspace.content, workspace.public, workspace.templates, workspace.output].find((folder) =>
    spell(path).startsWith(spell(folder)),
  );
}
