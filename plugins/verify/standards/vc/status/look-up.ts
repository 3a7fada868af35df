/** Is this bit set in that list? It knows nothing of the credential or token that asks. */
import { asArray, asString, hasType } from '../../../../formats/json.ts';
import {
  decodeStatusList,
  readStatusBit,
  StatusListError,
  type BitOrder,
} from '../../../../formats/status-list.ts';
import { unavailable, type Unavailable } from '../../../finding.ts';
import type { Session } from '../../../session.ts';
import { subjectsOf } from '../terms.ts';
import { faultInList, fetchList } from './signed-list.ts';

/** By the type of the list's subject. RevocationList2020 names no bit order, and issuers have used both. */
const listTypes = {
  BitstringStatusList: { orders: ['msb'], defaultPurpose: undefined },
  // Its early drafts had no purposes.
  StatusList2021: { orders: ['msb'], defaultPurpose: 'revocation' },
  RevocationList2020: { orders: ['msb', 'lsb'], defaultPurpose: 'revocation' },
} satisfies Record<string, { orders: BitOrder[]; defaultPurpose: string | undefined }>;

export type ListType = keyof typeof listTypes;

export interface StatusQuery {
  url: string;
  /** Of the credential. A list that another has signed draws a warning. */
  issuer: string | undefined;
  index: number;
  purpose: string;
  /** Bits for each entry. Default: 1. */
  size?: number;
  /** Default: `BitstringStatusList`. */
  type?: ListType;
}

/** Resolves to the entry's value, which is 0 where nothing is set. It records no check. */
export async function lookUpStatus(
  query: StatusQuery,
  session: Session,
): Promise<{ value: number } | Unavailable> {
  const { url, index, size = 1, type = 'BitstringStatusList' } = query;
  const bits = await fetchBits({ ...query, type }, session);
  if ('problem' in bits) return bits;
  const [value, ...others] = listTypes[type].orders.map((order) => valueAt(bits, index * size, size, order));
  if (value === undefined) return unavailable('status.out-of-range', { url });
  return others.every((other) => other === value) ? { value } : unavailable('status.ambiguous', { url });
}

async function fetchBits(
  query: StatusQuery & { type: ListType },
  session: Session,
): Promise<Uint8Array | Unavailable> {
  const { url, purpose, type } = query;
  const unreadable = unavailable('status.unreadable', { url });
  const fetched = await fetchList(url, session);
  if ('problem' in fetched) return fetched;
  const [subject, ...others] = subjectsOf(fetched.document);
  const isList = hasType(fetched.document, `${type}Credential`) && hasType(subject, type);
  if (!subject || others.length > 0 || !isList) return unreadable;

  const fault = await faultInList(fetched, query, session);
  if (fault) return fault;
  if (!asArray(subject.statusPurpose ?? listTypes[type].defaultPurpose).includes(purpose)) {
    return unavailable('status.other-purpose', { url, purpose });
  }
  try {
    return decodeStatusList(asString(subject.encodedList) ?? '', session.limits.maxBytes);
  } catch (error) {
    if (!(error instanceof StatusListError)) throw error;
    return error.code === 'too-large' ? unavailable('status.too-large', { url }) : unreadable;
  }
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
