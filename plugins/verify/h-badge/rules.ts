/** What makes an h-badge count. It has no signature and no record: the address of its page vouches for it. */
import type { HBadge } from '../../formats/h-badge.ts';
import { parseHmailto, type HashedIdentity } from '../../formats/identity.ts';
import { imageOf, present } from '../details.ts';
import type { Session } from '../session.ts';
import { warnIfUnprotected } from '../steps/connection.ts';
import { checkDates, formatDateTime, parseDateTime } from '../steps/dates.ts';
import { checkRecipient } from '../steps/recipient.ts';
import { webAddress } from '../web-address.ts';

export type Recipient = string | HashedIdentity;

/** An h-badge that passed the rules. */
export interface SoundHBadge {
  /** Its page, with its fragment if it has one. */
  url: string;
  name: string;
  image: string;
  description: string;
  recipient: Recipient;
  issuedOn: Date;
  issuer: string;
  issuerName: string;
  criteria?: string;
  evidence?: string;
}

export function verifyHBadge(badge: HBadge, pageUrl: string, session: Session): void {
  const sound = checkRules(badge, pageUrl, session);
  if (!sound) return;
  session.vouchedBy = pageUrl;
  warnIfUnprotected([pageUrl], session);
  session.pass('revocation', 'h-badge.no-revocation');
  checkDates({ from: sound.issuedOn }, session);
  checkRecipient([sound.recipient], session);
}

/** `pageUrl` is the address really fetched, after redirects: never the page's `<base>`, canonical link or `u-url`. */
export function checkRules(badge: HBadge, pageUrl: string, session: Session): SoundHBadge | undefined {
  const url = addressOf(badge, pageUrl);
  const values = {
    name: badge.name,
    image: imageOf(badge.image),
    description: badge.description,
    recipient: recipientOf(badge),
    issuedOn: parseIssuance(badge.issuance),
    issuer: webAddress(badge.issuer),
    issuerName: badge.issuerName,
  };
  const { name, image, description, recipient, issuedOn, issuer, issuerName } = values;
  const [criteria, evidence] = [webAddress(badge.criteria), webAddress(badge.evidence)];

  session.format = 'h-badge';
  session.issuer = { ...present({ name: issuerName, url: issuer }) };
  session.badge = {
    ...present({
      id: url,
      name,
      description,
      image,
      criteria: present({ url: criteria }),
      evidence: evidence ? [{ url: evidence }] : [],
      issuedOn: formatDateTime(issuedOn),
    }),
  };

  checkStructure(
    [
      ['p-name', badge.name, name],
      ['u-image', badge.image, image],
      ['p-description', badge.description, description],
      ['p-recipient', badge.recipient, recipient],
      ['dt-issuance', badge.issuance, issuedOn],
      ['u-issuer', badge.issuer, issuer],
      ['p-issuer-name', badge.issuerName, issuerName],
    ],
    session,
  );
  if (!checkPublisher(badge, issuer, pageUrl, session)) return undefined;
  if (!name || !image || !description || !recipient || !issuedOn || !issuer || !issuerName) return undefined;
  return { url, name, image, description, recipient, issuedOn, issuer, issuerName, criteria, evidence };
}

function checkStructure(
  required: [name: string, written: unknown, understood: unknown][],
  session: Session,
): void {
  const missing = required.filter(([, written]) => !written).map(([name]) => name);
  const malformed = required
    .filter(([, written, understood]) => written && !understood)
    .map(([name]) => name);
  if (missing.length > 0) session.fail('structure', 'structure.missing', { fields: missing.join(', ') });
  if (malformed.length > 0)
    session.fail('structure', 'structure.malformed', { fields: malformed.join(', ') });
  if (missing.length + malformed.length === 0)
    session.pass('structure', 'structure.complete', { standard: 'h-badge' });
}

function checkPublisher(
  { nofollow }: HBadge,
  issuer: string | undefined,
  url: string,
  session: Session,
): boolean {
  if (nofollow) session.fail('h-badge', 'h-badge.nofollow');
  if (!issuer) return false;
  const atHome = new URL(issuer).origin === new URL(url).origin;
  if (!atHome) session.fail('h-badge', 'h-badge.other-origin', { issuer, url });
  else if (!nofollow) session.pass('h-badge', 'h-badge.published', { url });
  return atHome && !nofollow;
}

export function addressOf({ id }: HBadge, pageUrl: string): string {
  return id === undefined ? pageUrl : new URL(`#${encodeURIComponent(id)}`, pageUrl).href;
}

export function recipientOf({ recipient }: HBadge): Recipient | undefined {
  const url = recipient?.url ?? '';
  const email = percentDecoded(/^mailto:([^?]+)/i.exec(url)?.[1] ?? '').trim();
  return /^[^\s@,]+@[^\s@,]+$/.test(email) ? email : parseHmailto(url);
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Microformats allow a bare date, a space for the T, and no zone, which is read as UTC. */
function parseIssuance(text = ''): Date | undefined {
  const [, day = '', time = '00:00', zone = 'Z'] =
    /^([\d-]{10})(?:[T ]([\d:.]+) ?(Z|[+-][\d:]+)?)?$/i.exec(text) ?? [];
  return parseDateTime(`${day}T${time}${zone.toUpperCase()}`);
}
