/** Who is to be told of what, and what came of it. */
import type { Award, Catalog } from '../../content/catalog.ts';
import { isInForce } from '../../content/standing.ts';
import type { Mailbox } from '../../content/email.ts';
import { awardsByEmail } from '../earners.ts';
import type { NotificationRecord } from './record.ts';

export interface Notice extends Mailbox {
  award: Award;
}

export type Status =
  | 'written'
  | 'sent'
  | 'marked'
  | 'already-sent'
  | 'expired'
  | 'revoked'
  | 'no-award'
  | 'not-published'
  | 'refused'
  | 'doubtful'
  | 'not-tried';

export interface Outcome {
  email: string;
  id?: string;
  status: Status;
  reason?: string;
  file?: string;
}

export function outcome(
  { email, award }: Notice,
  status: Status,
  more?: Pick<Outcome, 'reason' | 'file'>,
): Outcome {
  return { email, id: award.id, status, ...more };
}

/** One notice for each award, however often a roster names its earner. */
export function matchAwards(
  catalog: Catalog,
  people: Mailbox[],
  slug?: string,
): { notices: Notice[]; unmatched: Outcome[] } {
  const awardsOf = awardsByEmail(catalog);
  const notices: Notice[] = [];
  const unmatched: Outcome[] = [];
  for (const { email, name } of new Map(people.map((person) => [person.email, person])).values()) {
    const awards = awardsOf(email).filter(({ badge }) => slug === undefined || badge.slug === slug);
    const standing = awards.filter(isInForce);
    if (standing.length === 0) unmatched.push({ email, status: awards.length > 0 ? 'revoked' : 'no-award' });
    notices.push(...standing.map((award) => ({ award, email, name: award.name ?? name })));
  }
  return { notices, unmatched };
}

/** Why this earner is not to be told now, if there is a reason. */
export function hindrance({ award }: Notice, record: NotificationRecord, now: Date): Status | undefined {
  const state = record.stateOf(award.id);
  if (state !== 'unsent') return state === 'sent' ? 'already-sent' : 'doubtful';
  return award.expires && new Date(award.expires.instant) < now ? 'expired' : undefined;
}
