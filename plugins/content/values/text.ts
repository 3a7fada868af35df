/** The one place where an issuer's bytes become text. */
import { isAscii } from 'node:buffer';

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows by the zero byte beside its first character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

export function withLineFeeds(text: string): string {
  // Returns before a line feed are one line ending, converted more than once.
  return text.replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  // The ledger is ASCII and can be large, and copying it is several times faster than decoding.
  if (encoding === 'utf-8' && isAscii(bytes))
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** UTF-8 or UTF-16, with any line ending. A legacy code page is not guessed: it would misspell names. */
export function decodeText(bytes: Uint8Array): { text: string } | { badLine: number } {
  const encoding = encodingOf(bytes);
  try {
    const text = decodeStrictly(bytes, encoding);
    const lines = withLineFeeds(text);
    // Joined files have a byte-order mark where each one began.
    return { text: lines.includes('\uFEFF') ? lines.replace(/^\uFEFF+/gm, '') : lines };
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    return { badLine: withLineFeeds(readable).split('\n').length };
  }
}

/** Trims, and drops the control characters and broken surrogates that XML cannot carry. */
export function cleanText(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, '').trim();
}
