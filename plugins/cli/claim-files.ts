/** The files and folders that `claim --from` names. */
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText } from '../content/text.ts';
import type { ExportOptions, ReadClaims } from '../issuing/codes/form-export.ts';
import { joinClaims, readSavedClaims } from '../issuing/codes/saved-claims.ts';
import { isFile, readOperand } from './read-operand.ts';
import { UsageError } from './usage-error.ts';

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

export async function readClaimFiles(paths: string[], options: ExportOptions): Promise<ReadClaims> {
  const parts = [];
  for (const file of paths.flatMap(filesAt))
    parts.push(
      await readSavedClaims(await readOperand(file), file === '-' ? 'standard input' : file, options),
    );
  return joinClaims(parts);
}
