/** Spreadsheets: their files, and the people in them. */
export type { SourceFile } from './files/table.ts';
export { dateReader } from './roster/dates.ts';
export { readRoster, type ColumnMapping, type ReadingOptions, type RosterStop } from './roster/index.ts';
export { describeMapping } from './roster/mapping.ts';
