/** Keeps what identifies an earner out of a badge that came with their award. */
import { addressesShownBy, mayShowAddress } from '../../../content/files/index.ts';
import { identityMatches, parseIdentityHash, type HashedIdentity } from '../../../formats/identity.ts';
import { asArray, asString, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { lineOf } from './values.ts';

export interface EarnerDetails {
  /** Names, email addresses, hashes, DIDs, and the ids of the award. */
  texts: string[];
  hashes: HashedIdentity[];
}

export const noEarner: EarnerDetails = { texts: [], hashes: [] };

/** Shorter ids, such as 1, turn up in any text. */
const SHORTEST_ID = 12;

/** Of an assertion, a credential or a platform's record of an award. `outer` is that of a credential around it. */
export function earnerOf(award: JsonObject, outer: EarnerDetails): EarnerDetails {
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
  // A student's number of a few digits, or an initial, would match much else.
  const telling = texts.flatMap((text) => lineOf(text) ?? []).filter((text) => !/^(.|\d{1,4})$/.test(text));
  return { texts: [...outer.texts, ...telling], hashes: [...outer.hashes, ...hashes] };
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Chinese, Japanese and Thai put no spaces around a name. */
const letter = String.raw`[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{N}]`;

function withoutMention(text: string, detail: string): string {
  const words = detail.slice(0, 1000).split(' ');
  // The pattern is slow to compile, and an export has thousands of earners.
  const lower = text.toLowerCase();
  if (!words.every((word) => lower.includes(word.toLowerCase()))) return text;
  // Another URL may begin with the award's.
  const end = /^https?:/.test(detail) ? String.raw`(?![\w/-]|\.\w)` : `(?!${letter})`;
  // A lone first name may also be a word, such as Will.
  const flags = /^\p{L}+$/u.test(detail) ? 'gu' : 'giu';
  return text.replace(new RegExp(`(?<!${letter})${words.map(escaped).join('\\s+')}${end}`, flags), '…');
}

export type Redact = (text: string) => string;

/** `isEarner` knows the site's own earners, whose email addresses a build refuses to publish. */
export function redactorFor({ texts, hashes }: EarnerDetails, isEarner: (email: string) => boolean): Redact {
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  const showsEarner = (word: string) =>
    mayShowAddress(word) &&
    [...addressesShownBy(word)].some(
      (email) =>
        isEarner(email) || texts.includes(email) || hashes.some((hash) => identityMatches(hash, email)),
    );
  return (text) =>
    longestFirst.reduce(
      withoutMention,
      text.replace(/\S+/g, (word) => (showsEarner(word) ? '…' : word)),
    );
}
