/** The files that a command is given, singly or as whole folders. */
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { BakingError } from '../../formats/baking/index.ts';
import { compareText } from '../../formats/text.ts';
import type { SourceFile } from '../../issuing/tables/index.ts';
import { refusal, UsageError } from '../../storage/index.ts';

const MAX_FILE_BYTES = 100_000_000;

export function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The bytes of a file named on the command line; `-` is standard input. */
export async function readOperand(path: string): Promise<Uint8Array> {
  if (path !== '-' && !isFile(path)) throw new UsageError(`There is no file "${path}".`);
  const chunks: Buffer[] = [];
  let size = 0;
  const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  // A pipe does not say how much will come.
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES)
      throw new UsageError(`${path === '-' ? 'The input' : `"${path}"`} is over ${MAX_FILE_BYTES / 1e6} MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** As `readOperand`, but an address, JSON, a token, hex or base64 may also stand on the command line itself. */
export async function readOperandOrText(operand: string): Promise<Uint8Array | string> {
  const isText = /^\s*(<?https?:\/\/|[{<]|eyJ|[A-Za-z]{2,}:\/\d+\/|[\w-]+(\.[\w-]+)*\.[a-z]{2,}\/)/.test(
    operand,
  );
  // Longer than a mistyped path is likely to be, and shorter than any signed document.
  const isEncoded = /^[\w+/=\s-]{200,}$/.test(operand);
  return (isText || isEncoded) && !isFile(operand) ? operand : readOperand(operand);
}

const systemFile = /^[.~]|^(thumbs\.db|desktop\.ini|__macosx)$/i;

/** Sorted, since the first claim of a single-use code wins. */
function filesAt(path: string): string[] {
  if (path === '-' || isFile(path) || !existsSync(path)) return [path];
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.split(sep).some((part) => systemFile.test(part)))
    .sort(compareText)
    .map((name) => join(path, name))
    .filter(isFile);
  if (files.length === 0) throw new UsageError(`The folder "${path}" holds no files.`);
  return files;
}

/** `label` stands for it in messages. */
export async function readSource(path: string, label = basename(path)): Promise<SourceFile> {
  return { file: path === '-' ? 'standard input' : label, bytes: await readOperand(path) };
}

/** The saved requests that `--from` names. */
export async function readRequestFiles(paths: string[]): Promise<SourceFile[]> {
  const files = [];
  for (const path of paths.flatMap(filesAt)) files.push(await readSource(path, path));
  return files;
}

/** Runs a step on an image, and tells a damaged one as a problem with that file. */
export function withImage<T>(file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof BakingError)) throw error;
    const remedy = 'Use a whole PNG or SVG file, as it was saved or downloaded.';
    throw refusal({ file, code: error.code, message: error.message, remedy });
  }
}
