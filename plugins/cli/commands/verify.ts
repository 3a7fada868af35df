import { toInput } from '../../verify/input.ts';
import { namesAnIssuer } from '../../verify/trust.ts';
import { defineCommand, jsonFlag, printJson } from '../command.ts';
import { describeReport, exitStatusOf } from '../describe-report.ts';
import { fetchFor, networkFlags } from '../network.ts';
import { isFile, readOperand, readOperandOrText } from '../read-operand.ts';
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

/** An issuer's name as typed, or the text of a PEM file. */
async function readTrusted(typed: string): Promise<string> {
  const entry = typed.trim();
  if (isFile(entry)) {
    const { text } = toInput(await readOperand(entry));
    if (text.includes('-----BEGIN ')) return text;
    throw new UsageError(`--trust: "${entry}" is not a PEM file. To name a site, start with https://.`);
  }
  // A mistyped file name would pass for a host name.
  if (/^[^:]*\.(pem|crt|cer)$/i.test(entry)) throw new UsageError(`--trust: there is no file "${entry}".`);
  if (namesAnIssuer(entry)) return entry;
  throw new UsageError(`--trust takes a DID, an address, a host name or a PEM file, not "${typed}".`);
}

export default defineCommand({
  operands: '<file or url>',
  details: `Takes an address, JSON, a signed badge or credential, a presentation, a baked PNG or SVG, or a page.
"-" reads standard input.
To check your own build before deploying it:
  badgewright verify _site/awards/<id>/badge.png --offline --map <your url>=_site
Exit status: 0 valid, 1 not valid, 3 undetermined.`,
  flags: {
    email: { value: 'ADDRESS', help: 'Also check that the badge was awarded to this address' },
    at: { value: 'TIME', help: 'Judge the dates at this time (UTC unless it has a zone) instead of now' },
    trust: {
      value: 'ISSUER',
      multiple: true,
      help: 'Accept only this issuer: a DID, an address, a host name or a PEM file. May be repeated',
    },
    challenge: { value: 'TEXT', help: 'Require a presentation that was signed for this one-time text' },
    domain: { value: 'DOMAIN', help: 'Require a presentation that was signed for this domain' },
    ...networkFlags,
    ...jsonFlag,
  },
  async run(flags, [operand = '']) {
    const input = await readOperandOrText(operand);
    const { verify } = await import('../../verify/index.ts');
    const report = await verify(input, {
      email: flags.email,
      now: flags.at === undefined ? undefined : parseTime(flags.at),
      trust: flags.trust.length > 0 ? await Promise.all(flags.trust.map(readTrusted)) : undefined,
      challenge: flags.challenge,
      domain: flags.domain,
      fetch: fetchFor(flags, typeof input === 'string' ? input : undefined),
      onError: (error) => console.error('This is a fault in Badgewright; please report it.\n', error),
    });
    if (flags.json) printJson(report);
    else console.log(describeReport(report));
    return exitStatusOf(report.verdict);
  },
});
