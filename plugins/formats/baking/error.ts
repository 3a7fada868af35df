export type BakingErrorCode =
  'not-an-image' | 'truncated' | 'malformed' | 'bad-crc' | 'compressed' | 'bad-encoding' | 'unwritable-text';

/** The only error that baking throws, whatever the bytes. `code` is stable; the message is for people. */
export class BakingError extends Error {
  override name = 'BakingError';
  readonly code: BakingErrorCode;

  constructor(code: BakingErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Strict, since a replaced character would change what was signed. A leading BOM is kept. */
export function decodeStrictly(bytes: Uint8Array, encoding: string, subject: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new BakingError('bad-encoding', `${subject} cannot be read as ${encoding} text.`);
  }
}
