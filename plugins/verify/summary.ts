/** What the page and the command both ask of a report. */
import type { Check, Report } from './report.ts';

/** As opposed to a badge or a presentation. */
export function isPlainCredential({ format }: Report): boolean {
  return format === 'vc' || format === 'cwt' || format === 'mdoc';
}

/** If so, `parts` has a report for each QR code, and the badge at the top repeats one of them. */
export function holdsSeveralCodes({ checks }: Report): boolean {
  return checks.some(({ code, params }) => code === 'qr.found' && Number(params.count) > 1);
}

/** The checks that the reader turned off, in the report or in a part of it: one of each. */
export function checksTurnedOff({ checks, parts = [] }: Report): Check[] {
  const off = [...checks.filter(({ code }) => code === 'cwt.skipped'), ...parts.flatMap(checksTurnedOff)];
  return [...new Map(off.map((check) => [check.id, check])).values()];
}

/** False for a wallet's unsigned export, whose `vouchedBy` repeats that of a credential in it. */
export function isSignedPresentation({ format, checks }: Report): boolean {
  return format === 'vp' && !checks.some(({ code }) => code === 'presentation.unsigned');
}

/** Whether the issuer is shown to have made the report's claims, and has not taken them back. */
export function claimsAreVerified({ verdict }: Report): boolean {
  return verdict === 'valid' || verdict === 'expired' || verdict === 'not-yet-valid';
}

/** Whether all that vouches is a `did:key` or `did:jwk`, which anyone can make and which leads to no site. */
export function isBareKey({ vouchedBy = '' }: Report): boolean {
  return /^did:(key|jwk):/.test(vouchedBy);
}

/**
 * Verifies, and does so again with a site's IACAs if the input turns out to be an mDoc. They cannot be in `trust`
 * from the start: that would make every other issuer an untrusted one, and would load them for every badge.
 */
export async function withSiteIacas(
  verifyTrusting: (trust: string[] | undefined) => Promise<Report>,
  trust: string[] | undefined,
  loadIacas: () => string[] | Promise<string[]>,
): Promise<Report> {
  const report = await verifyTrusting(trust);
  const iacas = report.format === 'mdoc' ? await loadIacas() : [];
  return iacas.length > 0 ? verifyTrusting([...(trust ?? []), ...iacas]) : report;
}
