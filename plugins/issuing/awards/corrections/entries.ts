/** Turns corrections into changes to the keys of entries. */
import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { deriveEarner, type Award, type Site } from '../../../content/model/index.ts';
import { entrySchema, tidy, type Entry } from '../../../content/schemas/index.ts';
import { parseMailbox } from '../../../content/values/index.ts';
import { formatHmailto } from '../../../formats/identity.ts';
import { isGiven, isInherited, type KeyChanges, type ListValues } from '../../list-editor/index.ts';
import { removableKeys, type Changes } from './changes.ts';

/** With what follows from the changes that were asked for. */
export type EntryValues = Changes & { person?: string | null };

type Work = NonNullable<Entry['evidence']>[number];

const urlsOf = ({ evidence }: Award): (string | undefined)[] => evidence.map(({ url }) => url);

/** Without what the award has already, so that a repeated correction writes nothing. The email address stays. */
export function onlyNew(award: Award, changes: EntryValues): EntryValues {
  const { name, listed, narrative, result, handle, language, written, expires, expiryFromBadge } = award;
  const keepsDate = (changes.issued ?? written.issued) === written.issued;
  // An expiry that only the ledger knows has to be written down, and one from a period would move with the date.
  const followsBadge = keepsDate && !expiryFromBadge && written.expires?.includes('+');
  const present: Record<string, unknown> = {
    ...{ name, listed, narrative, result, language },
    handle: changes.email === undefined ? handle : undefined,
    person: award.person ?? null,
    issued: written.issued,
    expires: followsBadge ? expires?.day : expiryFromBadge ? undefined : written.expires,
    evidence: urlsOf(award),
  };
  return Object.fromEntries(
    Object.entries(changes).filter(
      ([key, value]) => value !== undefined && !isDeepStrictEqual(value, present[key]),
    ),
  );
}

/** A URL that stays keeps its title and description. Private evidence is the issuer's record, and always stays. */
function evidenceAfter(typed: unknown, urls: string[]): unknown[] {
  const items = [typed].flat().map((item) => ({
    item,
    work: tidy(item, entrySchema.properties.evidence.items) as Work | undefined,
  }));
  return [
    ...urls.map((url) => items.find(({ work }) => work?.url === url && !work.private)?.item ?? url),
    ...items.filter(({ work }) => work?.private).map(({ item }) => item),
  ];
}

/** `changes` have an email address only where the entry is to be sealed with it. */
export function keyChanges(
  site: Site,
  award: Award,
  changes: EntryValues,
  { defaults, entries }: ListValues,
): KeyChanges {
  const own = entries[award.entryIndex] ?? {};
  const typed = (key: string): unknown => (isInherited(own, key) ? defaults : own)[key];
  const { email, evidence, ...others } = changes;
  const values: Record<string, unknown> = {
    // A derived id would change with either, and the award's URL with it.
    ...((email ?? changes.issued) !== undefined && !isGiven(own.id) && { id: award.id }),
  };
  const mailbox = typed('email');
  const nameInMailbox = typeof mailbox === 'string' ? parseMailbox(mailbox)?.name : undefined;
  if (email !== undefined) {
    const { algorithm, salt } = award.recipient;
    values.recipient = formatHmailto({ algorithm, salt, hex: hash(algorithm, email + salt) });
    values.earner = deriveEarner(site.idSeed, email);
    values.email = null;
    if (nameInMailbox !== undefined && !isGiven(typed('name'))) values.name = nameInMailbox;
  } else if (nameInMailbox !== undefined && changes.name !== undefined) values.email = award.email;
  if (evidence !== undefined) {
    const items = evidenceAfter(typed('evidence'), evidence ?? []);
    values.evidence = items.length > 0 ? items : null;
  }
  Object.assign(values, others);
  return {
    set: Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)),
    unset: ['email', 'person', ...removableKeys].filter((key) => values[key] === null && isGiven(typed(key))),
  };
}
