/** The steps of Open Badges 2.0 that hosted and signed awards share. A step that cannot go on has recorded why. */
import { idOf, type JsonObject } from '../../../formats/json.ts';
import { checkLooseDates } from '../../checks/dates.ts';
import type { BadgeNodes } from '../../checks/endorsements/find.ts';
import { checkRecipient } from '../../checks/recipient.ts';
import type { Session } from '../../session.ts';
import { webAddress } from '../../web-address.ts';
import { badgeDetails, claimedIssuer } from './details.ts';
import {
  embeddedOnly,
  fetchIssuer,
  fetchLinked,
  recordVoucher,
  type HostedDocument,
  type Linked,
} from './documents.ts';
import { checkRevocationList } from './revocation-list.ts';
import { isInScope } from './scope.ts';
import { checkStructure } from './structure.ts';
import { earnerNameOf, recipientEmails, withId } from './terms.ts';

export interface Verification {
  type: 'hosted' | 'signed';
  /** Records its checks, and returns whether the issuer stands behind the assertion. */
  checkIssuer: (found: { badge?: Linked; issuer?: HostedDocument }) => boolean | Promise<boolean>;
  /** Absent on an award's page. */
  checkAdditions?: (nodes: BadgeNodes, session: Session) => Promise<void>;
}

export async function verifyAward(
  assertion: JsonObject,
  method: Verification,
  session: Session,
): Promise<void> {
  const badge = embeddedOnly(assertion.badge) ?? (await fetchLinked('badge', assertion.badge, session));
  session.badge = badgeDetails(assertion, badge?.json ?? {});
  const issuer = badge && (await fetchIssuer(badge, session));
  session.issuer = claimedIssuer(issuer?.json);

  checkStructure(
    { Assertion: assertion, BadgeClass: badge?.json, Issuer: issuer?.json },
    method.type,
    session,
  );

  if ((await method.checkIssuer({ badge, issuer })) && issuer) {
    recordVoucher(issuer, session);
    await checkRevocationList(assertion, issuer.json, session);
    // Whoever signs can give an assertion the id of someone else's, to borrow its endorsements.
    const id = webAddress(idOf(assertion));
    const award = id && !isInScope({ id, url: id }, issuer) ? withId(assertion, undefined) : assertion;
    await method.checkAdditions?.({ award, badge: badge.json, issuer: issuer.json }, session);
  }
  checkDatesAndRecipient(assertion, session);
}

/** The last steps in every version. */
export function checkDatesAndRecipient(assertion: JsonObject, session: Session): void {
  checkLooseDates({ from: assertion.issuedOn ?? assertion.issued_on, until: assertion.expires }, session);
  session.earnerName = earnerNameOf(assertion);
  checkRecipient(recipientEmails(assertion), session);
}
