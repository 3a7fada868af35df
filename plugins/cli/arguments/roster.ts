/** The flags that say who is meant and what their awards hold: rosters, dates and details. */
import { dateOrders, parsePeriod, type DateOrder } from '../../content/values/index.ts';
import type { Details, Filter } from '../../issuing/awards/index.ts';
import { choiceIn, readOption } from '../../issuing/index.ts';
import { dateReader, describeMapping, type ReadingOptions } from '../../issuing/tables/index.ts';
import { UsageError } from '../../storage/index.ts';
import type { Values } from '../command.ts';
import { printNote } from '../output.ts';

export const sheetFlags = {
  sheet: { value: 'NAME', help: "The workbook's sheet, by name or number" },
  encoding: { value: 'NAME', help: 'The code page of a file that is not Unicode, such as windows-1250' },
} as const;

export const personColumnFlags = {
  'email-column': { value: 'COLUMN', help: 'The heading or letter of the email addresses' },
  'name-column': { value: 'COLUMN', help: 'The heading or letter of the names; join several with +' },
} as const;

/** How to read any table of people, and which rows count. */
export const rosterFlags = {
  ...sheetFlags,
  ...personColumnFlags,
  'date-column': { value: 'COLUMN', help: 'The heading or letter of the issue dates' },
  'date-order': { value: 'dmy|mdy|ymd', help: 'How to read a date such as 04/05/2026' },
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

/** Columns that only `award` reads. */
export const awardColumnFlags = {
  'badge-column': { value: 'COLUMN', help: "The heading or letter of each row's badge" },
  'result-column': { value: 'COLUMN', help: 'The heading or letter of results to publish, such as grades' },
} as const;

export type RosterFlags = Partial<Values<typeof rosterFlags & typeof awardColumnFlags>>;

const dateOrderFrom = (flags: RosterFlags): DateOrder | undefined =>
  choiceIn('date-order', flags['date-order'], dateOrders);

/** A date that a flag gives, in any spelling that a roster may have. */
export function dateFrom(flag: string, text: string | undefined, flags: RosterFlags): string | undefined {
  const date = text === undefined ? undefined : dateReader([], dateOrderFrom(flags))(text);
  if (typeof date === 'object') throw new UsageError(`--${flag}: ${date.message} ${date.remedy}`);
  return date;
}

/** The names among `group` of the flags that were given, but for --date-order, which dates in flags follow too. */
export const givenAmong = (flags: object, group: object): string[] =>
  Object.entries(flags)
    .filter(([, value]) => [value].flat().some((each) => each !== undefined && each !== false))
    .flatMap(([name]) => (name in group && name !== 'date-order' ? name : []));

/** What `award` and `edit` both take. */
export function detailsFrom(
  flags: DetailFlags & RosterFlags,
): Omit<Details, 'evidence'> & { evidence?: string[] } {
  const { name, handle, language, narrative, result, listed, unlisted, evidence } = flags;
  if (listed && unlisted) throw new UsageError('Give --listed or --unlisted, not both.');
  return {
    ...{ name, handle, language, narrative, result },
    issued: dateFrom('issued', flags.issued, flags),
    expires: /^never$/i.test(flags.expires ?? '') ? 'never' : dateFrom('expires', flags.expires, flags),
    listed: listed || unlisted ? listed : undefined,
    evidence: evidence.length > 0 ? evidence : undefined,
  };
}

type DetailFlags = Partial<
  Record<'name' | 'handle' | 'language' | 'narrative' | 'result' | 'issued' | 'expires', string>
> &
  Record<'listed' | 'unlisted', boolean> & { evidence: string[] };

/** The value of --expiring. */
export const periodFrom = (typed: string | undefined): Filter['expiring'] =>
  readOption(
    'expiring',
    typed,
    (text) => (/^\d{1,5}$/.test(text) ? { count: Number(text), unit: 'day' } : parsePeriod(text)),
    'a number of days, or a period such as "3 months"',
  );

/** What the flags say about a roster. Notes go to standard error. */
export function rosterOptions(flags: RosterFlags): ReadingOptions {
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
