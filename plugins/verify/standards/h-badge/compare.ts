/** A page can show one thing and link to the record of another. The record decides, and the reader is told. */
import type { HBadge } from '../../../formats/html/h-badge.ts';
import { identityMatches, normaliseEmail, parseIdentityHash } from '../../../formats/identity.ts';
import { asString, isObject } from '../../../formats/json.ts';
import type { Session } from '../../session.ts';
import { earnerNameOf, parseIssuance, recipientOf, type Recipient } from './rules.ts';

const DAY = 86_400_000;

/** Call it once the record has been read into the session. Only the issuer's own page can add a name to it. */
export function compareWithRecord(
  shown: HBadge,
  recipient: Recipient | undefined,
  isIssuersPage: boolean,
  session: Session,
): void {
  const { badge, issuer } = session;
  if (differInText(shown.name, badge.name)) {
    session.warn('h-badge.other-name', { shown: shown.name ?? '', recorded: badge.name ?? '' });
  }
  const claimed = recipientOf(shown);
  const isSameRecipient = claimed && recipient && !differ(claimed, recipient);
  if (claimed && recipient && !isSameRecipient) session.warn('h-badge.other-recipient');

  const name = earnerNameOf(shown);
  if (isIssuersPage && isSameRecipient) session.earnerName ??= name;
  const { earner, verdict } = session.report();
  if (name && !earner && !isIssuersPage && verdict === 'valid')
    session.warn('page.name-unconfirmed', { shown: name });

  // A page may give the day alone, and so in any zone.
  const isOtherDay =
    Math.abs(Number(parseIssuance(shown.issuance)) - Date.parse(badge.issuedOn ?? '')) >= DAY;
  const facts = [
    [name, earner?.name],
    [shown.issuerName, issuer.name],
    isOtherDay ? [shown.issuance?.slice(0, 10), badge.issuedOn?.slice(0, 10)] : [],
  ];
  for (const [onPage = '', recorded = ''] of facts) {
    if (differInText(onPage, recorded)) session.warn('page.differs', { shown: onPage, recorded });
  }
}

function differInText(one: string | undefined, other: string | undefined): boolean {
  return !!one && !!other && asRendered(one) !== asRendered(other);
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
