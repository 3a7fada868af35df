/** The status entries that point at a place in a signed list of bits. */
import { asArray, asString, hasType, idOf, isObject, type JsonObject } from '../../../../formats/json.ts';
import {
  decodeStatusList,
  readStatusBit,
  StatusListError,
  type BitOrder,
} from '../../../../formats/status-list.ts';
import { textOf } from '../../../details.ts';
import { unavailable, type Unavailable } from '../../../finding.ts';
import type { Session } from '../../../session.ts';
import { subjectsOf } from '../terms.ts';
import { faultInList, fetchList } from './signed-list.ts';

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

/** By the type of the list's subject. RevocationList2020 names no bit order, and issuers have used both. */
const listTypes = {
  BitstringStatusList: { orders: ['msb'], defaultPurpose: undefined },
  // Its early drafts had no purposes.
  StatusList2021: { orders: ['msb'], defaultPurpose: 'revocation' },
  RevocationList2020: { orders: ['msb', 'lsb'], defaultPurpose: 'revocation' },
} satisfies Record<string, { orders: BitOrder[]; defaultPurpose: string | undefined }>;

type ListType = keyof typeof listTypes;

interface StatusQuery {
  url: string;
  /** Of the credential. A list that another has signed draws a warning. */
  issuer: string | undefined;
  index: number;
  purpose: string;
  /** Bits for each entry. */
  size: number;
  type: ListType;
}

/** Resolves to the entry's value, which is 0 where nothing is set. It records no check. */
export async function lookUpStatus(
  query: StatusQuery,
  session: Session,
): Promise<{ value: number } | Unavailable> {
  const { url, index, purpose, size, type } = query;
  const { orders, defaultPurpose } = listTypes[type];
  const unreadable = unavailable('status.unreadable', { url });
  const fetched = await fetchList(url, session);
  if ('problem' in fetched) return fetched;
  const [subject, ...others] = subjectsOf(fetched.document);
  const isList = hasType(fetched.document, `${type}Credential`) && hasType(subject, type);
  if (!subject || others.length > 0 || !isList) return unreadable;

  const fault = await faultInList(fetched, query, session);
  if (fault) return fault;
  if (!asArray(subject.statusPurpose ?? defaultPurpose).includes(purpose)) {
    return unavailable('status.other-purpose', { url, purpose });
  }
  let bits: Uint8Array;
  try {
    bits = decodeStatusList(asString(subject.encodedList) ?? '', session.limits.maxBytes);
  } catch (error) {
    if (!(error instanceof StatusListError)) throw error;
    return error.code === 'too-large' ? unavailable('status.too-large', { url }) : unreadable;
  }
  const [value, ...readings] = orders.map((order) => valueAt(bits, index * size, size, order));
  if (value === undefined) return unavailable('status.out-of-range', { url });
  return readings.every((other) => other === value) ? { value } : unavailable('status.ambiguous', { url });
}

function valueAt(bits: Uint8Array, start: number, size: number, order: BitOrder): number | undefined {
  let value = 0;
  for (let at = 0; at < size; at++) {
    const bit = readStatusBit(bits, start + at, order);
    if (bit === undefined) return undefined;
    value = value * 2 + Number(bit);
  }
  return value;
}
