/** A verification report as the terminal shows it. Everything in it may be a stranger's text. */
import { achievementTypeInWords } from '../../formats/achievement-types.ts';
import { isObject } from '../../formats/json.ts';
import {
  checksTurnedOff,
  claimsAreVerified,
  holdsSeveralCodes,
  isBareKey,
  isPlainCredential,
  isSignedPresentation,
} from '../../verify/helpers.ts';
import type { CheckStatus, Report, Verdict } from '../../verify/index.ts';
import { exit, twoColumns } from '../command.ts';
import { paragraphs, printable, styled } from '../output.ts';

const headlines: Record<Verdict, string> = {
  valid: 'Valid',
  expired: 'Expired: the badge is real, but its time has run out',
  'not-yet-valid': 'Not yet valid: the badge is real, but dated in the future',
  revoked: 'Revoked: the issuer has withdrawn this badge',
  invalid: 'Invalid',
  undetermined: 'Undetermined: this could not be checked, so do not rely on it yet',
};

const presentationHeadlines: Record<Verdict, string> = {
  ...headlines,
  expired: 'Expired: the time of this presentation, or of a credential in it, has run out',
  'not-yet-valid': 'Not yet valid: this presentation, or a credential in it, is dated in the future',
  revoked: 'Revoked: an issuer has withdrawn a credential in this presentation',
};

/** Deeper claims are elided: a stranger chooses the depth, and the stack has an end. */
const maxDepth = 8;
const maxClaims = 100;

const marks: Record<CheckStatus, string> = { passed: '✓', failed: '✗', undetermined: '?', skipped: '-' };

export function exitStatusOf(verdict: Verdict): number {
  if (verdict === 'valid') return exit.done;
  return verdict === 'undetermined' ? exit.undetermined : exit.problems;
}

function caution(report: Report): string {
  if (report.format === 'mdoc') return ' (the name in a trusted certificate)';
  return isBareKey(report) ? ' (only a key, with no web address)' : '';
}

function headline(report: Report): string {
  if (report.format === 'vp') return presentationHeadlines[report.verdict];
  const text = headlines[report.verdict];
  const turnedOff = checksTurnedOff(report).map(({ id }) => id);
  if (report.verdict === 'valid' && turnedOff.length > 0)
    return `${text}, without checking ${turnedOff.join(', ')}`;
  return isPlainCredential(report) ? text.replace('badge', 'credential') : text;
}

function facts(report: Report): string {
  const { badge, issuer, vouchedBy, recipient, format, endorsements = [] } = report;
  const { achievementType, hours, creditsEarned, creditsAvailable, results = [] } = badge;
  const rows: [string, string | undefined][] = [
    [isPlainCredential(report) ? 'Credential' : 'Badge', badge.name],
    ['Kind', achievementType && achievementTypeInWords(achievementType)],
    ...results.map(({ name, value }): [string, string] => ['Result', name ? `${name}: ${value}` : value]),
    ['Hours', hours?.toString()],
    ['Credits', creditsEarned?.toString()],
    ['Credits available', creditsAvailable === creditsEarned ? undefined : creditsAvailable?.toString()],
    ['Issuer', issuer.name && `${issuer.name} (its stated name)`],
    isSignedPresentation(report)
      ? ['Presented by', vouchedBy]
      : ['Vouched for by', vouchedBy && vouchedBy + caution(report)],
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

/** A portrait would fill the screen. */
function abridged(text: string): string {
  const [type] = /(?<=^data:)[\w/+.-]+(?=;base64,)/.exec(text) ?? [];
  return type && text.length > 100 ? `(${type}; --json prints it)` : text;
}

/** One row for each value, named by its path: `degree.name`. */
function claimRows(value: unknown, path: string[]): [string, string][] {
  const label = printable(path.join('.'));
  if (path.length > maxDepth) return [[label, '…']];
  if (Array.isArray(value)) return value.flatMap((item, index) => claimRows(item, [...path, `${index + 1}`]));
  if (!isObject(value)) return [[label, printable(abridged(String(value)))]];
  return Object.entries(value).flatMap(([key, inner]) => claimRows(inner, [...path, key]));
}

function claims(report: Report): string | undefined {
  const { claims: all = {} } = report.badge;
  const title = claimsAreVerified(report) ? 'Claims' : 'Claims (unverified)';
  if (report.format !== 'mdoc') return claimTable(title, all);
  const tables = Object.entries(all).map(([name, values]) =>
    claimTable(`${title} in ${printable(name)}`, values),
  );
  return paragraphs(...tables);
}

function claimTable(title: string, values: unknown): string | undefined {
  const rows = claimRows(values, []);
  if (rows.length === 0) return undefined;
  const shown = rows.slice(0, maxClaims);
  if (rows.length > maxClaims) shown.push(['…', `${rows.length - maxClaims} more; --json prints them all`]);
  return `${title}:\n${twoColumns(shown)}`;
}

const nested = (text: string): string => text.replace(/\n(?=.)/g, '\n  ');

export function describeReport(report: Report): string {
  const { verdict, checks, warnings, choices = [], parts = [] } = report;
  const colour = verdict === 'valid' ? 'green' : verdict === 'undetermined' ? 'yellow' : 'red';
  const refusedPrivate = checks.some(({ code }) => code === 'fetch.private');
  const severalCodes = holdsSeveralCodes(report);
  const partName = severalCodes ? 'QR code' : 'Credential';
  return paragraphs(
    styled(colour, headline(report)),
    report.earner && `Awarded to ${printable(report.earner.name)}`,
    ...(severalCodes ? [] : [facts(report), claims(report)]),
    twoColumns(checks.map(({ id, status, message }) => [`${marks[status]} ${id}`, printable(message)])),
    warnings.map(({ message }) => `Note: ${printable(message)}`).join('\n'),
    twoColumns(choices.map(({ url = '(no address)', label }) => [printable(url), printable(label)])),
    refusedPrivate && 'If you trust that address, run this again with --allow-host and its host name.',
    ...parts.map(
      (part, index) => `${partName} ${index + 1} of ${parts.length}: ${nested(describeReport(part))}`,
    ),
  );
}
