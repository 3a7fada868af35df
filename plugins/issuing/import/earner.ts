/** Keeps what identifies an earner out of a badge that came with their award. */
import { addressesShownBy, mayShowAddress } from '../../content/address-guard.ts';
import { identityMatches, parseIdentityHash, type HashedIdentity } from '../../formats/identity.ts';
import { asArray, asString, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { lineOf } from './values.ts';

export interface EarnerDetails {
  /** Names, email addresses, hashes, DIDs, and the ids of the award. */
  texts: string[];
  hashes: HashedIdentity[];
}

export const noEarner: EarnerDetails = { texts: [], hashes: [] };

/** Shorter ids, such as 1, turn up in any text. */
const SHORTEST_ID = 12;

/** Of an assertion, a credential or a platform's record of an award. */
export function earnerOf(award: JsonObject): EarnerDetails {
  const subjects = asArray(award.credentialSubject).filter(isObject);
  const people = [award.recipient, award['extensions:recipientProfile'], ...subjects].filter(isObject);
  const identities = [award, ...people, ...subjects.flatMap(({ identifier }) => asArray(identifier))]
    .filter(isObject)
    .flatMap(({ identity, identityHash, recipient, plaintextIdentity, salt }) =>
      [identity, identityHash, recipient, plaintextIdentity].map((value) => ({
        text: asString(value) ?? '',
        salt: asString(salt),
      })),
    );
  const hashes = identities.flatMap(({ text, salt }) => parseIdentityHash(text, salt) ?? []);
  const verifyUrl = isObject(award.verify) && award.verify.type === 'hosted' ? award.verify.url : undefined;
  const ids = [award, award.uid, verifyUrl, ...subjects].map(idOf);
  const texts = [
    ...identities.map(({ text }) => text),
    ...hashes.map(({ hex }) => hex),
    ...people.flatMap(({ name, email }) => [name, email]),
    award.issued_to,
    award.recipient_email,
    ...ids.filter((id) => id !== undefined && id.length >= SHORTEST_ID),
  ];
  return { texts: texts.flatMap((text) => lineOf(text) ?? []).filter(({ length }) => length > 1), hashes };
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Chinese, Japanese and Thai put no spaces around a name. */
const letter = String.raw`[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{N}]`;

function patternFor(text: string): RegExp {
  // Another URL may begin with the award's.
  const end = /^https?:/.test(text) ? String.raw`(?![\w/-]|\.\w)` : `(?!${letter})`;
  // A lone first name may also be a word, such as Will.
  const flags = /^\p{L}+$/u.test(text) ? 'gu' : 'giu';
  return new RegExp(`(?<!${letter})${escaped(text.slice(0, 1000)).replaceAll(' ', '\\s+')}${end}`, flags);
}

export type Redact = (text: string) => string;

/** `isEarner` knows the site's own earners, whose email addresses a build refuses to publish. */
export function redactorFor({ texts, hashes }: EarnerDetails, isEarner: (email: string) => boolean): Redact {
  const patterns = texts.toSorted((a, b) => b.length - a.length).map(patternFor);
  const showsEarner = (word: string) =>
    mayShowAddress(word) &&
    [...addressesShownBy(word)].some(
      (email) =>
        isEarner(email) || texts.includes(email) || hashes.some((hash) => identityMatches(hash, email)),
    );
  return (text) =>
    patterns.reduce(
      (rest, pattern) => rest.replace(pattern, '…'),
      text.replace(/\S+/g, (word) => (showsEarner(word) ? '…' : word)),
    );
}
