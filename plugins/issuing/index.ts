/** What the topics of this folder share, and moving the site. */
export { amendBook, holdingBook, type BookChange } from './address-book.ts';
export {
  contentFolder,
  editTogether,
  keepCatalog,
  pinCatalog,
  readCatalog,
  requireSite,
  watchFile,
  withCatalog,
} from './catalog.ts';
export { move, urlHistory, type Move } from './move.ts';
export { todayIn, yamlText } from './stored-text.ts';
export { addressIn, choiceIn, readOption, refuseRepository } from './options.ts';
