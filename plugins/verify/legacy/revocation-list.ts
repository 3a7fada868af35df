import { asString, hasType, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { fetchObject } from '../ob2/documents.ts';
import { checkRevocationList as checkUpgradedList } from '../ob2/revocation-list.ts';
import type { Session } from '../session.ts';
import { recordRevoked } from '../steps/revocation.ts';

/** In 1.x the list maps each revoked `uid` to a reason. An issuer that has moved on to 2.0 has that version's list. */
export async function checkRevocationList(
  assertion: JsonObject,
  issuer: JsonObject,
  session: Session,
): Promise<void> {
  const link = issuer.revocationList;
  const url = idOf(link);
  const list = url === undefined ? { json: isObject(link) ? link : {} } : await fetchObject(url, session);
  const uid = typeof assertion.uid === 'number' ? String(assertion.uid) : asString(assertion.uid);

  if ('problem' in list) session.record('revocation', 'undetermined', list.problem);
  else if (hasType(list.json, 'RevocationList') || 'revokedAssertions' in list.json) {
    await checkUpgradedList(assertion, issuer, session);
  } else if (uid !== undefined && Object.hasOwn(list.json, uid)) {
    recordRevoked({ revocationReason: list.json[uid] }, session);
  } else session.pass('revocation', 'revocation.not-revoked');
}
