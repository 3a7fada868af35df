/** Puts findings into words. */
import { fill, type Finding, type Message, type Param } from '../finding.ts';
import type { Report, UnwordedReport } from '../report.ts';
import { english } from './english.ts';

export { english };

export function inEnglish(value: Param): string {
  return typeof value === 'object' ? fill(english[value.code], value.params, inEnglish) : String(value);
}

export function wordFinding(finding: Finding): Message {
  const params = Object.entries(finding.params).map(
    ([name, value]) => [name, typeof value === 'object' ? wordFinding(value) : value] as const,
  );
  return { message: inEnglish(finding), code: finding.code, params: Object.fromEntries(params) };
}

export function wordReport(report: UnwordedReport): Report {
  return {
    ...report,
    checks: report.checks.map(({ id, status, ...finding }) => ({ id, status, ...wordFinding(finding) })),
    warnings: report.warnings.map(wordFinding),
    parts: report.parts?.map(wordReport),
  };
}
