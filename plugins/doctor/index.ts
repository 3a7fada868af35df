/** A deployed site, held against its content. */
export { diagnose, type Diagnosis } from './diagnose.ts';
export { difference, expectationsOf } from './expectations.ts';
export type { Fault } from './faults.ts';
export { jsonOf, Visitor } from './visitor.ts';
