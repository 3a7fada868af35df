/** A badge as it reads in each of its languages. */
import { badgePaths, type BadgePaths } from '../../formats/addresses.ts';
import { memoize } from '../../formats/memoize.ts';
import type { Badge } from './catalog.ts';
import { closestIn } from './languages.ts';

export interface Edition extends Badge {
  paths: BadgePaths;
  original: Badge;
}

/** The original comes first. Each award asks for its edition several times. */
export const editionsOf = memoize((original: Badge): readonly [Edition, ...Edition[]] => {
  const { slug, translations } = original;
  return [
    { ...original, original, paths: badgePaths(slug) },
    ...translations.map((words) => ({
      ...original,
      ...words,
      original,
      paths: badgePaths(slug, words.language),
    })),
  ];
}, new WeakMap());

/** The original, where the badge has no such translation. */
export function editionIn(badge: Badge, language: string): Edition {
  const editions = editionsOf(badge);
  return closestIn(editions, language) ?? editions[0];
}

export function otherEditions({ original, language }: Edition): Edition[] {
  return editionsOf(original).filter((other) => other.language !== language);
}
