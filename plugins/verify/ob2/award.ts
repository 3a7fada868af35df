/** The steps of Open Badges 2.0 that hosted and signed awards share. A step that cannot go on has recorded why. */
import type { JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { checkAdditions } from '../steps/additions.ts';
import { checkDates, parseDateTime } from '../steps/dates.ts';
import { checkRecipient } from '../steps/recipient.ts';
import { badgeDetails, issuerDetails } from './details.ts';
import { fetchBadgeClass, fetchIssuer, type BadgeClass, type HostedDocument } from './documents.ts';
import { checkRevocationList } from './revocation-list.ts';
import { checkStructure } from './structure.ts';
import { recipientEmails } from './terms.ts';

export interface Method {
  name: 'hosted' | 'signed';
  /** Records its checks, and returns whether the issuer stands behind the assertion. */
  ties: (found: { badge?: BadgeClass; issuer?: HostedDocument }) => boolean | Promise<boolean>;
}

export async function verifyAward(assertion: JsonObject, method: Method, session: Session): Promise<void> {
  const badge = await fetchBadgeClass(assertion, session);
  session.badge = badgeDetails(assertion, badge?.json ?? {});
  const issuer = badge && (await fetchIssuer(badge, session));
  session.issuer = issuerDetails(issuer?.json ?? {});

  checkStructure(
    { Assertion: assertion, BadgeClass: badge?.json, Issuer: issuer?.json },
    session,
    method.name,
  );

  if ((await method.ties({ badge, issuer })) && issuer) {
    session.vouchedBy = issuer.url;
    await checkRevocationList(assertion, issuer.json, session);
    await checkAdditions({ award: assertion, badge: badge.json, issuer: issuer.json }, session);
  }

  const from = parseDateTime(assertion.issuedOn);
  if (from) checkDates({ from, until: parseDateTime(assertion.expires) }, session);

  checkRecipient(recipientEmails(assertion), session);
}
