/** The several ways in which Open Badges 0.5 to 2.0, and issuers' slips, say the same thing. */
import { parseIdentityHash, type HashedIdentity } from '../../../formats/identity.ts';
import { asArray, asString, hasType, isObject, typeOf, type JsonObject } from '../../../formats/json.ts';
import { textOf, textOrNumberOf } from '../../details.ts';

function hasTypeLike(node: unknown, pattern: RegExp): boolean {
  return isObject(node) && asArray(typeOf(node)).some((type) => pattern.test(asString(type) ?? ''));
}

export function verificationOf(node: JsonObject): JsonObject | undefined {
  return asArray(node.verification ?? node.verify).find(isObject);
}

export function isHosted(assertion: JsonObject): boolean {
  return hasTypeLike(verificationOf(assertion), /^hosted(badge)?$/i);
}

export function isSigned(assertion: JsonObject): boolean {
  return hasTypeLike(verificationOf(assertion), /^signed(badge)?$/i);
}

/** Whether its type, if it has one, is that of an award, however that is spelled. */
export function isTypedAsAward(node: JsonObject): boolean {
  return !asArray(typeOf(node)).some(textOf) || hasTypeLike(node, /(^|[:#])(badge)?assertion$/i);
}

export function isRevoked({ revoked }: JsonObject): boolean {
  return revoked === true || /^true$/i.test(asString(revoked) ?? '');
}

/**
 * A profile that sets no scope vouches for its whole host. So no other file of the issuer's may pass for one, or a
 * neighbour on that host could name it. Before 1.1 a profile has no type, and some later ones leave it out.
 */
export function isProfile(node: JsonObject): boolean {
  if (hasTypeLike(node, /^(issuer(org)?|profile)$/i)) return true;
  if (hasType(node, 'Assertion', 'BadgeClass') || 'issuer' in node || 'badge' in node) return false;
  return textOrNumberOf(node.name) !== undefined && [node.url, node.origin, node.email].some(textOf);
}

/** The node under the id that was proved for it, in place of any that it claims. */
export function withId(node: JsonObject, id: string | undefined): JsonObject {
  return { ...node, id, '@id': undefined };
}

/** In 0.5 the identity and its salt stand on the assertion. */
export function recipientOf({ recipient, salt }: JsonObject): JsonObject {
  return isObject(recipient) ? { salt, ...recipient } : { identity: recipient, salt };
}

/** Empty unless the identity is an email address or its hash: anything else would give a false mismatch. */
export function recipientEmails(assertion: JsonObject): (string | HashedIdentity)[] {
  const recipient = recipientOf(assertion);
  const identity = textOf(recipient.identity) ?? '';
  if ((typeOf(recipient) ?? '') !== '' && !hasTypeLike(recipient, /^e-?mail(address)?$/i)) return [];
  if (identity.includes('@')) return [identity.replace(/^mailto:/i, '')];

  const salt = recipient.salt ?? '';
  if (typeof salt !== 'string' && typeof salt !== 'number') return [];
  // Where the name of the algorithm is left out, the length of the hash tells it.
  return ['', 'sha256$', 'md5$', 'sha1$', 'sha512$'].flatMap(
    (prefix) => parseIdentityHash(prefix + identity, String(salt)) ?? [],
  );
}

/** The Recipient Profile extension is known by its property or its type, since platforms host its context themselves. */
export function earnerNameOf(assertion: JsonObject): string | undefined {
  const profiles = Object.entries(assertion).flatMap(([key, value]) =>
    asArray(value)
      .filter(isObject)
      .filter((node) => /(^|[:#])recipientProfile$/i.test(key) || hasTypeLike(node, /[:#]RecipientProfile$/)),
  );
  return [recipientOf(assertion), ...profiles]
    .map((node) => textOf(node.name ?? node['schema:name'] ?? node['http://schema.org/name']))
    .find(Boolean);
}
