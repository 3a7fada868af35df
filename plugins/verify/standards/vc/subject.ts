/** Whom a credential is about. */
import { parseIdentityHash, type HashedIdentity } from '../../../formats/identity.ts';
import {
  asArray,
  asString,
  hasType,
  idOf,
  isObject,
  typeOf,
  type JsonObject,
} from '../../../formats/json.ts';
import { checkRecipient } from '../../checks/recipient.ts';
import { textOf } from '../../details.ts';
import type { Session } from '../../session.ts';
import { achievementOf, kindOf, subjectsOf } from './terms.ts';

/** The second is from the standard's drafts. */
const emailTypes: unknown[] = ['emailAddress', 'email'];

/** The recipient to look for is an email address, or a DID given in its place. */
export function checkSubject(credential: JsonObject, session: Session): void {
  const ids = asArray(credential.credentialSubject).flatMap((subject) => idOf(subject) ?? []);
  const identifiers = subjectsOf(credential).flatMap(({ identifier }) => asArray(identifier));
  // The standard requires one or the other, but universities issue badges with only a name.
  if (kindOf(credential) === 'badge' && ids.length + identifiers.length === 0) session.warn('recipient.none');

  const given = session.options.email?.trim();
  if (!given?.startsWith('did:')) {
    checkRecipient([...ids.flatMap(emailInId), ...identifiers.flatMap(emailInIdentifier)], session);
  } else if (ids.includes(given)) session.pass('recipient', 'recipient.did-match');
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

/** By its form, as `hashed` may be wrong. One that cannot be read is left out, lest it seem to be someone else's. */
function emailInIdentifier(identifier: unknown): (string | HashedIdentity)[] {
  if (!isObject(identifier) || !emailTypes.includes(identifier.identityType)) return [];
  const value = asString(identifier.identityHash) ?? '';
  if (value.includes('@')) return [value];
  const salt = identifier.salt ?? undefined;
  const hash = salt === undefined || typeof salt === 'string' ? parseIdentityHash(value, salt) : undefined;
  return hash ? [hash] : [];
}

/** The report shows it only where the issuer's signature holds. */
export function earnerNameIn(credential: JsonObject): string | undefined {
  const [subject, ...others] = subjectsOf(credential);
  if (!subject || others.length > 0) return undefined;
  // Other credentials may be about a product or a firm.
  const isPerson = kindOf(credential) === 'badge' || !typeOf(subject) || hasType(subject, 'Person');
  if (!isPerson) return undefined;

  const name = asArray(subject.identifier).map(nameInIdentifier).find(Boolean) ?? personName(subject);
  // Some issuers repeat the badge's name there.
  return name === textOf(achievementOf(credential).name) ? undefined : name;
}

export function personName({ name, givenName, additionalName, familyName }: JsonObject): string | undefined {
  const parts = [givenName, additionalName, familyName].flatMap((part) => textOf(part) ?? []);
  return textOf(name) ?? textOf(parts.join(' '));
}

function nameInIdentifier(identifier: unknown): string | undefined {
  if (!isObject(identifier) || identifier.identityType !== 'name' || identifier.hashed) return undefined;
  const name = textOf(identifier.identityHash);
  return name && !parseIdentityHash(name) ? name : undefined;
}
