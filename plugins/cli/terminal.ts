import { styleText } from 'node:util';

/** A stranger's text on one line, without the characters that move the cursor, set colours or reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
}

/** Colour only on a terminal that wants it. */
export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

/** On standard error, so that JSON stays clean. */
export function printNote(note: string): void {
  console.warn(`Note: ${printable(note)}`);
}
