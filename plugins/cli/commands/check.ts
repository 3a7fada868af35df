import { count } from '../../formats/text.ts';
import { formatProblem } from '../../storage/index.ts';
import { defineSiteCommand, exit, jsonFlag, printJson } from '../command.ts';

export default defineSiteCommand({
  flags: jsonFlag,
  async run({ json }, _, site) {
    const { checkBuild } = await import('../../site/index.ts');
    const { badges, awards, warnings } = await checkBuild(site);
    if (json) {
      printJson({ ok: true, badges: badges.length, awards: awards.length, problems: [], warnings });
    } else {
      for (const warning of warnings) console.warn(`Warning: ${formatProblem(warning)}`);
      console.log(`No problems in ${count(badges.length, 'badge')} and ${count(awards.length, 'award')}.`);
    }
    return exit.done;
  },
});
