import { suspend } from '../../issuing/awards/index.ts';
import { answer, defineSiteCommand } from '../command.ts';
import { describeWithdrawal, withdrawalAsJson, withdrawalFlags } from '../describe/withdrawal.ts';

export default defineSiteCommand({
  operands: '<id>...',
  details: `An award does not verify until you undo this; then every saved copy is good again. Its URL works as <id>.

  badgewright suspend k3v9x2m7q4w8r5tb --reason "Under review"`,
  flags: withdrawalFlags('End the suspension'),
  async run({ reason, undo, 'dry-run': dryRun, json }, ids, workspace) {
    const options = { reason, undo, dryRun };
    const awards = await suspend(workspace, ids, options);
    const words = describeWithdrawal(workspace, 'suspended', awards, options);
    return answer(json, withdrawalAsJson(awards, ids, dryRun), words);
  },
});
