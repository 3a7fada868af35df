/** A page can show one thing and link to the record of another. The record decides, and the reader is told. */
import type { HBadge } from '../../formats/h-badge.ts';
import { identityMatches, normaliseEmail, parseIdentityHash } from '../../formats/identity.ts';
import { asString, isObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { recipientOf, type Recipient } from './rules.ts';

/** Call it once the record has been read into the session. */
export function warnOfDifferences(shown: HBadge, recipient: Recipient | undefined, session: Session): void {
  const recorded = session.badge.name;
  if (shown.name && recorded && asRendered(shown.name) !== asRendered(recorded)) {
    session.warn('h-badge.other-name', { shown: shown.name, recorded });
  }
  const claimed = recipientOf(shown);
  if (claimed && recipient && differ(claimed, recipient)) session.warn('h-badge.other-recipient');
}

/** 0.5 writes the identity and its salt on the assertion; later versions, in an object of their own. */
export function recipientOfAssertion(assertion: unknown): Recipient | undefined {
  if (!isObject(assertion)) return undefined;
  const { recipient } = assertion;
  const { identity, salt } = isObject(recipient) ? recipient : { identity: recipient, salt: assertion.salt };
  const text = asString(identity) ?? '';
  return parseIdentityHash(text, asString(salt)) ?? (text.includes('@') ? text : undefined);
}

function asRendered(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}

/** Two hashes that were made differently cannot be shown to be of one person, so they count as differing. */
function differ(one: Recipient, other: Recipient): boolean {
  if (typeof one !== 'string') {
    return typeof other === 'string'
      ? !identityMatches(one, other)
      : one.hex !== other.hex || one.salt !== other.salt;
  }
  return typeof other === 'string'
    ? normaliseEmail(one) !== normaliseEmail(other)
    : !identityMatches(other, one);
}
