/** Joins a gradebook's student ids to the addresses of a roster. */
import { groupBy } from '../../formats/group-by.ts';
import { refusal } from '../../storage/index.ts';
import { cellAt, readTable, type Row } from '../tables/files/index.ts';
import { describeColumn, findColumn } from '../tables/roster/columns.ts';
import { peopleIn, type RosterOptions, type RosterRow } from '../tables/roster/index.ts';
import { findLayout, type Layout } from '../tables/roster/layout.ts';
import { readFilters } from '../tables/roster/where.ts';
import { columnsOf } from './headings.ts';
import { objectionFinder, type Objection } from './inactive.ts';
import type { Sheet } from './layout.ts';

export interface Roster {
  file: string;
  layout: Layout;
  people: (RosterRow & { objection?: Objection })[];
  /** One for each column of ids: the people whom an id may mean. */
  lookUps: ((id: string) => RosterRow[])[];
}

/** A spreadsheet drops the zeros of `007`, some programs write `7.0`, and Brightspace `#7`. */
export const foldId = (id: string): string =>
  id
    .toLowerCase()
    .replace(/^['#]/, '')
    .replace(/^0*(\d+)(\.0+)?$/, '$1');

function lookUpBy(people: RosterRow[], idOf: (person: RosterRow) => string): (id: string) => RosterRow[] {
  const byId = groupBy(people, (person) => foldId(idOf(person)));
  byId.delete('');
  return (id) => {
    // "007" and "7" with two addresses stay in doubt: the gradebook's "7" may have lost its zeros.
    const alike = byId.get(foldId(id)) ?? [];
    const same = alike.filter((person) => idOf(person) === id && id.startsWith('0'));
    return [...new Map((same.length > 0 ? same : alike).map((person) => [person.email, person])).values()];
  };
}

export async function readIdRoster(
  bytes: Uint8Array,
  file: string,
  options: RosterOptions & { idColumn?: string } = {},
): Promise<Roster> {
  const lookUp: RosterOptions = { ...options, only: ['name'] };
  const layout = findLayout(await readTable(bytes, file, options), lookUp);
  const rows = peopleIn(layout, lookUp);
  const { table, header, body, columns: found } = layout;
  const columns =
    options.idColumn === undefined
      ? columnsOf(header, 'id', 'login')
      : [findColumn(table, header, options.idColumn)];
  // A column headed "Student" is taken for names, and an id must not be published as one.
  const hasNames = !columns.includes(found.name ?? -1);
  const objectionTo = objectionFinder(layout, [], readFilters(layout, options.where ?? []));
  const byNumber = groupBy(body, ({ number }) => number);
  const people = rows.map((person) => ({
    ...person,
    name: hasNames ? person.name : undefined,
    objection: options.allRows ? undefined : objectionTo(byNumber.get(person.row) ?? []),
  }));
  const lookUps = columns.map((column) =>
    lookUpBy(people, ({ row }) => byNumber.get(row)?.[0]?.cells[column]?.text ?? ''),
  );
  return { file, layout, people, lookUps };
}

/** Of the gradebook's `columns`, takes the one that the roster knows best: Canvas exports three kinds of id. */
export function joinRoster(
  { table, header, body }: Sheet,
  columns: number[],
  { lookUps }: Roster,
): { column: number; peopleOf: (row: Row) => RosterRow[] } | undefined {
  const joins = columns
    .flatMap((column) =>
      lookUps.map((lookUp) => ({ column, peopleOf: (row: Row) => lookUp(cellAt(row, column).text) })),
    )
    .map((join) => ({ ...join, found: body.filter((row) => join.peopleOf(row).length > 0).length }))
    .filter(({ found }) => found > 0)
    .sort((a, b) => b.found - a.found);
  const [best] = joins;
  if (!best) return undefined;
  const rival = joins.find(
    ({ found, peopleOf }) =>
      found === best.found && body.some((row) => peopleOf(row)[0]?.email !== best.peopleOf(row)[0]?.email),
  );
  if (!rival) return best;
  const columnNames = [...new Set([best.column, rival.column])].map((column) =>
    describeColumn(header, column),
  );
  throw refusal({
    file: table.file,
    code: 'ambiguous-column',
    message: `The ids in ${columnNames.join(' and ')} fit the roster in more than one way.`,
    remedy: 'Choose with --id-column and --roster-id-column.',
    options: [{ columns: { id: null }, rosterColumns: { id: null } }],
  });
}
