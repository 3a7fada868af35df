/** A 0.5 or 1.x award in the words of 2.0, so that one module turns every version into a report's details. */
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { isSigned } from '../ob2/terms.ts';
import { webAddress } from '../../web-address.ts';
import { resolve, verifyUrl } from './terms.ts';

type Documents = Record<'assertion' | 'badge' | 'issuer', JsonObject>;

export function upgrade({ assertion, badge, issuer }: Documents): Documents {
  const absolute = (value: unknown) => resolve(value, issuer.origin);
  return {
    assertion: {
      ...assertion,
      id: awardId(assertion),
      evidence: absolute(assertion.evidence),
      issuedOn: assertion.issuedOn ?? assertion.issued_on,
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

/** A hosted record is read from `verify.url`, so any other URL that it gives as its id may be someone else's. */
function awardId(assertion: JsonObject): unknown {
  const id = idOf(assertion);
  if (isSigned(assertion)) return id ?? assertion.uid;
  return id === undefined || webAddress(id) ? verifyUrl(assertion) : id;
}
