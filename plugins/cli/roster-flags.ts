/** The flags of every command that reads a roster. */
import { basename } from 'node:path';
import { dateOrders, type DateOrder } from '../content/date-spellings.ts';
import { dateReader } from '../issuing/roster/dates.ts';
import type { RosterOptions, RosterRow } from '../issuing/roster/index.ts';
import { printNote } from './output.ts';
import { readOperand } from './read-operand.ts';
import { UsageError } from './usage-error.ts';

export const rosterFlags = {
  sheet: { value: 'NAME', help: "The workbook's sheet, by name or number" },
  encoding: { value: 'NAME', help: 'The code page of a file that is not Unicode, such as windows-1250' },
  'email-column': { value: 'COLUMN', help: 'The heading or letter of the addresses' },
  'name-column': { value: 'COLUMN', help: 'The heading or letter of the names' },
  'date-column': { value: 'COLUMN', help: 'The heading or letter of the issue dates' },
  'date-order': { value: 'dmy|mdy|ymd', help: 'How to read a date such as 04/05/2026' },
} as const;

export type RosterFlags = Partial<Record<keyof typeof rosterFlags, string>>;

export function dateOrderFrom({ 'date-order': typed }: RosterFlags): DateOrder | undefined {
  const order = dateOrders.find((known) => known === typed?.toLowerCase());
  if (typed !== undefined && !order)
    throw new UsageError(`--date-order is one of ${dateOrders.join(', ')}, not "${typed}".`);
  return order;
}

/** A date that a flag gives, in any spelling that a roster may have. */
export function dateFrom(flag: string, text: string | undefined, flags: RosterFlags): string | undefined {
  const date = text === undefined ? undefined : dateReader([], dateOrderFrom(flags))(text);
  if (typeof date === 'object') throw new UsageError(`--${flag}: ${date.message} ${date.remedy}`);
  return date;
}

export const rosterName = (path: string): string => (path === '-' ? 'standard input' : basename(path));

/** Reads the file that a flag names. Notes go to standard error. */
export async function loadRoster(
  path: string,
  flags: RosterFlags,
  options: RosterOptions = {},
): Promise<RosterRow[]> {
  const { readRoster } = await import('../issuing/roster/index.ts');
  return readRoster(await readOperand(path), rosterName(path), {
    sheet: flags.sheet,
    encoding: flags.encoding,
    dateOrder: dateOrderFrom(flags),
    columns: { email: flags['email-column'], name: flags['name-column'], issued: flags['date-column'] },
    onNote: printNote,
    ...options,
  });
}
