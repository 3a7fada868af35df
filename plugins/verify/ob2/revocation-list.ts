import { asArray, hasType, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { recordRevoked } from '../steps/revocation.ts';
import { fetchObject } from './documents.ts';

/** The standard asks this only for signed badges, but an issuer that lists a hosted one means it. */
export async function checkRevocationList(
  assertion: JsonObject,
  issuer: JsonObject,
  session: Session,
): Promise<void> {
  if (assertion.revoked === true) {
    recordRevoked(assertion, session);
    return;
  }
  for (const link of asArray(issuer.revocationList)) {
    const url = idOf(link);
    const list = url === undefined ? { json: isObject(link) ? link : {} } : await fetchObject(url, session);
    if ('problem' in list) {
      session.record('revocation', 'undetermined', list.problem);
      return;
    }
    if (!hasType(list.json, 'RevocationList') && !('revokedAssertions' in list.json)) {
      session.undetermined('revocation', 'revocation.unreadable-list');
      return;
    }
    const entry = asArray(list.json.revokedAssertions).find((entry) => names(entry, assertion));
    if (entry !== undefined) {
      recordRevoked(entry, session);
      return;
    }
  }
  session.pass('revocation', 'revocation.not-revoked');
}

function names(entry: unknown, assertion: JsonObject): boolean {
  const listed = idOf(entry) ?? (isObject(entry) ? entry.uid : undefined);
  return listed !== undefined && [idOf(assertion), assertion.uid].includes(listed);
}
