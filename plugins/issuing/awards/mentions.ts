/** Finds where the text files in content/ still show a person. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { addressesIn, decodeText } from '../../content/values/index.ts';
import type { Place, Workspace } from '../../storage/index.ts';

export interface Person {
  names: string[];
  hasAddress: (email: string) => boolean;
}

function linesOf(bytes: Uint8Array): string[] {
  const decoded = decodeText(bytes);
  // A roster saved in a code page still shows its addresses.
  const text = 'text' in decoded ? decoded.text : Buffer.from(bytes).toString('latin1');
  return text.includes('\0') ? [] : text.split('\n');
}

const words = (text: string): string =>
  ` ${text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()} `;

export function mentionsIn(file: string, bytes: Uint8Array, { names, hasAddress }: Person): Place[] {
  const wanted = names.map(words).filter((name) => name.trim() !== '');
  const mentions = (line: string): boolean =>
    wanted.some((name) => words(line).includes(name)) ||
    [...addressesIn(line.replaceAll('%40', '@'))].some(hasAddress);
  return linesOf(bytes).flatMap((line, index) => (mentions(line) ? [{ file, line: index + 1 }] : []));
}

export function mentionsInContent(workspace: Workspace, person: Person): Place[] {
  return readdirSync(join(workspace.root, workspace.content), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .flatMap((path) =>
      mentionsIn(relative(workspace.root, path).replaceAll(sep, '/'), readFileSync(path), person),
    );
}
