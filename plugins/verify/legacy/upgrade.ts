/** A 0.5 or 1.x award in the words of 2.0, so that one module turns every version into a report's details. */
import { asArray, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { formatDateTime, parseLooseDate } from '../steps/dates.ts';
import { isSigned, resolve, verifyUrl } from './terms.ts';

type Documents = Record<'assertion' | 'badge' | 'issuer', JsonObject>;

export function upgrade({ assertion, badge, issuer }: Documents): Documents {
  const absolute = (value: unknown) => resolve(value, issuer.origin);
  return {
    assertion: {
      ...assertion,
      id: idOf(assertion) ?? (isSigned(assertion) ? assertion.uid : verifyUrl(assertion)),
      evidence: absolute(assertion.evidence),
      issuedOn: formatDateTime(parseLooseDate(assertion.issuedOn ?? assertion.issued_on)),
      expires: formatDateTime(parseLooseDate(assertion.expires)),
    },
    badge: {
      ...badge,
      image: absolute(badge.image),
      criteria: absolute(badge.criteria),
      alignment: asArray(badge.alignment)
        .filter(isObject)
        .map((target) => ({ targetName: target.name, targetUrl: target.url, ...target })),
    },
    issuer: { url: issuer.origin, email: issuer.contact, description: issuer.org, ...issuer },
  };
}
