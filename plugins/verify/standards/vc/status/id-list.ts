/** 1EdTechRevocationList: the ids of withdrawn credentials. It need not be signed, as the credential names its address. */
import { asArray, hasType, idOf, isObject, type JsonObject } from '../../../../formats/json.ts';
import { unavailable, type Unavailable } from '../../../finding.ts';
import type { Session } from '../../../session.ts';
import { warnIfUnprotected } from '../../../checks/connection.ts';
import { recordRevoked } from '../../../checks/revocation.ts';
import { faultInList, fetchList } from './signed-list.ts';

export async function checkIdList(
  entry: JsonObject,
  credential: JsonObject,
  session: Session,
): Promise<void> {
  const url = idOf(entry);
  const id = idOf(credential);
  if (url === undefined || id === undefined) {
    session.undetermined('revocation', 'status.bad-entry');
    return;
  }
  const listed = await readEntries(url, idOf(credential.issuer), session);
  if ('problem' in listed) {
    session.record('revocation', 'undetermined', listed.problem);
    return;
  }
  const notice = listed.find((one) => idOf(one) === id && !(isObject(one) && one.revoked === false));
  if (notice === undefined) session.pass('revocation', 'revocation.not-revoked');
  else recordRevoked(notice, session);
}

async function readEntries(
  url: string,
  issuer: string | undefined,
  session: Session,
): Promise<unknown[] | Unavailable> {
  const list = await fetchList(url, session);
  if ('problem' in list) return list;
  const { document, jws } = list;
  if (jws ?? document.proof) {
    const fault = await faultInList(list, { url, issuer }, session);
    if (fault) return fault;
  } else {
    if ((idOf(document.issuer) ?? issuer) !== issuer) return unavailable('status.foreign', { url });
    warnIfUnprotected([url], session);
  }
  // Both spellings are in use, and a signed list has its entries in its subject.
  const holders = [document, document.credentialSubject].filter(isObject);
  const found = holders.flatMap((node) => [node.revokedCredentials, node.revokedCredential]).filter(Boolean);
  const entries = found.flatMap(asArray);
  const isList = found.length > 0 || hasType(document, '1EdTechRevocationList');
  return isList && entries.every(idOf) ? entries : unavailable('status.unreadable', { url });
}
