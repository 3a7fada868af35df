import { withdrawByIds } from '../../issuing/awards/index.ts';
import { defineCommand } from '../command.ts';
import {
  describeWithdrawal,
  refuseReasonWithUndo,
  withdrawalAsJson,
  withdrawalFlags,
} from '../describe/withdrawal.ts';
import { answer } from '../output.ts';

export default defineCommand({
  operands: '<id>...',
  details: `An award does not verify until you undo this; then every saved copy is good again. Its URL works as <id>.

  badgewright suspend k3v9x2m7q4w8r5tb --reason "Under review"`,
  flags: withdrawalFlags('End the suspension'),
  async run({ reason, undo, 'dry-run': dryRun, json }, ids) {
    const options = { reason, undo, dryRun };
    refuseReasonWithUndo(options);
    const awards = await withdrawByIds(process.cwd(), 'suspended', ids, options);
    return answer(
      json,
      withdrawalAsJson(awards, ids.length === 1, dryRun),
      describeWithdrawal('suspended', awards, options),
    );
  },
});
