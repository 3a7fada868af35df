import { flagSubmission, liftFlags } from '../../issuing/reviews/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { reportSettlement } from '../describe/submissions.ts';
import { UsageError } from '../usage-error.ts';

export default defineCommand({
  operands: '<id>',
  details: `An award that the submission has earned is revoked. After --undo, the latest review decides again.

  badgewright submissions flag k3v9x2m7q4w8r5tb --reason "The guide is someone else's"`,
  flags: {
    reason: { value: 'TEXT', help: 'Why. Kept in the repository, and never published' },
    undo: { help: 'Lift its flags' },
    ...jsonFlag,
  },
  async run({ reason, undo, json }, [id = '']) {
    if (undo && reason !== undefined) throw new UsageError('Give --reason or --undo, not both.');
    const root = process.cwd();
    return reportSettlement(await (undo ? liftFlags(root, id) : flagSubmission(root, id, reason)), json);
  },
});
