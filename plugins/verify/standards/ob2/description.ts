/** A badge class or a profile on its own. It is never valid, but its author can learn whether it is well formed. */
import { hasType, type JsonObject } from '../../../formats/json.ts';
import type { Session } from '../../session.ts';
import { fetchIssuer } from './documents.ts';
import { checkDescriptions } from './structure.ts';

export function isDescription(document: JsonObject): boolean {
  return hasType(document, 'BadgeClass', 'Issuer', 'Profile');
}

export async function checkDescription(document: JsonObject, session: Session): Promise<void> {
  session.fail('input', 'ob2.not-an-award');
  if (hasType(document, 'BadgeClass')) {
    const issuer = await fetchIssuer({ json: document }, session);
    checkDescriptions({ BadgeClass: document, Issuer: issuer?.json }, session);
  } else checkDescriptions({ Issuer: document }, session);
}
