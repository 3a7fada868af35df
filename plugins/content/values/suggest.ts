/** "Did you mean": the known word that a mistyped one is nearest to. */
import { closest, distance } from 'fastest-levenshtein';

const fold = (word: string): string =>
  word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');

export function suggest(typed: string, known: Iterable<string>): string | undefined {
  const words = new Map([...known].map((word) => [fold(word), word]));
  const folded = fold(typed);
  if (words.size === 0) return undefined;
  const nearest = closest(folded, [...words.keys()]);
  const tolerance = folded.length < 4 ? 1 : Math.max(2, folded.length / 3);
  return distance(folded, nearest) <= tolerance ? words.get(nearest) : undefined;
}

export function didYouMean(suggestion: string | undefined, otherwise: string): string {
  return suggestion === undefined ? otherwise : `Did you mean "${suggestion}"? ${otherwise}`;
}
