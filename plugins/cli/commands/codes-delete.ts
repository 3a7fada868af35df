import { count } from '../../formats/text.ts';
import { deleteCodes } from '../../issuing/codes/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { answer, lines, titled } from '../output.ts';

export default defineCommand({
  operands: '<code or id...>',
  details: 'Awards that a code gave are kept. To withdraw a whole batch, delete its file in content/codes/.',
  flags: jsonFlag,
  async run({ json }, typed) {
    const { deleted, files } = await deleteCodes(process.cwd(), typed);
    const items = deleted.map(
      ({ id, badge, claims }) =>
        `${id}  ${badge.slug}${claims.length > 0 ? `  ${count(claims.length, 'award')} kept` : ''}`,
    );
    const words = lines(
      titled(`Deleted ${count(deleted.length, 'code')}:`, items),
      'Next: run "badgewright build", commit and deploy, so that the claim page knows.',
    );
    return answer(json, { deleted: deleted.map(({ id }) => id), files }, words);
  },
});
