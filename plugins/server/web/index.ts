/** What every page is made with. */
export { limitBody } from './body-limit.ts';
export {
  badgeNames,
  badgeOptions,
  languageName,
  languageOptions,
  sortedOptions,
  wordedOptions,
  type Option,
} from './choices.ts';
export type { Env, PageContext, Role, Visitor } from './context.ts';
export { download, sendFile } from './files.ts';
export { LARGEST_BODY, readForm, versionOf, type Form, type Values } from './form.ts';
export { pagePolicy, policies } from './headers.ts';
export { startJob, type Outcome, type Report, type Work } from './jobs.ts';
export { paged } from './paging.ts';
export { atFields, attempt, problemView, withoutCommands, type ProblemView } from './problems.ts';
export {
  formPage,
  fragment,
  notFound,
  outageNotice,
  page,
  redirect,
  siteOf,
  toPublish,
  type Notice,
} from './render.ts';
export { isAdmin, served, unserved } from './served.ts';
export { emptyStashes, onErasure, Stash } from './stash.ts';
export { locale, optionalText, t, wordsIn } from './words.ts';
