/** The saved requests that `--from` names, as files or whole folders. */
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText } from '../../formats/text.ts';
import { UsageError } from '../../storage/index.ts';
import { isFile, readOperand } from './read-operand.ts';

const dropping = /^[.~]|^(thumbs\.db|desktop\.ini|__macosx)$/i;

/** Sorted, since the first claim of a single-use code wins. */
function filesAt(path: string): string[] {
  if (path === '-' || isFile(path) || !existsSync(path)) return [path];
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.split(sep).some((part) => dropping.test(part)))
    .sort(compareText)
    .map((name) => join(path, name))
    .filter(isFile);
  if (files.length === 0) throw new UsageError(`The folder "${path}" holds no files.`);
  return files;
}

export async function readRequestFiles(paths: string[]): Promise<{ file: string; bytes: Uint8Array }[]> {
  const files = [];
  for (const path of paths.flatMap(filesAt))
    files.push({ file: path === '-' ? 'standard input' : path, bytes: await readOperand(path) });
  return files;
}
