/** A verification report as the terminal shows it. Everything in it may be a stranger's text. */
import type { CheckStatus, Report, Verdict } from '../verify/report.ts';
import { exit, twoColumns } from './command.ts';
import { printable, styled } from './terminal.ts';

const headlines: Record<Verdict, string> = {
  valid: 'Valid',
  expired: 'Expired: the badge is real, but its time has run out',
  'not-yet-valid': 'Not yet valid: the badge is real, but dated in the future',
  revoked: 'Revoked: the issuer has withdrawn this badge',
  invalid: 'Invalid',
  undetermined: 'Undetermined: this could not be checked, so do not rely on it yet',
};

const marks: Record<CheckStatus, string> = { passed: '✓', failed: '✗', undetermined: '?', skipped: '-' };

export function exitStatusOf(verdict: Verdict): number {
  if (verdict === 'valid') return exit.done;
  return verdict === 'undetermined' ? exit.undetermined : exit.problems;
}

function facts({ badge, issuer, vouchedBy, recipient, format, endorsements = [] }: Report): string {
  const rows: [string, string | undefined][] = [
    ['Badge', badge.name],
    ['Issuer', issuer.name && `${issuer.name} (its stated name)`],
    ['Vouched for by', vouchedBy],
    ['Issued', badge.issuedOn],
    ['Expires', badge.expires],
    ['Recipient', format && recipient.replace('not-checked', 'not checked (give --email to check)')],
    ['Format', format],
    ...endorsements.map(({ name = 'Someone', vouchedBy: by = '', verdict }): [string, string] => [
      'Endorsement',
      verdict === 'valid' ? `${name}, vouched for by ${by}` : `${name}, not confirmed (${verdict})`,
    ]),
  ];
  return twoColumns(rows.flatMap(([label, value]) => (value ? [[label, printable(value)] as const] : [])));
}

export function describeReport(report: Report): string {
  const { verdict, checks, warnings, choices = [] } = report;
  const colour = verdict === 'valid' ? 'green' : verdict === 'undetermined' ? 'yellow' : 'red';
  const refusedPrivate = checks.some(({ code }) => code === 'fetch.private');
  return [
    styled(colour, headlines[verdict]),
    facts(report),
    twoColumns(checks.map(({ id, status, message }) => [`${marks[status]} ${id}`, printable(message)])),
    warnings.map(({ message }) => `Note: ${printable(message)}`).join('\n'),
    twoColumns(choices.map(({ url = '(no address)', label }) => [printable(url), printable(label)])),
    refusedPrivate && 'If you trust that address, run this again with --allow-host and its host name.',
  ]
    .filter(Boolean)
    .join('\n\n');
}
