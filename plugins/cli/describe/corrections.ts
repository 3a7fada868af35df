/** Shows what corrections change, old beside new. */
import { count } from '../../formats/text.ts';
import type { Corrected, Difference } from '../../issuing/awards/index.ts';
import { entryLabel, firstFew, titled } from '../output.ts';
import { printable } from '../terminal.ts';

const absent: Partial<Record<Difference['key'], string>> = { email: '(sealed)', expires: 'never' };

export function describeDifference({ key, from, to }: Difference): string {
  const spell = (value: Difference['to']): string => {
    if (value === null) return absent[key] ?? '(none)';
    return typeof value === 'boolean' ? (value ? 'yes' : 'no') : printable([value].flat().join(', '));
  };
  return `${key}: ${spell(from)} → ${spell(to)}`;
}

export function describeCorrections(corrected: Corrected[], dryRun: boolean): string {
  const awards = corrected.map(
    (award) =>
      titled(entryLabel(award), award.differences.map(describeDifference)) ||
      `${entryLabel(award)}\n  expires: the same day, now set in another way`,
  );
  const title = `${dryRun ? 'Would correct' : 'Corrected'} ${count(corrected.length, 'award')}:`;
  return titled(title, firstFew(awards, 20).join('\n').split('\n'));
}

export const oldCopies =
  'Each award keeps its URL. Signed copies, baked images and certificates that were saved earlier keep the old details. ' +
  'If those must stop verifying, revoke the award and make a new one.';
