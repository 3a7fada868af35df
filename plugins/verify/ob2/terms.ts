/** The several ways in which Open Badges 2.0 lets a document say the same thing. */
import { parseIdentityHash, type HashedIdentity } from '../../formats/identity.ts';
import { asArray, asString, hasType, isObject, type JsonObject } from '../../formats/json.ts';

export function verificationOf(node: JsonObject): JsonObject | undefined {
  return asArray(node.verification ?? node.verify).find(isObject);
}

export function isHosted(assertion: JsonObject): boolean {
  return hasType(verificationOf(assertion), 'HostedBadge', 'hosted');
}

export function isSigned(assertion: JsonObject): boolean {
  return hasType(verificationOf(assertion), 'SignedBadge', 'signed');
}

export function recipientEmails({ recipient }: JsonObject): (string | HashedIdentity)[] {
  if (!isObject(recipient) || !hasType(recipient, 'email')) return [];
  const identity = asString(recipient.identity) ?? '';
  return [parseIdentityHash(identity, asString(recipient.salt)) ?? identity];
}
