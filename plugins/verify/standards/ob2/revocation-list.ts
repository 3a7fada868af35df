import { asArray, hasType, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { recordRevoked } from '../../checks/revocation.ts';
import { textOrNumberOf } from '../../details.ts';
import { fetchObject } from '../../fetch-object.ts';
import type { Session } from '../../session.ts';
import { isSameId } from '../../web-address.ts';
import { isRevoked, isSigned, verificationOf } from './terms.ts';

/** The standard asks this only for signed badges, but an issuer that lists a hosted one means it. */
export async function checkRevocationList(
  assertion: JsonObject,
  issuer: JsonObject,
  session: Session,
  entriesOf = revokedAssertionsOf,
): Promise<void> {
  if (isRevoked(assertion)) {
    recordRevoked(assertion, session);
    return;
  }
  const url = isSigned(assertion) ? undefined : verificationOf(assertion)?.url;
  const names = [...namesOf(assertion), ...namesOf(url)];

  for (const link of asArray(issuer.revocationList).filter((link) => link !== '')) {
    const address = idOf(link);
    const list = address === undefined ? { json: link } : await fetchObject(address, session);
    if ('problem' in list) {
      session.record('revocation', 'undetermined', list.problem);
      return;
    }
    const entries = isObject(list.json) ? entriesOf(list.json) : undefined;
    const entry = entries?.find((listed) =>
      namesOf(listed).some((one) => names.some((own) => isSameId(one, own))),
    );
    if (!entries) session.undetermined('revocation', 'revocation.unreadable-list');
    else if (entry !== undefined) recordRevoked(entry, session);
    else if (entries.length > 0 && namesOf(assertion).length === 0)
      session.undetermined('revocation', 'revocation.no-id');
    else continue;
    return;
  }
  session.pass('revocation', 'revocation.not-revoked');
}

/** Undefined unless this is a list as 2.0 writes it. */
export function revokedAssertionsOf(list: JsonObject): unknown[] | undefined {
  return hasType(list, 'RevocationList') || 'revokedAssertions' in list
    ? asArray(list.revokedAssertions)
    : undefined;
}

function namesOf(node: unknown): string[] {
  return (isObject(node) ? [idOf(node), node.uid] : [node]).flatMap((name) => textOrNumberOf(name) ?? []);
}
