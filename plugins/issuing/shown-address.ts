/** What is written for an earner must hold no address at all, as the repository may be public. */
import { addressesShownBy, mayShowAddress } from '../content/files/index.ts';
import { cleanText, withLineFeeds } from '../content/values/index.ts';

// `example.org/@ada.l` is a profile and `logo@2x.png` a picture.
const lookalike = /\/@|@\dx\./;

/** The addresses in any text within `value`, however they are escaped. */
export function addressesWithin(value: unknown): string[] {
  if (!mayShowAddress(value)) return [];
  if (typeof value === 'string')
    return [...addressesShownBy(value)].filter((address) => !lookalike.test(address));
  return Object.entries(value as object)
    .flat()
    .flatMap(addressesWithin);
}

/** Free text as it is stored: without any word that shows an address, since the repository may be public. */
export function maskAddresses(typed: string): string {
  return cleanText(withLineFeeds(typed)).replace(/\S+/g, (word) =>
    addressesWithin(word).length > 0 ? '(address removed)' : word,
  );
}
