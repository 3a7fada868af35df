/** The hash of a chosen code is public, so anyone can guess at it for as long as they like. */
import type { Badge, Site } from '../../content/model/index.ts';
import { normaliseCode } from '../../formats/claim-code.ts';

const ENOUGH_CHARACTERS = 12;
const ENOUGH_VARIETY = 7;
const obviousWords = 'badge claim code password secret welcome qwerty abcdef 123456';

/** Counts only what a stranger could not read off the site. A rough guard, not a measure of strength. */
export function isEasyToGuess(code: string, badge: Badge, site: Site): boolean {
  const words = `${badge.slug} ${badge.name} ${site.issuer.name} ${obviousWords}`.match(/[\p{L}\p{N}]{3,}/gu);
  const rest = (words ?? [])
    .reduce((text, word) => text.replaceAll(normaliseCode(word), ''), normaliseCode(code))
    .replace(/20\d\d/g, '');
  return rest.length < ENOUGH_CHARACTERS || new Set(rest).size < ENOUGH_VARIETY;
}
