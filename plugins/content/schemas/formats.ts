/** The kinds of text that a schema can ask for with `format`: how each is read, and what to say when it cannot be. */
import { achievementTypes, parseAchievementType } from '../../formats/achievement-types.ts';
import { parseHmailto } from '../../formats/identity.ts';
import { parseCredits, parseHours } from '../values/amounts.ts';
import { isTimeZone, parseDate, parsePeriod } from '../values/dates.ts';
import { parseMailbox } from '../values/email.ts';
import { EVENT_TYPES } from '../values/event-types.ts';
import { licenses, parseLicenseId } from '../values/licenses.ts';
import { isAppAddress, isSecure, parseServiceUrl, parseSiteUrl, parseWebAddress } from '../values/urls.ts';

export interface Format {
  /** The tidy spelling, or undefined where the text is not of this kind. */
  read: (text: string) => string | undefined;
  /** Completes "… is not". */
  expected: string;
  remedy: string;
  /** The values that a mistyped one is compared with. */
  choices?: readonly string[];
}

const asTyped = (accepts: (text: string) => unknown) => (text: string) => (accepts(text) ? text : undefined);

/** Safe as a folder's name on every system. Having no dot, it is never the name of one of our files. */
export function isPathName(text: string): boolean {
  return /^[a-z0-9][a-z0-9_-]{0,79}$/.test(text) && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(text);
}

export const pathNameRule =
  'Use up to 80 lower-case letters a to z, digits, hyphens and underscores, starting with a letter or digit. ' +
  'Windows reserves con, prn, aux, nul, com1 and the like.';

function readLanguage(text: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?([-_]([a-z\d]{5,8}|\d[a-z\d]{3}))?$/i.test(text))
    return undefined;
  return text
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/-[a-z]{2}\b|-[a-z](?=[a-z]{3}\b)/g, (part) => part.toUpperCase());
}

// Thousands of entries share a few dates. The cap keeps a long preview's memory flat.
const knownDates = new Map<string, string | undefined>();

function readDate(text: string): string | undefined {
  if (knownDates.size > 5000) knownDates.clear();
  if (!knownDates.has(text)) knownDates.set(text, parseDate(text));
  return knownDates.get(text);
}

const dateRemedy = 'Write a day that exists, year first: 2026-05-04, or with a time, 2026-05-04T14:30+02:00.';

export const formats = {
  mailbox: {
    read: asTyped(parseMailbox),
    expected: 'an email address',
    remedy: 'Write one address, as ada@example.org or Ada Example <ada@example.org>.',
  },
  url: {
    read: parseWebAddress,
    expected: 'a web address',
    remedy: 'Write one full address that starts with https:// and holds no user name or password.',
  },
  'secure-url': {
    // URL allows * and ; in a host, which would widen a Content-Security-Policy that names it.
    read: asTyped(
      (text) => parseWebAddress(text) && isSecure(text) && /^[\w.:[\]-]+$/.test(new URL(text).host),
    ),
    expected: 'an https URL',
    remedy: 'Write one full URL that starts with https:// and holds no user name or password.',
  },
  'app-address': {
    read: asTyped(isAppAddress),
    expected: 'an address that an application can be opened at',
    remedy:
      'Write a whole https:// URL, or one with the app’s own scheme, such as org.example.door://back. It has no # or *.',
  },
  'service-url': {
    read: parseServiceUrl,
    expected: 'a URL that the service can have',
    remedy: 'Give the service a host name of its own, with https and no path: https://claim.example.org/.',
  },
  iri: {
    // Ids are compared as text, so the spelling stays.
    read: asTyped((text) => !/\s/.test(text) && (/^(urn|did):./.test(text) || parseWebAddress(text))),
    expected: 'the id of a badge, award or issuer',
    remedy: 'Copy the "id" from its JSON: an address that starts with https://, urn: or did:.',
  },
  did: {
    read: asTyped((text) => /^did:[a-z\d]+:(?:[\w.:-]|%[\da-fA-F]{2})+(?<!:)$/.test(text)),
    expected: 'a DID',
    remedy: "Copy it from the earner's wallet, such as did:key:z6Mk…, without any # and what follows it.",
  },
  license: {
    read: parseLicenseId,
    expected: 'a licence that Open Badges has an id for',
    remedy: `Use one of ${Object.keys(licenses).join(', ')}.`,
  },
  'achievement-type': {
    read: parseAchievementType,
    expected: 'a kind of achievement that Open Badges names',
    remedy: `Use one of ${achievementTypes.join(', ')}. For a kind of your own, write ext: and a name in the letters a to z, such as ext:Workshop.`,
    choices: achievementTypes,
  },
  'event-type': {
    read: (text) => EVENT_TYPES.find((type) => type === text.toLowerCase()),
    expected: 'a type of event',
    remedy: `Use any of ${EVENT_TYPES.join(', ')}.`,
    choices: EVENT_TYPES,
  },
  hours: {
    read: asTyped((text) => parseHours(text) !== undefined),
    expected: 'a number of hours',
    remedy: 'Write it in digits with at most two decimals and no thousands separator, such as 7.5 or 1200.',
  },
  credits: {
    read: asTyped(parseCredits),
    expected: 'a number of credits',
    remedy: 'Write one number with no thousands separator, and then its unit if you like: 3, 1.5 or 5 ECTS.',
  },
  'site-url': {
    read: parseSiteUrl,
    expected: 'an address that a site can have',
    remedy: 'Write where the site will be published, without ? or #, such as https://badges.example.org/.',
  },
  date: { read: readDate, expected: 'a real date', remedy: dateRemedy },
  expiry: {
    read: (text) => (text.toLowerCase() === 'never' ? 'never' : readDate(text)),
    expected: '"never" or a real date',
    remedy: dateRemedy,
  },
  period: {
    read: asTyped(parsePeriod),
    expected: 'a length of time',
    remedy:
      'Write a whole number of days, weeks, months or years, such as "2 years". Leave it out for no expiry.',
  },
  timezone: {
    read: asTyped(isTimeZone),
    expected: 'a time zone',
    remedy: 'Use a name from the IANA database, such as Europe/Berlin, America/New_York or UTC.',
  },
  language: {
    read: readLanguage,
    expected: 'a language tag',
    remedy: 'Use a BCP 47 tag, such as en, de or pt-BR.',
  },
  id: { read: asTyped(isPathName), expected: 'usable as an id', remedy: pathNameRule },
  handle: {
    read: (text) => {
      const handle = text.replace(/^@/, '').toLowerCase();
      return isPathName(handle) ? handle : undefined;
    },
    expected: 'usable as a handle',
    remedy: pathNameRule,
  },
  colour: {
    read: (text) => {
      const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1]?.toLowerCase();
      return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
    },
    expected: 'a hex colour',
    remedy: 'Write three or six hex digits, such as "#0b6e4f".',
  },
  recipient: {
    read: asTyped((text) => parseHmailto(text)?.algorithm === 'sha256'),
    expected: 'a sealed address',
    remedy:
      'Restore it as hmailto:<64 hex digits>?hashfunc=sha256&salt=<salt>. A plain address goes under "email".',
  },
  earner: {
    read: asTyped((text) => /^[0-9a-hjkmnp-tv-z]{13}$/.test(text)),
    expected: 'an earner key',
    remedy: 'Restore the 13 characters, or remove the line. A person\'s name goes under "name".',
  },
  linkedin: {
    read: (text) =>
      /^(?:https:\/\/(?:\w+\.)?linkedin\.com\/(?:company|school)\/)?(\d+)(?:\/.*)?$/.exec(text)?.[1],
    expected: 'a LinkedIn organization id',
    remedy: "Use the number in the address of your LinkedIn page's admin view.",
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;

/** The formats as ajv takes them. */
export const formatChecks = Object.fromEntries(
  Object.entries(formats).map(([name, { read }]) => [name, (text: string) => read(text) !== undefined]),
);
