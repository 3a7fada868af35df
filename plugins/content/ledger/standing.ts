/**
 * Whether an award is revoked or suspended, and an endorsement revoked. Each field counts how often that has changed,
 * so odd means that it holds, and of the lines that a merge leaves the highest is the latest, whatever their order.
 */
import { posix } from 'node:path';
import { pinpoint, type Problem } from '../../storage/index.ts';
import type { Award } from '../model/catalog.ts';
import { countIn, type Fields, type Ledger, type Published } from './format.ts';
import { problemsFor } from './wording.ts';

export type Withdrawal = 'revoked' | 'suspended';

const commands = { revoked: 'revoke', suspended: 'suspend' } as const;
const withdrawals = Object.keys(commands) as Withdrawal[];

export const isRecordedAs = (lines: Fields[] | undefined, key: Withdrawal): boolean =>
  countIn(lines, key) % 2 === 1;

/** The field once it has been in each of these states in turn. */
export function countAfter(
  lines: Fields[] | undefined,
  key: Withdrawal,
  ...states: boolean[]
): string | undefined {
  let count = countIn(lines, key);
  for (const holds of states) if (count % 2 !== Number(holds)) count += 1;
  return count > 0 ? String(count) : undefined;
}

/** A build records what is withdrawn by hand. Only a command takes it back. */
export function countAtBuild(
  lines: Fields[] | undefined,
  key: Withdrawal,
  entry: Partial<Pick<Award, Withdrawal>>,
): string | undefined {
  return entry[key] ? countAfter(lines, key, true) : countAfter(lines, key);
}

export function lostWithdrawals({ award: lines }: Ledger, { awards }: Published, key: Withdrawal): Problem[] {
  // A revocation may replace a suspension, and nothing must hold it back.
  const lost = awards.filter(
    (award) => !award.revoked && !award[key] && isRecordedAs(lines.get(award.id), key),
  );
  return problemsFor(lost, 'awards', ({ id, place }) => ({
    code: key === 'revoked' ? 'lost-revocation' : 'lost-suspension',
    ...pinpoint(place),
    message: `The award ${id} was ${key}, and its entry no longer says so. Only "${commands[key]} --undo" makes it valid again.`,
    remedy:
      `If the "${key}:" line was lost, as in a merge, put it back or run "badgewright ${commands[key]} ${id}".\n` +
      `If you removed it on purpose, run "badgewright ${commands[key]} ${id} --undo".`,
    actions: [{ name: commands[key], id, undo: true }],
  }));
}

export function revivedEndorsements(ledger: Ledger, { endorsements }: Published, file: string): Problem[] {
  const lost = endorsements.filter(
    ({ slug, revoked }) => !revoked && isRecordedAs(ledger.endorsement.get(slug), 'revoked'),
  );
  return problemsFor(lost, 'endorsements', ({ slug }) => ({
    code: 'lost-revocation',
    file: posix.join(posix.dirname(file), 'endorsements'),
    message: `The endorsement "${slug}" was revoked, and its file no longer says so. It would count again.`,
    remedy: `Put "revoked: true" back. To endorse again, run "badgewright revoke ${slug} --undo".`,
    actions: [{ name: 'undoRevocation', id: slug }],
  }));
}

/** A merge can bring back a line that was undone. It looks the same as a new one, which must not wait, so this warns. */
export function returnedWithdrawals({ award: lines }: Ledger, { awards }: Published): Problem[] {
  return withdrawals.flatMap((key) => {
    const returned = awards.filter(
      (award) =>
        award[key] && countIn(lines.get(award.id), key) > 0 && !isRecordedAs(lines.get(award.id), key),
    );
    return problemsFor(returned, 'awards', ({ id, place }) => ({
      code: 'withdrawn-again',
      ...pinpoint(place),
      message: `The award ${id} is ${key} again, after that had been undone.`,
      remedy: `If a merge brought the old "${key}:" line back, run "badgewright ${commands[key]} ${id} --undo".`,
      actions: [{ name: commands[key], id, undo: true }],
    }));
  });
}
