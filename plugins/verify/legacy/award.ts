/** The steps of Open Badges 0.5 and 1.x that hosted and signed awards share. */
import { idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { badgeDetails, issuerDetails } from '../ob2/details.ts';
import { fetchObject } from '../ob2/documents.ts';
import type { Session } from '../session.ts';
import { legacyVersion } from '../sniff.ts';
import { checkAdditions } from '../steps/additions.ts';
import { warnIfUnprotected } from '../steps/connection.ts';
import { checkDates, parseDateTime } from '../steps/dates.ts';
import { checkRecipient } from '../steps/recipient.ts';
import { webAddress } from '../web-address.ts';
import { checkRevocationList } from './revocation-list.ts';
import { checkStructure } from './structure.ts';
import { recipientEmails } from './terms.ts';
import { upgrade } from './upgrade.ts';

/** The address, after redirects, that served the assertion or the key that signed it. */
export interface Source {
  kind: 'record' | 'key';
  url: string;
}

interface Linked {
  json: JsonObject;
  /** Absent for one written inside the document that names it. */
  url?: string;
}

export async function verifyAward(
  assertion: JsonObject,
  source: Source | undefined,
  session: Session,
): Promise<void> {
  const version = legacyVersion(assertion) ?? 'ob1.0';
  session.format = version;
  const badge = await follow('badge', assertion.badge, session);
  const issuer = badge && (await follow('issuer', badge.json.issuer, session));

  const upgraded = upgrade({ assertion, badge: badge?.json ?? {}, issuer: issuer?.json ?? {} });
  session.badge = badgeDetails(upgraded.assertion, upgraded.badge);
  session.issuer = issuerDetails({ id: issuer?.url, ...upgraded.issuer });

  checkStructure({ Assertion: assertion, BadgeClass: badge?.json, Issuer: issuer?.json }, version, session);

  if (source && issuer && checkOrigin(source, issuer, session)) {
    session.vouchedBy = source.url;
    warnIfUnprotected([source.url], session);
    await checkRevocationList(assertion, issuer.json, session);
    if (version === 'ob1.1')
      await checkAdditions({ award: assertion, badge: badge.json, issuer: issuer.json }, session);
  }

  const { issuedOn, expires } = upgraded.assertion;
  checkDates({ from: parseDateTime(issuedOn), until: parseDateTime(expires) }, session);

  checkRecipient(recipientEmails(assertion), session);
}

/** An embedded document with an address of its own is fetched, since the copy could say anything. */
async function follow(
  check: 'badge' | 'issuer',
  link: unknown,
  session: Session,
): Promise<Linked | undefined> {
  const address = webAddress(idOf(link));
  if (!address) {
    if (isObject(link)) return { json: link };
    session.undetermined(check, `ob2.${check}-unlinked`);
    return undefined;
  }
  const found = await fetchObject(address, session);
  if ('problem' in found) {
    session.record(check, 'undetermined', found.problem);
    return undefined;
  }
  session.pass(check, `ob2.${check}-found`, { url: found.url });
  return found;
}

/**
 * These versions give an issuer no way to name its keys or other hosts, so only its own host ties a badge to it.
 * An honest issuer may have used another, which is why that is a doubt and not a failure.
 */
function checkOrigin({ kind, url }: Source, issuer: Linked, session: Session): boolean {
  const check = kind === 'key' ? 'issuer-key' : 'scope';
  const homes = [issuer.url, issuer.json.url, issuer.json.origin].flatMap((home) => webAddress(home) ?? []);
  const isAtHome = homes.some((home) => new URL(home).host === new URL(url).host);
  if (isAtHome) session.pass(check, `legacy.${kind}-at-home`, { host: new URL(url).host });
  else if (homes[0]) session.undetermined(check, `legacy.${kind}-elsewhere`, { url, issuer: homes[0] });
  else session.undetermined(check, 'ob2.issuer-unlinked');
  return isAtHome;
}
