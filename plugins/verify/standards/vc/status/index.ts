/** Whether the issuer has withdrawn or suspended a credential. What cannot be found out is never a pass. */
import { asArray, hasType, isObject, type JsonObject } from '../../../../formats/json.ts';
import { textOf } from '../../../details.ts';
import type { Session } from '../../../session.ts';
import { checkBitList } from './bit-lists.ts';
import { checkIdList } from './id-list.ts';

type StatusCheck = (entry: JsonObject, credential: JsonObject, session: Session) => Promise<void>;

const statusTypes: Record<string, StatusCheck> = {
  BitstringStatusListEntry: (...args) => checkBitList('BitstringStatusList', ...args),
  StatusList2021Entry: (entry, ...rest) =>
    checkBitList('StatusList2021', { statusPurpose: 'revocation', ...entry }, ...rest),
  RevocationList2020Status: ({ revocationListCredential: url, revocationListIndex: index }, ...rest) => {
    const entry = { statusPurpose: 'revocation', statusListCredential: url, statusListIndex: index };
    return checkBitList('RevocationList2020', entry, ...rest);
  },
  '1EdTechRevocationList': checkIdList,
};

/** Each entry may cost a signature check and an inflated list. */
const maxEntries = 8;

export async function checkStatus(credential: JsonObject, session: Session): Promise<void> {
  const entries = asArray(credential.credentialStatus).map((entry) => (isObject(entry) ? entry : {}));
  if (entries.length === 0) session.pass('revocation', 'status.none');
  for (const entry of suspensionsFirst(entries.slice(0, maxEntries))) {
    const check = Object.entries(statusTypes).find(([type]) => hasType(entry, type))?.[1];
    const type = textOf(asArray(entry.type)[0]);
    if (check) await check(entry, credential, session);
    else if (type) session.undetermined('revocation', 'status.unknown-type', { type });
    else session.undetermined('revocation', 'status.bad-entry');
  }
  if (entries.length > maxEntries) {
    session.undetermined('revocation', 'status.too-many', { count: entries.length, limit: maxEntries });
  }
}

/** What a revocation bit means depends on them. */
function suspensionsFirst(entries: JsonObject[]): JsonObject[] {
  const isSuspension = ({ statusPurpose }: JsonObject) => Number(statusPurpose === 'suspension');
  return entries.sort((one, other) => isSuspension(other) - isSuspension(one));
}
