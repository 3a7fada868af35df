/** What `award`, `claim` and `eligible` say about the awards that they added. */
import { count } from '../../formats/text.ts';
import {
  listOfRows,
  type Added,
  type AddResult,
  type Awarding,
  type Difference,
  type Skipped,
  type UnusedDefault,
  type Updated,
} from '../../issuing/awards/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { firstFew, lines, nextBuild, personLabel, printable, rowLabel, spaced, titled } from '../output.ts';
import { oldCopies, withDifferences } from './corrections.ts';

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

export const afterAdding = (workspace: Workspace, dryRun: boolean): string =>
  dryRun
    ? 'Nothing was changed. Run this again without --dry-run.'
    : nextBuild(workspace, 'commit and deploy. Then "badgewright notify" tells the earners.');

/** The ids of a dry run are not the ones that a real run will draw. */
export function addedAsJson(added: Added[], dryRun: boolean): object[] {
  return added.map(({ request: { row }, id, url, ...award }) => ({
    ...(!dryRun && { id, url }),
    ...award,
    row,
  }));
}

export function awardingAsJson({ file, added, updated, skipped, unused }: Awarding, dryRun: boolean): object {
  return {
    dryRun,
    file: file ?? null,
    added: addedAsJson(added, dryRun),
    updated: updated.map(({ request, ...award }) => ({ ...award, row: request?.row })),
    skipped: skipped.map(({ request: { email, row }, ...why }) => ({ email, row, ...why })),
    unusedFlags: unused.map(({ key, ...where }) => ({ flag: key, ...where })),
  };
}

/** What the command was asked. */
interface Asked {
  unused?: UnusedDefault[];
  sharedAddresses?: boolean;
  listed?: boolean;
  isExport?: boolean;
}

function describeUpdated(updated: Updated[], dryRun: boolean): string {
  const title = `${dryRun ? 'Would update' : 'Updated'} ${count(updated.length, 'award')}:`;
  const items = updated.map(({ request, email, url, differences }): [string, Difference[]] => [
    `${rowLabel(request?.row)}${email === undefined ? '' : `${printable(email)}: `}${url}`,
    differences,
  ]);
  const isReworded = updated.some(({ differences }) =>
    differences.some(({ key }) => key !== 'revoked' && key !== 'listed'),
  );
  // Every change to something published is shown.
  return lines(withDifferences(title, items, Infinity), isReworded && oldCopies);
}

function describeSkipped(skipped: Skipped[], limit: number, { sharedAddresses, isExport }: Asked): string {
  const differing = skipped.filter(({ differences }) => differences);
  const weight = ({ differences = [] }: Skipped): number =>
    differences.some(({ key }) => key === 'name' || key === 'revoked') ? 2 : Math.min(differences.length, 1);
  // Another name or a revocation is never among the rows that are only counted.
  const grave = differing.filter((skip) => weight(skip) === 2);
  const items = skipped
    .toSorted((a, b) => weight(b) - weight(a))
    .map(({ request: { row, email }, reason, award, differences = [] }): [string, Difference[]] => [
      `${rowLabel(row)}${printable(email)} ${reasons[reason](award.issued)}: ${award.url}`,
      differences,
    ]);
  const isRenamed = grave.some(({ differences }) =>
    differences?.some(({ key, from }) => key === 'name' && from !== null),
  );
  const renewable = skipped.some(({ reason, request }) =>
    isExport ? reason === 'revoked' && !request.revoked : reason !== 'repeated' && reason !== 'same-day',
  );
  const ifAnother = sharedAddresses ? 'tell their entries apart with "person:"' : 'add --shared-addresses';
  return lines(
    withDifferences(`Skipped ${skipped.length}:`, items, Math.max(limit, grave.length)),
    differing.length > 0 &&
      `Not applied: the differences in ${count(differing.length, 'award')}. "badgewright award" with --update applies them, except to revoked awards.`,
    isRenamed && `If the other name is another person on the same email address, ${ifAnother}.`,
    renewable && 'To award it to them again, add --renew.',
  );
}

function describeUnused({ key, reason, rows }: UnusedDefault, { listed }: Asked): string {
  const flag = key === 'listed' && !listed ? '--unlisted' : `--${key}`;
  const where = listOfRows(rows);
  if (reason === 'column')
    return `${flag} was not used for ${where ?? ''}, where the file has another value. To get the flag's value, empty those cells or delete the column.`;
  return `${flag} had no effect${where ? ` on ${where}` : ''}, as the person was skipped.`;
}

function describeAdded({ added, file }: AddResult, dryRun: boolean, limit: number): string {
  const badges = new Set(added.map(({ badge }) => badge));
  const awards = `${count(added.length, 'award')} of ${badges.size > 1 ? count(badges.size, 'badge') : (added[0]?.badge ?? '')}`;
  const items = added.map((award) =>
    spaced(
      award.issued,
      badges.size > 1 && award.badge,
      personLabel(award),
      award.revoked && '(revoked)',
      !dryRun && award.url,
    ),
  );
  return titled(addedTitle(awards, file, dryRun), firstFew(items, limit));
}

function describeDoubts({ added, updated, skipped, today, hasErased }: AddResult, limit: number): string {
  const future = added.filter(({ issued }) => issued > today).length;
  const revoked = added.filter((award) => award.revoked).length;
  const renamed = added.flatMap(({ request: { row }, knownAs, ...award }) =>
    knownAs === undefined ? [] : `${rowLabel(row)}${personLabel(award)}, earlier ${printable(knownAs)}`,
  );
  const isRerun =
    added.length > 0 && (updated.length > 0 || skipped.some(({ reason }) => reason !== 'repeated'));
  return lines(
    titled('Taken for the same person under another name:', firstFew(renamed, limit)),
    renamed.length > 0 &&
      'Another person on that email address needs --shared-addresses or, once added, a "person:" of their own in the entry.',
    revoked > 0 && `Revoked, as in the file: ${count(revoked, 'award')}.`,
    future > 0 && `Dated in the future, and not valid before then: ${count(future, 'award')}.`,
    hasErased &&
      isRerun &&
      'Erased people cannot be recognised. Check that none is among the new earners, and take them out of the file.',
  );
}

export function describeAwarding(
  workspace: Workspace,
  result: AddResult,
  dryRun: boolean,
  asked: Asked = {},
): string {
  const { added, updated, skipped } = result;
  // A dry run is for reading through.
  const limit = dryRun ? Infinity : FIRST_FEW;
  const isOnlyUpdated = added.length === 0 && !dryRun;
  const next = isOnlyUpdated ? nextBuild(workspace, 'commit and deploy.') : afterAdding(workspace, dryRun);
  return lines(
    describeUpdated(updated, dryRun),
    describeAdded(result, dryRun, limit),
    describeSkipped(skipped, limit, asked),
    ...(asked.unused ?? []).map((unused) => describeUnused(unused, asked)),
    describeDoubts(result, limit),
    added.length + updated.length === 0 ? NOTHING_ADDED : next,
  );
}
