/** Which of the awards on an email address are a student's own. Two children may be on a parent's. */
import { foldName, splitByPerson, type Award } from '../../content/model/index.ts';
import { foldWords } from './words.ts';

/**
 * A middle name or another family name may be the same person's; another given name may be a sibling's. Names in
 * scripts without capitals often start with the family's, so there the first word tells nothing.
 */
export function mayBeOnePerson(a = '', b = ''): boolean {
  const [few = [], many = []] = [a, b]
    .map((name) => foldWords(name).split(' ').filter(Boolean))
    .sort((x, y) => x.length - y.length);
  return (
    foldName(a) === foldName(b) ||
    few.every((word) => many.includes(word)) ||
    (few[0] === many[0] && /\p{Ll}/u.test(few[0] ?? ''))
  );
}

interface Household {
  /** The awards of each person on the email address, newest first. */
  holders: Award[][];
  /** The files or the awards show more than one person. */
  isShared: boolean;
  /** Nothing where the name is none of the holders'. */
  awardsOf: (name?: string) => Award[] | undefined;
}

/** `listed` are the people whom a file has on the email address. It matches names as `addAwards` will. */
export function householdOf(
  awards: Award[],
  listed: { name?: string }[],
  sharedAddresses = false,
): Household {
  const holders = splitByPerson(awards);
  // Someone whose awards were all revoked may have been a mistake.
  const inForce = holders.filter((own) => own.some(({ revoked }) => !revoked));
  const present = inForce.length > 0 ? inForce : holders;
  const isShared = listed.length > 1 || present.length > 1;
  const names = new Set(listed.flatMap(({ name }) => (name ? foldName(name) : [])));

  function awardsOf(name?: string): Award[] | undefined {
    const isTheirs = (award: Award): boolean => name !== undefined && foldName(award.name) === foldName(name);
    const named = [...present, ...holders].find((own) => own.some(isTheirs));
    if (named)
      return named.filter((award) => !isShared || isTheirs(award) || !names.has(foldName(award.name)));
    return isShared || (sharedAddresses && name !== undefined) ? undefined : (present[0] ?? []);
  }
  return { holders, isShared, awardsOf };
}
