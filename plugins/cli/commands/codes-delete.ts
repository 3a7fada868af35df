import { count } from '../../formats/count.ts';
import { deleteCodes } from '../../issuing/codes/delete.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { indented } from '../table.ts';

export default defineCommand({
  operands: '<code or id...>',
  details: 'Awards that a code gave are kept. To withdraw a whole batch, delete its file in content/codes/.',
  flags: jsonFlag,
  async run({ json }, typed) {
    const { deleted, files } = await deleteCodes(process.cwd(), typed);
    if (json) printJson({ ok: true, deleted: deleted.map(({ id }) => id), files });
    else {
      const lines = deleted.map(
        ({ id, badge, claims }) =>
          `${id}  ${badge.slug}${claims.length > 0 ? `  ${count(claims.length, 'award')} kept` : ''}`,
      );
      console.log(`Deleted ${count(deleted.length, 'code')}:\n${indented(lines)}`);
      console.log('Next: run "badgewright build", commit and deploy, so that the claim page knows.');
    }
    return exit.done;
  },
});
