import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compareText, count } from '../../formats/text.ts';
import type { ImportedBadge, ImportResult, Input } from '../../issuing/badges/index.ts';
import { importBadges } from '../../library/badges.ts';
import { formatProblem, UsageError } from '../../storage/index.ts';
import { readOperand } from '../arguments/files.ts';
import { addressOperand, fetchFor, networkFlags } from '../arguments/network.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { firstFew, indented, lines, paragraphs, printable, titled } from '../output.ts';

function describeBadge({ name, files: [file, ...others], leftBehind, notes }: ImportedBadge): string[] {
  const beside = others.map((path) => path.split('/').at(-1)).join(', ');
  const remarks = [...notes, ...(leftBehind.length > 0 ? [`Left behind: ${leftBehind.join('; ')}.`] : [])];
  return [
    `${printable(name)}: ${file}${beside && `, with ${beside}`}`,
    ...remarks.map((remark) => indented([printable(remark)])),
  ];
}

function describeImport({ imported, skipped, ignored, notes }: ImportResult, dryRun: boolean): string {
  const remark = ({ source, message }: ImportResult['notes'][number]) => printable(`${source}: ${message}`);
  const done = `${dryRun ? 'Would import' : 'Imported'} ${count(imported.length, 'badge')}:`;
  const next = lines(
    'Only badges are imported, not their awards. Read the new files, then bring the awards in with:',
    '  badgewright award --from <export.csv>',
  );
  return paragraphs(
    titled(done, imported.flatMap(describeBadge)) || 'There is no new badge to import.',
    titled(
      `Skipped ${count(skipped.length, 'badge')} that the site has already:`,
      skipped.map(({ name, slug }) => `${printable(name)}: ${slug}`),
    ),
    titled(`Ignored ${count(ignored.length, 'file')}:`, firstFew(ignored.map(remark), 10)),
    titled('Notes:', firstFew(notes.map(remark), 10)),
    dryRun ? 'Nothing was written.' : imported.length > 0 && next,
  );
}

function describeUnread({ problems }: ImportResult): string {
  const shown = problems.map((problem) => formatProblem({ ...problem, file: printable(problem.file) }));
  return paragraphs(
    ...firstFew(shown, 10),
    `${count(problems.length, 'item')} could not be read. Fix that and import again: nothing comes in twice.`,
  );
}

const badgeFile = /\.(json|jsonld|jw[st]|png|svg)$/i;

/** A folder's own files before its subfolders', so that a badge comes before its translations. Links are not followed. */
function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^\.|^(node_modules|__MACOSX)$/.test(name))
    .sort((a, b) => compareText(a.name, b.name));
  const paths = (chosen: typeof entries) => chosen.map(({ name }) => join(folder, name));
  return [
    ...paths(entries.filter((entry) => entry.isFile() && badgeFile.test(entry.name))),
    ...paths(entries.filter((entry) => entry.isDirectory())).flatMap(filesUnder),
  ];
}

function toImportInput(name: string): Input {
  const kind = /^https?:\/\//i.test(name) ? undefined : statSync(name, { throwIfNoEntry: false });
  if (kind || name === '-') {
    const paths = kind?.isDirectory() ? filesUnder(name) : [name];
    return { name, files: paths.map((path) => ({ name: path, read: () => readOperand(path) })) };
  }
  // Without https:// or a slash after the host, it is more likely a mistyped file name.
  if (/^(https?:\/\/|www\.|[\w-]+(\.[\w-]+)+\/)/i.test(name)) return { name, url: addressOperand(name) };
  throw new UsageError(`There is no file or folder "${name}". A URL starts with https://.`);
}

export default defineSiteCommand({
  operands: '<file, folder or url>...',
  details: `Takes a BadgeClass or an Achievement as JSON, an award (JSON, a JWT, or a baked PNG or SVG), a list of these
such as Credly's or Badgr's API gives, a folder of these, or the URL of any of them or of an issuer's site.
Writes each badge and its art to content/badges/. Awards are not imported: see "badgewright award --from".
A badge that was imported before is skipped, and no file is written over.
Exit status: 0 done, 1 something could not be read.`,
  flags: {
    'dry-run': { help: 'Show what would be imported, and write nothing' },
    ...networkFlags,
    ...jsonFlag,
  },
  async run(flags, operands, workspace) {
    const inputs = operands.map(toImportInput);
    const fetch = fetchFor(flags, ...inputs.flatMap((input) => ('url' in input ? input.url : [])));
    const dryRun = flags['dry-run'];
    const result = await importBadges(workspace, inputs, { dryRun, fetch });

    const ok = result.problems.length === 0;
    const status = answer(flags.json, { dryRun, ...result }, describeImport(result, dryRun), ok);
    if (!ok && !flags.json) console.error(`\n${describeUnread(result)}`);
    return status;
  },
});
