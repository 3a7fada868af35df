import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputFile } from './file.ts';

/** Every file below a folder, with forward slashes. Symbolic links are not followed: they may lead anywhere. */
export function* filesBelow(folder: string, prefix = ''): Iterable<string> {
  if (!existsSync(folder)) return;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesBelow(join(folder, entry.name), `${prefix}${entry.name}/`);
    else if (entry.isFile()) yield prefix + entry.name;
  }
}

/** A folder's files, served as they are. */
export function staticFiles(folder: string): OutputFile[] {
  return [...filesBelow(folder)]
    .filter((path) => !/(^|\/)(\.DS_Store|Thumbs\.db|\.gitkeep)$/.test(path))
    .map((path) => ({ path, contents: () => readFileSync(join(folder, path)) }));
}
