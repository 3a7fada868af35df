import { BakingError } from './error.ts';

const encoder = new TextEncoder();

export function concat(...parts: Uint8Array[]): Uint8Array {
  return concatAll(parts);
}

/** For lists whose length a file decides, which could overflow the stack if spread. */
export function concatAll(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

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
