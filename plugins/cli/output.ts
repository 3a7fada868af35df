/** How every command lays out its words. */
import { styleText } from 'node:util';
import { buildCommand, type Workspace } from '../storage/index.ts';

/** A stranger's text on one line, without the characters that move the cursor, set colours or reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
}

/** Colour only on a terminal that wants it. */
export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

/** On standard error, so that JSON stays clean. */
export const printNote = (note: string): void => console.warn(`Note: ${printable(note)}`);

export const printWarning = (warning: string): void => console.warn(`Warning: ${warning}`);

/** A part that does not apply is false, undefined or empty. */
type Part = string | false | undefined;

export const lines = (...parts: Part[]): string => parts.filter(Boolean).join('\n');

export const paragraphs = (...parts: Part[]): string => parts.filter(Boolean).join('\n\n');

export const spaced = (...parts: Part[]): string => parts.filter(Boolean).join('  ');

export const indented = (items: string[], margin = '  '): string =>
  items.map((item) => margin + item).join('\n');

/** A title above its items, or nothing where there are none. */
export const titled = (title: string, items: string[]): string =>
  items.length > 0 ? `${title}\n${indented(items)}` : '';

export const numbered = (items: string[]): string[] => items.map((item, index) => `${index + 1}. ${item}`);

export function firstFew(items: string[], limit = 20): string[] {
  const more = items.length - limit;
  return more > 0 ? [...items.slice(0, limit), `and ${more} more, which --json lists`] : items;
}

export const rowLabel = (row: number | undefined): string => (row === undefined ? '' : `Row ${row}: `);

export const personLabel = ({ name, email }: { name?: string; email: string }): string =>
  printable(name ? `${name} <${email}>` : email);

/** An award or a submission. */
export const entryLabel = ({ id, badge, name }: { id: string; badge: string; name?: string }): string =>
  `${id} (${printable([badge, name].filter(Boolean).join(', '))})`;

export const nextBuild = (workspace: Workspace, then: string): string =>
  `Next: run "${buildCommand(workspace)}", ${then}`;

export const AFTER_DRY_RUN = 'Nothing was changed. Next: run this without --dry-run.';

/** Columns line up by character count, so text in other scripts belongs in the last one. */
export function formatTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const padded = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return padded.map((row) => row.join('  ').trimEnd()).join('\n');
}

const REDRAW_MS = 100;

/** One line on a terminal that counts up and then clears itself. Quick work and pipes see nothing. */
export function showProgress(label: string): (done: number, total: number) => void {
  let drawn = performance.now();
  return (done, total) => {
    if (!process.stderr.isTTY) return;
    if (done >= total) process.stderr.write('\r\x1b[K');
    else if (performance.now() - drawn > REDRAW_MS) {
      drawn = performance.now();
      process.stderr.write(`\r\x1b[K${label} ${done} of ${total}`);
    }
  };
}
