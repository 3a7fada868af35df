/** What `award`, `claim` and `eligible` say about the awards that they added. */
import { count } from '../formats/count.ts';
import type { Added, AddResult, Skipped } from '../issuing/add-awards.ts';
import { firstFew, lines, personLabel, titled } from './output.ts';
import { printable } from './terminal.ts';

const FIRST_FEW = 10;

const reasons: Record<Skipped['reason'], (issued: string) => string> = {
  held: (issued) => `already holds it, since ${issued}`,
  expired: (issued) => `already got it on ${issued}; it has expired`,
  revoked: (issued) => `already got it on ${issued}; it was revoked`,
  'same-day': (issued) => `already holds it for ${issued}`,
  repeated: () => 'is in the file more than once',
};

export const NOTHING_ADDED = 'Added 0 awards. Nothing was changed.';

export const addedTitle = (awards: string, file: string | undefined, dryRun: boolean): string =>
  dryRun ? `Would add ${awards}:` : `Added ${awards} in ${file ?? ''}:`;

export const afterAdding = (dryRun: boolean): string =>
  dryRun
    ? 'Nothing was changed. Run this again without --dry-run.'
    : 'Next: run "badgewright build", commit and deploy. Then "badgewright notify" tells the earners.';

/** The ids of a dry run are not the ones that a real run will draw. */
export function addedAsJson(added: Added[], dryRun: boolean): object[] {
  return added.map(({ request: { row }, id, url, ...award }) => ({
    ...(!dryRun && { id, url }),
    ...award,
    row,
  }));
}

function describeSkipped(skipped: Skipped[], limit: number): string {
  const items = skipped.map(({ request: { row, email }, reason, award }) => {
    return `${row === undefined ? '' : `Row ${row}: `}${printable(email)} ${reasons[reason](award.issued)}: ${award.url}`;
  });
  const renewable = skipped.some(({ reason }) => reason !== 'repeated' && reason !== 'same-day');
  return lines(
    titled(`Skipped ${skipped.length}:`, firstFew(items, limit)),
    renewable && 'To award it to them again, add --renew.',
  );
}

export function describeAwarding({ added, skipped, file, today }: AddResult, dryRun: boolean): string {
  // A dry run is for reading through.
  const limit = dryRun ? Infinity : FIRST_FEW;
  const skips = describeSkipped(skipped, limit);
  if (added.length === 0) return lines(skips, NOTHING_ADDED);

  const awards = `${count(added.length, 'award')} of ${added[0]?.badge ?? ''}`;
  const items = added.map((award) =>
    [award.issued, personLabel(award), ...(dryRun ? [] : [award.url])].join('  '),
  );
  const future = added.filter(({ issued }) => issued > today).length;
  return lines(
    titled(addedTitle(awards, file, dryRun), firstFew(items, limit)),
    skips,
    future > 0 && `Dated in the future, and not valid before then: ${count(future, 'award')}.`,
    afterAdding(dryRun),
  );
}
