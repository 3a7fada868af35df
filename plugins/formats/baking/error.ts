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
