/**
 * Who is one person. An email address is, unless entries on it differ in the key `person`, as those of two
 * children on a parent's address do. Names play no part, so correcting one neither splits nor merges people.
 */
import { groupBy } from '../../formats/group-by.ts';
import type { Award } from './catalog.ts';

export type Someone = Pick<Award, 'earner' | 'person'>;

/** Without what a second typing changes: letter case, spacing, invisible marks and Unicode form. */
export function foldName(name = ''): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .toUpperCase()
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[‘’ʼ]/g, "'")
    .normalize();
}

/** The same for all awards of one person, to group them by. A sealed entry without an earner key has none. */
export function personKey({ earner, person }: Someone): string | undefined {
  return earner === undefined || person === undefined ? earner : `${earner}/${foldName(person)}`;
}

export function isSamePerson(a: Someone, b: Someone): boolean {
  return a.earner !== undefined && personKey(a) === personKey(b);
}

/** Splits the awards of one email address, keyless ones too, into those of each person on it. Keeps their order. */
export function splitByPerson<T extends Someone>(awards: T[]): T[][] {
  return [...groupBy(awards, ({ person }) => foldName(person)).values()];
}
