import { defineCommand, jsonFlag, printJson } from '../command.ts';
import { describeReport, exitStatusOf } from '../describe-report.ts';
import { fetchFor, networkFlags } from '../network.ts';
import { readOperandOrText } from '../read-operand.ts';
import { UsageError } from '../usage-error.ts';

function parseTime(text: string): Date {
  const [, day = '', time = 'T00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const moment = new Date(day + time + zone);
  // Date rolls the 30th of February over into March.
  if (Number.isNaN(moment.getTime()) || !new Date(day).toISOString().startsWith(day)) {
    throw new UsageError(`--at takes a time such as 2026-05-04 or 2026-05-04T12:00:00Z, not "${text}".`);
  }
  return moment;
}

export default defineCommand({
  operands: '<file or url>',
  details: `Takes an address, JSON, a signed badge, a baked PNG or SVG, or a page; "-" reads standard input.
To check your own build before deploying it:
  badgewright verify _site/awards/<id>/badge.png --offline --map <your url>=_site
Exit status: 0 valid, 1 not valid, 3 undetermined.`,
  flags: {
    email: { value: 'ADDRESS', help: 'Also check that the badge was awarded to this address' },
    at: { value: 'TIME', help: 'Judge the dates at this time (UTC unless it has a zone) instead of now' },
    ...networkFlags,
    ...jsonFlag,
  },
  async run(flags, [operand = '']) {
    const input = await readOperandOrText(operand);
    const { verify } = await import('../../verify/index.ts');
    const report = await verify(input, {
      email: flags.email,
      now: flags.at === undefined ? undefined : parseTime(flags.at),
      fetch: fetchFor(flags, typeof input === 'string' ? input : undefined),
      onError: (error) => console.error('This is a fault in Badgewright; please report it.\n', error),
    });
    if (flags.json) printJson(report);
    else console.log(describeReport(report));
    return exitStatusOf(report.verdict);
  },
});
