import { formatProblem } from '../../content/problems.ts';
import { count } from '../../formats/count.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';

export default defineCommand({
  flags: jsonFlag,
  async run({ json }) {
    const { loadCatalog } = await import('../../content/index.ts');
    const { badges, awards, warnings } = await loadCatalog(process.cwd());
    if (json) {
      printJson({ ok: true, badges: badges.length, awards: awards.length, problems: [], warnings });
    } else {
      for (const warning of warnings) console.warn(`Warning: ${formatProblem(warning)}`);
      console.log(`No problems in ${count(badges.length, 'badge')} and ${count(awards.length, 'award')}.`);
    }
    return exit.done;
  },
});
