import { BakingError } from './error.ts';

const encoder = new TextEncoder();

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Strict, since a replaced character would change what was signed. A leading BOM is kept. */
export function decode(bytes: Uint8Array, encoding: string, subject: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new BakingError('bad-encoding', `${subject} cannot be read as ${encoding} text.`);
  }
}
