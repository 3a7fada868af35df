import { UsageError } from '../../storage/index.ts';
import { addressOperand, fetchFor, networkFlags } from '../arguments/network.ts';
import { defineCommand, exit, printJson } from '../command.ts';
import { describeReport, exitStatusOf } from '../describe/report.ts';
import { printNote } from '../output.ts';

export default defineCommand({
  operands: '<url>',
  details: `Where the page holds several badges, end the address with the #id of one.
Criteria and evidence default to the page. A 2.0 assertion verifies only once you host it at its id.
Exit status: 0 printed, 1 not a valid h-badge, 3 undetermined.`,
  flags: {
    format: { value: 'VERSION', help: 'The version of Open Badges: 0.5 (the default) or 2.0' },
    ob2: { help: 'The same as --format 2.0' },
    ...networkFlags,
  },
  async run(flags, [operand = '']) {
    const version = flags.format ?? (flags.ob2 ? '2.0' : '0.5');
    if (version !== '0.5' && version !== '2.0')
      throw new UsageError(`--format takes 0.5 or 2.0, not "${version}".`);
    if (flags.ob2 && version !== '2.0') throw new UsageError('Give --ob2 or --format 0.5, not both.');
    const url = addressOperand(operand);

    const { bridge } = await import('../../verify/bridge.ts');
    const bridged = await bridge(url, version, { fetch: fetchFor(flags, url) });
    if (!bridged.assertion) {
      console.error(describeReport(bridged.report));
      return exitStatusOf(bridged.report.verdict);
    }
    for (const { message } of bridged.notes) printNote(message);
    printJson(bridged.assertion);
    return exit.done;
  },
});
