import { describeAwarding } from '../../plugins/cli/describe/awarding.ts';
import { loadCatalog } from '../../plugins/content/index.ts';
import { award } from '../../plugins/issuing/awards/awarding/award.ts';
import { awardsByEmail } from '../../plugins/issuing/awards/earners.ts';
import { outputHashes, workspaceAt } from '../support/site.js';

export const now = new Date('2026-06-01T12:00:00Z');

/** What `award` does and says. `flags` are the details that flags give; the rest are its options. */
async function run(site, earners, { flags = {}, now: at = now, ...options }) {
  const result = await award(workspaceAt(site, at), earners, { ...flags, ...options });
  const asked = { ...options, unused: result.unused, listed: flags.listed };
  return { ...result, words: describeAwarding(site.workspace, result, options.dryRun, asked) };
}

const fileOf = (rows) => ({ bytes: Buffer.from(rows.join('\n')), file: 'class.csv' });

export const awardRows = (site, rows, options = {}) =>
  run(site, { badge: options.badge ?? 'first-robot', from: fileOf(rows) }, options);
export const awardExport = (site, rows, options = {}) => run(site, { from: fileOf(rows) }, options);
export const awardOne = (site, email, options = {}) =>
  run(site, { badge: options.badge ?? 'first-robot', email }, options);

export const awardsOf = async (site, email) => awardsByEmail(await loadCatalog(site.root))(email);
export const reasons = ({ skipped }) => skipped.map(({ reason }) => reason);

export const badgeNamed = (slug, name, more = '') => ({
  [`content/badges/${slug}.md`]: `---\nname: ${name}\ndescription: An example.\n${more}\n---\nDo it.\n`,
});

/** The problems of a run that must be refused and leave every file as it was. */
export async function refused(site, attempt) {
  const state = () =>
    Object.entries(outputHashes(site, '.')).filter(([file]) => !file.endsWith('.gitignore'));
  const before = JSON.stringify(state());
  const error = await attempt().then(
    () => new Error('It was not refused.'),
    (thrown) => thrown,
  );
  if (!error.problems) throw error;
  if (JSON.stringify(state()) !== before) throw new Error('A refused run changed files.');
  return error.problems;
}
