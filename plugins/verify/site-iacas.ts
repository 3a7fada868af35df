import type { Report } from './report.ts';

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
