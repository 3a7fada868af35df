/** Puts findings into words. */
import type { Finding, Message, Param } from '../finding.ts';
import type { Report, UnwordedReport } from '../report.ts';
import { english } from './english.ts';

export { english, type Finding };

export function fill(sentence: string, params: Finding['params'], write: (value: Param) => string): string {
  return sentence.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name];
    return value === undefined ? placeholder : write(value);
  });
}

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
