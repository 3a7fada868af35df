import { cleanText, withLineFeeds } from '../../content/values/index.ts';
import { addressesWithin } from '../shown-address.ts';

/** Free text as it is stored: without any word that shows an address, since the repository may be public. */
export function masked(typed: string): string {
  return cleanText(withLineFeeds(typed)).replace(/\S+/g, (word) =>
    addressesWithin(word).length > 0 ? '(address removed)' : word,
  );
}
