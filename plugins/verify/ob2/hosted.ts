/** Hosted Open Badges 2.0, in the standard's steps. A step that cannot go on has recorded why. */
import { idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Input } from '../input.ts';
import type { Session } from '../session.ts';
import { checkDates, parseDateTime } from '../steps/dates.ts';
import { checkRecipient } from '../steps/recipient.ts';
import { webAddress } from '../web-address.ts';
import { badgeDetails, issuerDetails } from './details.ts';
import { fetchAssertion, fetchBadgeClass, fetchIssuer } from './documents.ts';
import { checkRevocationList } from './revocation-list.ts';
import { checkScope } from './scope.ts';
import { checkStructure } from './structure.ts';
import { hasType, isSigned, recipientEmails } from './terms.ts';

export async function read(input: Input, session: Session): Promise<undefined> {
  session.format = 'ob2';
  const given = isObject(input.json) ? input.json : {};
  const address = addressOf(given, session);
  if (address) await verifyHosted(address, given, session);
  return undefined;
}

/** Anyone can edit the copy that they hand in, so it only tells us where the real one is. */
function addressOf(given: JsonObject, session: Session): string | undefined {
  const address = webAddress(idOf(given));
  if (hasType(given, 'BadgeClass', 'Issuer', 'Profile')) session.fail('input', 'ob2.not-an-award');
  else if (address) return address;
  else session.fail('hosted', isSigned(given) ? 'ob2.signature-missing' : 'ob2.no-address');
  return undefined;
}

async function verifyHosted(address: string, given: JsonObject, session: Session): Promise<void> {
  const assertion = await fetchAssertion(address, session);
  if (!assertion) return;
  if (differ(given, assertion.json)) session.warn('ob2.copy-differs');

  const badge = await fetchBadgeClass(assertion, session);
  session.badge = badgeDetails(assertion.json, badge?.json ?? {});
  const issuer = badge && (await fetchIssuer(badge, session));
  session.issuer = issuerDetails(issuer?.json ?? {});

  checkStructure({ Assertion: assertion.json, BadgeClass: badge?.json, Issuer: issuer?.json }, session);

  if (badge && issuer && checkScope({ assertion, badge, issuer }, session)) {
    session.vouchedBy = issuer.url;
    await checkRevocationList(assertion.json, issuer.json, session);
  }

  const from = parseDateTime(assertion.json.issuedOn);
  if (from) checkDates({ from, until: parseDateTime(assertion.json.expires) }, session);

  checkRecipient(recipientEmails(assertion.json), session);
}

/** Whether two copies disagree on who earned what, or when. */
function differ(one: JsonObject, other: JsonObject): boolean {
  const facts = (copy: JsonObject) =>
    JSON.stringify([recipientEmails(copy), idOf(copy.badge), copy.issuedOn, copy.expires]);
  return facts(one) !== facts(other);
}
