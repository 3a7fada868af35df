/** The files of an imported badge, and saving them all or none. */
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { lockSite, refusal, saveFile, type Workspace } from '../../../storage/index.ts';
import { readCatalog } from '../../catalog.ts';
import type { Art } from './art.ts';
import type { Draft } from './draft.ts';
import { markLine } from './known-badges.ts';
import type { Translation } from './translations.ts';

export type Files = [path: string, contents: string | Uint8Array][];

function markdownFile(keys: object, criteria: string, comment?: string): string {
  const given = Object.entries(keys).filter(([, value]) => !Array.isArray(value) || value.length > 0);
  const yaml = stringify(Object.fromEntries(given), { lineWidth: 0, aliasDuplicateObjects: false });
  return `---\n${yaml}${comment ? `${comment}\n` : ''}---\n\n${criteria}\n`;
}

/** The badge's page shows these, so each says where it leads. */
function formerEntry({ formerUrl: url, keys }: Draft, language?: string): object[] {
  return url ? [{ url, name: `${keys.name} (${new URL(url).host})`, language }] : [];
}

interface Parts {
  draft: Draft;
  translations: Translation[];
  art?: Art;
  priority?: number;
}

/** The badge's own file comes first. */
export function filesOf(folder: string, slug: string, { draft, translations, art, priority }: Parts): Files {
  const path = (ending: string) => `${folder}/${slug}.${ending}`;
  const { name, description, ...others } = draft.keys;
  const keys = {
    name,
    description,
    image: art && `${slug}.${art.extension}`,
    ...others,
    priority: priority === 0.5 ? undefined : priority,
    related: [...formerEntry(draft), ...translations.flatMap((each) => formerEntry(each, each.language))],
  };
  const files: Files = [
    [path('md'), markdownFile(keys, draft.criteria, draft.formerUrl ? '' : markLine(draft))],
  ];
  for (const { language, keys: words, criteria } of translations) {
    const translated = { name: words.name, description: words.description, tags: words.tags };
    files.push([path(`${language}.md`), markdownFile(translated, criteria)]);
  }
  if (art) files.push([path(art.extension), art.bytes]);
  return files;
}

export function saveAll(workspace: Workspace, files: Files): Promise<void> {
  return lockSite(workspace, async () => {
    const [taken] = files.find(([file]) => existsSync(join(workspace.root, file))) ?? [];
    if (taken) {
      const message = 'This file appeared while the import was running.';
      throw refusal({ file: taken, code: 'duplicate-badge', message, remedy: 'Run the import again.' });
    }
    try {
      // A badge's own file goes last: if the machine stops, the next run must not take half a badge for a whole one.
      for (const [file, contents] of files.toReversed()) saveFile(join(workspace.root, file), contents);
      // The rest of the site has a say too: a page may already have the address of a new language.
      await readCatalog(workspace);
    } catch (error) {
      for (const [file] of files) rmSync(join(workspace.root, file), { force: true });
      throw error;
    }
  });
}
