/** The flags of every command that reads a roster. */
import { basename } from 'node:path';
import { dateOrders, type DateOrder } from '../../content/values/index.ts';
import {
  dateReader,
  describeMapping,
  type RosterOptions,
  type RosterRow,
} from '../../issuing/tables/index.ts';
import { printNote } from '../output.ts';
import { UsageError } from '../usage-error.ts';
import { readOperand } from './read-operand.ts';

/** Which rows count. */
const rowFlags = {
  where: {
    value: 'FILTER',
    multiple: true,
    help: 'Only these rows: Column=value, Column!=value, or Column for "not empty"; may be repeated',
  },
  'all-rows': { help: 'Take rows that a filter hides, or that a column says did not attend, pass or pay' },
  'visible-rows': { help: 'Leave out the rows that a workbook hides' },
  section: { value: 'NAME', help: "A report's section, by title or number" },
  'skip-incomplete': { help: 'Pass over rows without an email address, and list them' },
} as const;

/** How to read any table of people. */
const tableFlags = {
  sheet: { value: 'NAME', help: "The workbook's sheet, by name or number" },
  encoding: { value: 'NAME', help: 'The code page of a file that is not Unicode, such as windows-1250' },
  'email-column': { value: 'COLUMN', help: 'The heading or letter of the email addresses' },
  'name-column': { value: 'COLUMN', help: 'The heading or letter of the names; join several with +' },
  'date-column': { value: 'COLUMN', help: 'The heading or letter of the issue dates' },
  'date-order': { value: 'dmy|mdy|ymd', help: 'How to read a date such as 04/05/2026' },
} as const;

export const rosterFlags = { ...tableFlags, ...rowFlags } as const;

/** Columns that only `award` reads. */
export const awardColumnFlags = {
  'badge-column': { value: 'COLUMN', help: "The heading or letter of each row's badge" },
  'result-column': { value: 'COLUMN', help: 'The heading or letter of results to publish, such as grades' },
} as const;

export type RosterFlags = Partial<Record<keyof typeof tableFlags | keyof typeof awardColumnFlags, string>> & {
  where?: string[];
  section?: string;
  'all-rows'?: boolean;
  'visible-rows'?: boolean;
  'skip-incomplete'?: boolean;
};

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

/** What the flags say about a roster. Notes go to standard error. */
export function rosterOptions(flags: RosterFlags): RosterOptions {
  return {
    sheet: flags.sheet,
    encoding: flags.encoding,
    dateOrder: dateOrderFrom(flags),
    columns: {
      email: flags['email-column'],
      name: flags['name-column'],
      issued: flags['date-column'],
      badge: flags['badge-column'],
      result: flags['result-column'],
    },
    where: flags.where,
    section: flags.section,
    visibleRows: flags['visible-rows'],
    allRows: flags['all-rows'],
    skipIncomplete: flags['skip-incomplete'],
    onNote: printNote,
    onColumns: (mapping) => describeMapping(mapping).forEach(printNote),
  };
}

/** Reads the file that a flag names. */
export async function loadRoster(
  path: string,
  flags: RosterFlags,
  options: RosterOptions = {},
): Promise<RosterRow[]> {
  const { readRoster } = await import('../../issuing/tables/index.ts');
  return readRoster(await readOperand(path), rosterName(path), {
    ...rosterOptions(flags),
    ...options,
  });
}
