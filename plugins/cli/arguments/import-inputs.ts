/** The operands of `import` as files and URLs. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../formats/text.ts';
import type { Input } from '../../issuing/badges/index.ts';
import { UsageError } from '../usage-error.ts';
import { addressOperand } from './address-operand.ts';
import { readOperand } from './read-operand.ts';

const badgeFile = /\.(json|jsonld|jw[st]|png|svg)$/i;

/** A folder's own files before its subfolders', so that a badge comes before its translations. Links are not followed. */
function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^\.|^(node_modules|__MACOSX)$/.test(name))
    .sort((a, b) => compareText(a.name, b.name));
  const paths = (chosen: typeof entries) => chosen.map(({ name }) => join(folder, name));
  return [
    ...paths(entries.filter((entry) => entry.isFile() && badgeFile.test(entry.name))),
    ...paths(entries.filter((entry) => entry.isDirectory())).flatMap(filesUnder),
  ];
}

export function toImportInput(name: string): Input {
  const kind = /^https?:\/\//i.test(name) ? undefined : statSync(name, { throwIfNoEntry: false });
  if (kind || name === '-') {
    const paths = kind?.isDirectory() ? filesUnder(name) : [name];
    return { name, files: paths.map((path) => ({ name: path, read: () => readOperand(path) })) };
  }
  // Without https:// or a slash after the host, it is more likely a mistyped file name.
  if (/^(https?:\/\/|www\.|[\w-]+(\.[\w-]+)+\/)/i.test(name)) return { name, url: addressOperand(name) };
  throw new UsageError(`There is no file or folder "${name}". A URL starts with https://.`);
}
