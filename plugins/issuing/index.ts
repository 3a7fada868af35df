/** What the topics of this folder share, and moving the site. */
export { contentFolder, editTogether, keepCatalog, readCatalog, requireSite } from './catalog.ts';
export { move, urlHistory, type Move } from './move.ts';
export { todayIn, yamlText } from './stored-text.ts';
export { addressIn, choiceIn, readOption, refuseRepository } from './options.ts';
