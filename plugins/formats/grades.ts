/** Letter grades, as rules and gradebooks write them. */

// Some schools fail with E and others with F, so both are read; where both are used, E is the better.
const letters = 'FEDCBA';

/** Greater for the better grade: A+ is the greatest and F- the least. Undefined for anything else. */
export function letterRank(text: string): number | undefined {
  const spelling = text
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .toUpperCase();
  const [, letter, sign] = /^([A-F])([+-]?)$/.exec(spelling) ?? [];
  if (letter === undefined) return undefined;
  return letters.indexOf(letter) * 3 + ['-', '', '+'].indexOf(sign ?? '');
}
