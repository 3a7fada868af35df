/** Reading 0.5 and 1.x, whose issuers mixed the versions' fields and were free with letter case. */
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { webAddress } from '../../web-address.ts';
import { isSigned, verificationOf } from '../ob2/terms.ts';

export function lowerCase(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'boolean' ? String(value).toLowerCase() : undefined;
}

/** Where a hosted assertion says that it lives, or a signed one that its key does. */
export function verifyUrl(assertion: JsonObject): string | undefined {
  return (
    webAddress(verificationOf(assertion)?.url) ??
    (isSigned(assertion) ? undefined : webAddress(idOf(assertion)))
  );
}

/** In 0.5 an address may be a path on the issuer's origin. */
function resolve(value: unknown, origin: unknown): unknown {
  const base = webAddress(origin);
  return base && typeof value === 'string' && value.startsWith('/') && URL.canParse(value, base)
    ? new URL(value, base).href
    : value;
}

type Documents = Record<'assertion' | 'badge' | 'issuer', JsonObject>;

/** A 0.5 or 1.x award in the words of 2.0, so that one module turns every version into a report's details. */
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
