/** Shows what corrections change, old beside new. */
import type { Difference } from '../../issuing/awards/index.ts';
import { firstFew, indented, lines, printable, titled } from '../output.ts';

const absent: Partial<Record<Difference['key'], string>> = { email: '(sealed)', expires: 'never' };

function describeDifference({ key, from, to }: Difference): string {
  const spell = (value: Difference['to']): string => {
    if (value === null) return absent[key] ?? '(none)';
    return typeof value === 'boolean' ? (value ? 'yes' : 'no') : printable([value].flat().join(', '));
  };
  return `${key}: ${spell(from)} → ${spell(to)}`;
}

/** A title above awards that have their differences below them. */
export function withDifferences(title: string, items: [string, Difference[]][], limit: number): string {
  const blocks = items.map(([label, differences]) =>
    lines(label, indented(differences.map(describeDifference))),
  );
  return titled(
    title,
    firstFew(blocks, limit).flatMap((block) => block.split('\n')),
  );
}

export const oldCopies =
  'Each award keeps its URL. Signed copies, baked images and certificates that were saved earlier keep the old details. ' +
  'If those must stop verifying, revoke the award and make a new one.';
