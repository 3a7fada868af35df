import { ContentFolder, Findings } from '../../content/files/index.ts';
import { certificateAsPem, readIacas } from '../../content/index.ts';
import { parseMoment } from '../../library/verify-options.ts';
import { UsageError, type Workspace } from '../../storage/index.ts';
import { namesAnIssuer, toInput, withSiteIacas } from '../../verify/helpers.ts';
import type { VerifyOptions } from '../../verify/index.ts';
import { isFile, readOperand, readOperandOrText } from '../arguments/files.ts';
import { mdocFlags, mdocOptionsFor } from '../arguments/mdoc.ts';
import { fetchFor, networkFlags } from '../arguments/network.ts';
import { defineSiteCommand, jsonFlag, printJson } from '../command.ts';
import { describeReport, exitStatusOf } from '../describe/report.ts';

function parseTime(text: string): Date {
  const moment = parseMoment(text);
  if (moment) return moment;
  throw new UsageError(`--at takes a time such as 2026-05-04 or 2026-05-04T12:00:00Z, not "${text}".`);
}

/** An issuer's name as typed, or the text of a PEM file. A DER certificate is turned into PEM. */
async function readTrusted(typed: string): Promise<string> {
  const entry = typed.trim();
  if (isFile(entry)) {
    const { text, bytes } = toInput(await readOperand(entry));
    if (text.includes('-----BEGIN ')) return text;
    const pem = certificateAsPem(bytes);
    if (pem) return pem;
    throw new UsageError(
      `--trust: "${entry}" is not a PEM file or a DER certificate. To name a site, start with https://.`,
    );
  }
  // A mistyped file name would pass for a host name.
  if (/^[^:]*\.(pem|crt|cer|der)$/i.test(entry))
    throw new UsageError(`--trust: there is no file "${entry}".`);
  if (namesAnIssuer(entry)) return entry;
  throw new UsageError(`--trust takes a DID, an address, a host name or a PEM file, not "${typed}".`);
}

/** Of the site in the current folder, if there is one. The rest of its content need not be sound. */
function siteIacas({ root, content }: Workspace): string[] {
  const findings = new Findings();
  const iacas = readIacas({ folder: new ContentFolder(root, content, findings), findings });
  findings.stopAtProblems();
  return iacas;
}

const optionalChecks = ['not-before', 'expiry', 'revocation'] as const;

export default defineSiteCommand({
  operands: '<file or url>',
  details: `Takes an address, JSON, a signed badge or credential, a presentation, a baked PNG or SVG, a page,
a compact credential (CSC:/1/, CSS:/1/, NZCP:/1/), a PNG, JPEG or PDF with QR codes, or an mDoc as a file, hex or
base64. An mDoc must lead to a certificate in --trust or in this site's content/trust/.
"-" reads standard input.
To check your own build before deploying it:
  badgewright verify _site/awards/<id>/badge.png --offline --map <your url>=_site
Exit status: 0 valid, 1 not valid, 3 undetermined.`,
  siteIsOptional: true,
  flags: {
    email: { value: 'ADDRESS', help: 'Also check that the badge was awarded to this address' },
    at: { value: 'TIME', help: 'Judge the dates at this time (UTC unless it has a zone) instead of now' },
    trust: {
      value: 'ISSUER',
      multiple: true,
      help: 'Accept only this issuer: a DID, an address, a host name or a certificate file. May be repeated',
    },
    challenge: { value: 'TEXT', help: 'Require a presentation that was signed for this one-time text' },
    domain: { value: 'DOMAIN', help: 'Require a presentation that was signed for this domain' },
    'no-not-before': { help: 'Do not check whether a compact credential has begun to hold' },
    'no-expiry': { help: 'Do not check whether a compact credential has expired' },
    'no-revocation': { help: 'Do not check whether a compact credential was revoked' },
    ...mdocFlags,
    ...networkFlags,
    ...jsonFlag,
  },
  async run(flags, [operand = ''], workspace) {
    const input = await readOperandOrText(operand);
    const { verify } = await import('../../verify/index.ts');
    const { nodeMedia } = await import('../../verify/node/index.ts');
    const trusted = flags.trust.length > 0 ? await Promise.all(flags.trust.map(readTrusted)) : undefined;
    const options: VerifyOptions = {
      email: flags.email,
      now: flags.at === undefined ? undefined : parseTime(flags.at),
      challenge: flags.challenge,
      domain: flags.domain,
      skip: optionalChecks.filter((check) => flags[`no-${check}`]),
      mdoc: await mdocOptionsFor(flags),
      media: nodeMedia,
      fetch: fetchFor(flags, typeof input === 'string' ? input : undefined),
      onError: (error) => console.error('This is a fault in Badgewright; please report it.\n', error),
    };
    const report = await withSiteIacas(
      (trust) => verify(input, { ...options, trust }),
      trusted,
      () => siteIacas(workspace),
    );
    // "Valid" would pass for proof of possession, which nothing has checked.
    if (options.mdoc && report.format && report.format !== 'mdoc') {
      throw new UsageError(
        `--session and --request are for an mDoc, and this is in the format ${report.format}.`,
      );
    }
    if (flags.json) printJson(report);
    else console.log(describeReport(report));
    return exitStatusOf(report.verdict);
  },
});
