/** The name that a credential gives its earner. The report shows it only where the issuer's signature holds. */
import { parseIdentityHash } from '../../../formats/identity.ts';
import { asArray, hasType, isObject, typeOf, type JsonObject } from '../../../formats/json.ts';
import { textOf } from '../../details.ts';
import { achievementOf, kindOf, subjectsOf } from './terms.ts';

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
