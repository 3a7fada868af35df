import { writeLedger } from '../../../plugins/content/ledger/file.ts';
import { loadCatalog } from '../../../plugins/content/index.ts';
import { makeSite } from '../../support/site.js';
import { problemsIn } from '../load.js';

export const ledgerFile = 'content/ledger.lock';

/** Does to the ledger what a build does, without the output. */
export async function record(site, options) {
  const catalog = await loadCatalog(site.root, options);
  if (catalog.ledgerUpdate) writeLedger(site.root, 'content', catalog.ledgerUpdate);
  return catalog;
}

/** The small site with its ledger. `before` is its catalog; `edit` replaces text in one of its files. */
export async function published(files) {
  const site = makeSite(files);
  site.before = await record(site);
  site.edit = (file, from, to) => site.write({ [file]: site.read(file).replace(from, to) });
  return site;
}

export const codesIn = async (site, options) => (await problemsIn(site, options)).map(({ code }) => code);

/** Builds, and throws if that stops. */
export const warningsOf = async (site, options) =>
  (await record(site, options)).warnings.map(({ code }) => code);
