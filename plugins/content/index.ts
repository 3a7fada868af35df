/** `content/` in; one validated catalog out, or every problem with its place. */
export { loadCatalog, type LoadOptions } from './load.ts';
export type * from './model/catalog.ts';
export * from '../storage/problems.ts';
