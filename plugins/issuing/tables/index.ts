/** Spreadsheets: their files, and the people in them. */
export { dateReader } from './roster/dates.ts';
export { readRoster, type RosterOptions, type RosterRow, type RosterStop } from './roster/index.ts';
export { describeMapping } from './roster/mapping.ts';
export { asFlags } from './roster/where.ts';
