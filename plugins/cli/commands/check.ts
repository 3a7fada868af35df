import { count } from '../../formats/text.ts';
import { check } from '../../library/site.ts';
import { formatProblem } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { printWarning } from '../output.ts';

export default defineSiteCommand({
  flags: jsonFlag,
  async run({ json }, _, workspace) {
    const { badges, awards, warnings } = await check(workspace);
    if (!json) warnings.map(formatProblem).forEach(printWarning);
    const words = `No problems in ${count(badges.length, 'badge')} and ${count(awards.length, 'award')}.`;
    return answer(json, { badges: badges.length, awards: awards.length, problems: [], warnings }, words);
  },
});
