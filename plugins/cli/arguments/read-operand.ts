import { createReadStream, statSync } from 'node:fs';
import { UsageError } from '../../storage/index.ts';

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
  // A pipe does not say how much will come.
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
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
