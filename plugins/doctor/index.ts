/** A deployed site, held against its content. */
export { difference } from './compare.ts';
export { diagnose, type Diagnosis, type Expectations, type Fault } from './diagnose.ts';
export { expectationsOf } from './from-catalog.ts';
export { jsonOf, Visitor } from './visitor.ts';
