import { count } from '../../formats/text.ts';
import { check } from '../../library/site.ts';
import { formatProblem } from '../../storage/index.ts';
import { defineSiteCommand, exit, jsonFlag, printJson } from '../command.ts';
import { printWarning } from '../output.ts';

export default defineSiteCommand({
  flags: jsonFlag,
  async run({ json }, _, workspace) {
    const { badges, awards, warnings } = await check(workspace);
    if (json) {
      printJson({ ok: true, badges: badges.length, awards: awards.length, problems: [], warnings });
    } else {
      for (const warning of warnings) printWarning(formatProblem(warning));
      console.log(`No problems in ${count(badges.length, 'badge')} and ${count(awards.length, 'award')}.`);
    }
    return exit.done;
  },
});
