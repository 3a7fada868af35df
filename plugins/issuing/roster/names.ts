/** Which columns hold people's names, and a row's name from them. Rosters, gradebooks and form exports all ask here. */
import { cellAt, type Row, type Table } from '../table/table.ts';
import { findByHeading, findColumn } from './layout.ts';
import { joinName } from './row.ts';

export interface NameOptions {
  /** What `--name-column` says: a heading or letter, or several joined by `+`. */
  chosen?: string;
  /** Columns known to hold something else, such as addresses or ids. */
  taken?: (number | undefined)[];
  /** The exporter is known to write "Example, Ada". */
  familyFirst?: boolean;
}

export interface Names {
  /** In the order in which they are joined. Empty where no column holds names. */
  columns: number[];
  nameIn: (row: Row) => string | undefined;
}

/** "King, Martin, Jr." is "Martin King, Jr.", and "Martin King, Jr." stays. */
function givenNameFirst(name: string): string {
  const [last, first, ...suffixes] = name.split(/\s*,\s*/);
  return !first || /^(jr|sr|ii|iii|iv|ph\.?d)\.?$/i.test(first)
    ? name
    : [`${first} ${last ?? ''}`, ...suffixes].join(', ');
}

/** Throws a ContentError where it would have to guess. */
export function findNames(
  { table, header }: { table: Table; header?: Row; body: Row[] },
  { chosen, taken = [], familyFirst }: NameOptions = {},
): Names {
  const columns =
    chosen === undefined
      ? (['name', 'first', 'last'] as const).map((field) => findByHeading(table.file, header, field, taken))
      : [findColumn(table, header, chosen)];
  return {
    columns: columns.filter((column) => column !== undefined),
    nameIn(row) {
      const [whole, first, last] = columns.map((column) =>
        column === undefined
          ? undefined
          : cellAt(row, column)
              .text.normalize()
              .replace(/[^\S\u3000]+/g, ' ') || undefined,
      );
      return joinName(whole && familyFirst ? givenNameFirst(whole) : whole, first, last);
    },
  };
}
