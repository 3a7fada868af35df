/** The status entries that point at a place in a signed list of bits. */
import { asArray, asString, idOf, isObject, type JsonObject } from '../../../../formats/json.ts';
import { textOf } from '../../../details.ts';
import type { Session } from '../../../session.ts';
import { lookUpStatus, type ListType } from './look-up.ts';

type Meaning = (value: number, session: Session, entry: JsonObject) => void;

const purposes: Record<string, Meaning> = {
  revocation(value, session) {
    // A suspension may set this bit too while it lasts, for the sake of credentials with only one entry.
    const isSuspended = session.report().checks.some(({ code }) => code === 'status.suspended');
    if (value === 0) session.pass('revocation', 'revocation.not-revoked');
    else if (!isSuspended) session.fail('revocation', 'revocation.revoked');
  },
  suspension(value, session) {
    if (value === 0) session.pass('revocation', 'status.not-suspended');
    else session.fail('revocation', 'status.suspended');
  },
  refresh(value, session) {
    if (value !== 0) session.warn('status.refresh');
  },
  message(value, session, { statusMessage }) {
    const named = asArray(statusMessage)
      .filter(isObject)
      .find(({ status }) => Number(status) === value);
    session.warn('status.message', { status: textOf(named?.message) ?? value });
  },
};

const maxStatusSize = 32;

export async function checkBitList(
  type: ListType,
  entry: JsonObject,
  credential: JsonObject,
  session: Session,
): Promise<void> {
  const url = idOf(entry.statusListCredential);
  const purpose = asString(entry.statusPurpose);
  const index = wholeNumber(entry.statusListIndex);
  const size = wholeNumber(entry.statusSize ?? 1);
  if (!url || !purpose || index === undefined || !size || size > maxStatusSize) {
    session.undetermined('revocation', 'status.bad-entry');
    return;
  }
  const record = Object.hasOwn(purposes, purpose) ? purposes[purpose] : undefined;
  if (!record) {
    session.undetermined('revocation', 'status.unknown-purpose', { purpose });
    return;
  }
  const issuer = idOf(credential.issuer);
  const found = await lookUpStatus({ url, issuer, index, purpose, size, type }, session);
  if ('problem' in found) session.record('revocation', 'undetermined', found.problem);
  else record(found.value, session, entry);
}

/** The standards write an index as text, and some issuers as a number. */
function wholeNumber(value: unknown): number | undefined {
  const digits = typeof value === 'number' ? String(value) : asString(value);
  return digits !== undefined && /^\d+$/.test(digits) ? Number(digits) : undefined;
}
