/** `badgewright/content`: a site's content as one typed catalog, or its problems. docs/library.md is its manual. */
export type { Award, Badge, Catalog, ClaimCode, Endorsement, Moment, Site } from '../content/model/index.ts';
export { keepCatalog, readCatalog } from '../issuing/index.ts';
export {
  ContentError,
  formatProblem,
  openWorkspace,
  type Problem,
  type Workspace,
} from '../storage/index.ts';
export { check } from './site.ts';
