/** What `award` says when it is done. */
import { count } from '../formats/count.ts';
import type { Added, AddResult, Skipped } from '../issuing/add-awards.ts';
import { printable } from './terminal.ts';

const FIRST_FEW = 10;

const reasons: Record<Skipped['reason'], (issued: string) => string> = {
  held: (issued) => `already holds it, since ${issued}`,
  expired: (issued) => `already got it on ${issued}; it has expired`,
  revoked: (issued) => `already got it on ${issued}; it was revoked`,
  'same-day': (issued) => `already holds it for ${issued}`,
  repeated: () => 'is in the file more than once',
};

function listOf(lines: string[], limit: number): string[] {
  const more = lines.length > limit ? [`… and ${lines.length - limit} more; --json lists all.`] : [];
  return [...lines.slice(0, limit), ...more].map((line) => `  ${line}`);
}

const person = ({ name, email }: Added): string => printable(name ? `${name} <${email}>` : email);

function describeSkipped(skipped: Skipped[], limit: number): string[] {
  if (skipped.length === 0) return [];
  const lines = skipped.map(({ request: { row, email }, reason, award }) => {
    return `${row === undefined ? '' : `Row ${row}: `}${printable(email)} ${reasons[reason](award.issued)}: ${award.url}`;
  });
  const renewable = skipped.some(({ reason }) => reason !== 'repeated' && reason !== 'same-day');
  return [
    `Skipped ${skipped.length}:`,
    ...listOf(lines, limit),
    ...(renewable ? ['To award it to them again, add --renew.'] : []),
  ];
}

export function describeAwarding({ added, skipped, file, today }: AddResult, dryRun: boolean): string {
  // A dry run is for reading through.
  const limit = dryRun ? Infinity : FIRST_FEW;
  const skips = describeSkipped(skipped, limit);
  if (added.length === 0) return [...skips, 'Added 0 awards. Nothing was changed.'].join('\n');

  const awards = `${count(added.length, 'award')} of ${added[0]?.badge ?? ''}`;
  const future = added.filter(({ issued }) => issued > today).length;
  return [
    dryRun ? `Would add ${awards}:` : `Added ${awards} in ${file ?? ''}:`,
    ...listOf(
      added.map((award) => [award.issued, person(award), ...(dryRun ? [] : [award.url])].join('  ')),
      limit,
    ),
    ...skips,
    ...(future > 0 ? [`Dated in the future, and not valid before then: ${count(future, 'award')}.`] : []),
    dryRun
      ? 'Nothing was changed. Run this again without --dry-run.'
      : 'Next: run "badgewright build", commit and deploy. Then "badgewright notify" tells the earners.',
  ].join('\n');
}
