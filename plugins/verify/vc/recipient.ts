import { parseIdentityHash, type HashedIdentity } from '../../formats/identity.ts';
import { asArray, asString, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { checkRecipient } from '../steps/recipient.ts';
import { subjectsOf } from './terms.ts';

/** The recipient to look for is an email address, or a DID given in its place. */
export function checkSubject(credential: JsonObject, session: Session): void {
  const ids = asArray(credential.credentialSubject).flatMap((subject) => idOf(subject) ?? []);
  const given = session.options.email?.trim();
  if (given?.startsWith('did:')) {
    checkDid(given, ids, session);
    return;
  }
  const identifiers = subjectsOf(credential).flatMap(({ identifier }) => asArray(identifier));
  checkRecipient([...ids.flatMap(emailInId), ...identifiers.flatMap(emailInIdentifier)], session);
}

function checkDid(given: string, ids: string[], session: Session): void {
  if (ids.includes(given)) session.pass('recipient', 'recipient.did-match');
  else if (ids.some((id) => id.startsWith('did:'))) session.fail('recipient', 'recipient.did-mismatch');
  else session.undetermined('recipient', 'recipient.not-did');
}

function emailInId(id: string): string[] {
  const address = /^mailto:([^?]+)/i.exec(id)?.[1];
  try {
    return address ? [decodeURIComponent(address)] : [];
  } catch {
    return [];
  }
}

function emailInIdentifier(identifier: unknown): (string | HashedIdentity)[] {
  if (!isObject(identifier) || identifier.identityType !== 'emailAddress') return [];
  const value = asString(identifier.identityHash) ?? '';
  const email = identifier.hashed === true ? parseIdentityHash(value, asString(identifier.salt)) : value;
  return email ? [email] : [];
}
