/** What a correction can ask for, and the checks that need no other award. */
import { Findings } from '../../../content/files/index.ts';
import type { Award, Catalog } from '../../../content/model/index.ts';
import { parseMailbox } from '../../../content/values/index.ts';
import { addressesWithin } from '../../shown-address.ts';
import { nowhere, validateEntry } from '../request.ts';

export const removableKeys = [
  'name',
  'expires',
  'evidence',
  'narrative',
  'result',
  'handle',
  'language',
] as const;
export type RemovableKey = (typeof removableKeys)[number];

/** Null removes a value: the expiry and the language are then the badge's. What is undefined or empty stays. */
export interface Changes {
  name?: string | null;
  email?: string;
  issued?: string;
  /** A date, or `never`. */
  expires?: string | null;
  listed?: boolean;
  /** URLs. They replace the evidence, except for what is private. */
  evidence?: string[] | null;
  narrative?: string | null;
  result?: string | null;
  handle?: string | null;
  language?: string | null;
}

export interface Correction {
  award: Award;
  changes: Changes;
  /** The email address that the award was found by, which a sealed entry does not hold. */
  foundBy?: string;
}

/** Spelled as the loader would read them. Faults go to `findings`, at the award's place. */
export function tidyChanges({ award, changes }: Correction, { problems }: Findings): Changes {
  const own = new Findings();
  const { evidence, email: typed = '', ...keys } = validateEntry(changes, nowhere, own)?.value ?? {};
  const mailbox = parseMailbox(typed);
  const tidied: Changes = {
    ...keys,
    name: keys.name ?? mailbox?.name,
    evidence: evidence && [...new Set(evidence.flatMap(({ url }) => url ?? []))],
  };
  for (const { code, message, remedy } of own.problems.sorted())
    problems.add(award.place, { code, message, remedy });
  for (const [key, value] of Object.entries(tidied)) {
    if (addressesWithin(value).length === 0) continue;
    const message = `The ${key} would publish an email address.`;
    problems.add(award.place, { code: 'address-in-text', message, remedy: 'Take the email address out.' });
  }
  for (const key of removableKeys) if (changes[key] === null) tidied[key] = null;
  return { ...tidied, email: mailbox?.email };
}

/** A handle is the person's, so its change goes to each of their awards, unless this one moves to another address. */
export function spreadHandles({ awards }: Catalog, corrections: Correction[]): Correction[] {
  const byAward = new Map(corrections.map(({ award, changes }) => [award, changes]));
  for (const { award, changes } of corrections) {
    const { handle, email } = changes;
    if (handle === undefined || email !== undefined || award.handle === undefined || award.revoked) continue;
    if (handle === award.handle) continue;
    for (const other of awards)
      if (other.handle === award.handle && !other.revoked)
        byAward.set(other, { ...byAward.get(other), handle: byAward.get(other)?.handle ?? handle });
  }
  return [...byAward].map(([award, changes]) => ({ award, changes }));
}
