/** Which column became what: as data, and in words. */
import { count } from '../../../formats/text.ts';
import { quote } from '../../../storage/index.ts';
import { columnLetter } from '../files/table.ts';
import { headingAt, indexesOf } from './columns.ts';
import { meaningOf, wordsOf } from './headings.ts';
import type { Layout } from './layout.ts';
import { givenNameFirst } from './name-text.ts';
import { revocationColumns } from './standing.ts';
import { asFlags, countValues, judgeValues, writeFilters } from './where.ts';

const labels = {
  email: 'email address',
  name: 'name',
  badge: 'badge',
  issued: 'issue date',
  expires: 'expiry',
  result: 'result (published)',
  evidence: 'evidence',
  narrative: 'narrative',
  listed: 'listing',
  handle: 'handle',
  language: 'language',
  revoked: 'revocation',
  reason: 'reason for revoking',
};
type Role = keyof typeof labels;

interface MappedColumn {
  /** Its letter. */
  column: string;
  heading: string;
  /** Absent where it is not used. */
  role?: Role;
  /** What it could be, if the user chose it. */
  couldBe?: 'name' | 'result';
}

export interface ColumnMapping {
  columns: MappedColumn[];
  /** How many rows were read. */
  rows: number;
  /** The numbers of those that have no name. */
  nameless: number[];
  /** A name such as "Example, Ada" that was left as it is. */
  unturned?: string;
  /** Hosts who are listed among the participants, and the filters that leave them out. */
  hosts?: { count: number; where: string[] };
}

// In Teams, everyone may be a presenter.
const isHost = (role: string): boolean =>
  wordsOf(role).includes('staff') && !/^(presenter|moderator|relatore)$/i.test(role);

function findHosts(layout: Layout, read: Set<number>): ColumnMapping['hosts'] {
  const roleHeading = /^(r[oô]l|r[oô]le|rolle|função|ruolo|役割|ロール)$/i;
  const column = layout.header?.cells.findIndex(({ text }) => roleHeading.test(text)) ?? -1;
  const rows = layout.body.filter(({ number }) => read.has(number));
  const values = judgeValues(countValues(rows, column), isHost);
  const count = values.reduce((sum, entry) => sum + (entry.against ? entry.count : 0), 0);
  return count > 0 && count < rows.length
    ? { count, where: writeFilters(layout, column, values) }
    : undefined;
}

export const findUnturned = (people: { name?: string }[]): string | undefined =>
  people.find(({ name = '' }) => givenNameFirst(name) !== name)?.name;

export const describeUnturned = (name?: string): string | undefined =>
  name &&
  `Names such as ${quote(name)} stay as they are. To turn them round, head the column "Last name, First name".`;

/** `isExport`: each row has its own badge and standing. */
export function mapColumns(
  layout: Layout,
  people: { row: number; name?: string }[],
  isExport = false,
): ColumnMapping {
  const { header, body, columns, names } = layout;
  const { badge, reason, ...always } = columns;
  const roles = new Map<number | undefined, string>([
    ...Object.entries(isExport ? columns : always).map(([role, index]) => [index, role] as const),
    ...names.columns.map((index) => [index, 'name'] as const),
    ...(isExport ? revocationColumns(layout) : []).map((index) => [index, 'revoked'] as const),
  ]);
  const mapped = indexesOf(header ? [header] : body).map((index): MappedColumn => {
    const heading = headingAt(header, index);
    const role = (Object.keys(labels) as Role[]).find((key) => key === roles.get(index));
    const couldBe =
      index === names.likely ? 'name' : meaningOf(heading)?.field === 'result' ? 'result' : undefined;
    return { column: columnLetter(index), heading, ...(role ? { role } : { couldBe }) };
  });
  return {
    columns: mapped.filter(({ heading, role, couldBe }) => heading !== '' || (role ?? couldBe)),
    rows: people.length,
    nameless: people.filter(({ name }) => name === undefined).map(({ row }) => row),
    unturned: findUnturned(people),
    hosts: findHosts(layout, new Set(people.map(({ row }) => row))),
  };
}

const describe = ({ column, heading }: MappedColumn): string =>
  heading ? `${column} (${quote(heading)})` : column;

const SHOWN_ROWS = 10;

function describeNameless({ columns, rows, nameless }: ColumnMapping): string | undefined {
  if (nameless.length === 0) return undefined;
  if (nameless.length < rows) {
    const shown =
      nameless.slice(0, SHOWN_ROWS).join(', ') + (nameless.length > SHOWN_ROWS ? ' and more' : '');
    return `The awards from ${count(nameless.length, 'row')} will have no name: row ${shown}.`;
  }
  const likely = columns.find(({ couldBe }) => couldBe === 'name');
  const remedy = likely
    ? `If ${describe(likely)} holds the earners' names, add --name-column ${likely.column}.`
    : 'If a column holds them, choose it with --name-column.';
  return `No names were found, so the awards will have no name. ${remedy}`;
}

/** One note to an item. */
export function describeMapping(mapping: ColumnMapping): string[] {
  const { columns, unturned, hosts } = mapping;
  const used = Object.entries(labels).flatMap(([role, label]) => {
    const found = columns.filter((column) => column.role === role);
    return found.length > 0 ? `${label} from ${found.map(describe).join(' and ')}` : [];
  });
  const result = columns.find(({ couldBe }) => couldBe === 'result');
  return [
    `Read the ${used.join('; ')}.`,
    describeNameless(mapping),
    describeUnturned(unturned),
    result &&
      !columns.some(({ role }) => role === 'result') &&
      `To publish ${describe(result)} as each award's result, add --result-column ${result.column}.`,
    hosts &&
      `Hosts are among the participants, in ${count(hosts.count, 'row')}. To leave them out, add ${asFlags(hosts.where)}`,
  ].filter((note) => typeof note === 'string');
}
