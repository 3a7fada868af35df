import { simpleParser } from 'mailparser';
import { notify } from '../../dist/issuing/notify/notify.js';
import { loadWording } from '../../dist/issuing/notify/wording.js';
import { createLocale } from '../../dist/site/pages/locale.js';
import { loadStrings } from '../../dist/site/pages/strings.js';
import { repository, workspaceAt } from './site.js';

/** The site's own wording, with a stand-in for the baked image. */
export function stationeryFor(folder, site) {
  const templates = [folder.path('templates'), `${repository}/templates`];
  const wordsIn = (language) => createLocale(language, loadStrings(templates, language));
  const wording = loadWording(site, ...templates, wordsIn);
  return { sender: site.issuer, issuer: site.issuer, wording, bakedImage: async () => new Uint8Array(1) };
}

/** Runs `notify` in this process. It writes drafts unless `way` says otherwise. */
export function tell(
  folder,
  {
    way = { by: 'file', folder: '.badgewright/outbox' },
    now = new Date('2026-06-01T12:00:00Z'),
    ...options
  } = {},
) {
  return notify(workspaceAt(folder, now), {
    prepare: ({ site }) => ({ way, stationery: stationeryFor(folder, site) }),
    again: [],
    dryRun: false,
    ...options,
  });
}

export const statusesOf = (outcomes) => outcomes.map(({ status }) => status);

export const draftIn = (folder, name) => simpleParser(folder.bytes(`.badgewright/outbox/${name}.eml`));
