import { importBadges } from '../../library/badges.ts';
import { toImportInput } from '../arguments/import-inputs.ts';
import { fetchFor, networkFlags } from '../arguments/network.ts';
import { defineSiteCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeImport, describeUnread } from '../describe/import.ts';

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
    if (flags.json) printJson({ ok, dryRun, ...result });
    else {
      console.log(describeImport(result, dryRun));
      if (!ok) console.error(`\n${describeUnread(result)}`);
    }
    return ok ? exit.done : exit.problems;
  },
});
