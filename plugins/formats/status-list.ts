/** The bitstring of a status list: gzipped, then base64url. Bitstring Status List and its forerunners share it. */
import { base64urlnopad } from '@scure/base';
import { Gunzip, gzipSync } from 'fflate';
import { concat } from './bytes.ts';

/** The fewest that the standard allows, so that fetching a list says little about which credential is checked. */
export const BITS_PER_LIST = 131_072;

export const STATUS_PURPOSES = ['revocation', 'suspension'] as const;
export type StatusPurpose = (typeof STATUS_PURPOSES)[number];

/** Where in a byte the first index lies. The standard says `msb`; some RevocationList2020 issuers use `lsb`. */
export type BitOrder = 'msb' | 'lsb';

export class StatusListError extends Error {
  readonly code: 'malformed' | 'too-large';

  constructor(code: StatusListError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

const maskOf = (index: number, order: BitOrder): number =>
  1 << (order === 'msb' ? 7 - (index % 8) : index % 8);

/** As `encodedList`, with these indexes set. The same indexes give the same text on every machine. */
export function encodeStatusList(indexes: Iterable<number>, length = BITS_PER_LIST): string {
  const bits = new Uint8Array(Math.ceil(length / 8));
  for (const index of indexes) {
    const at = Math.floor(index / 8);
    const byte = bits[at];
    if (byte === undefined) throw new RangeError(`The index ${index} is outside a list of ${length}.`);
    bits[at] = byte | maskOf(index, 'msb');
  }
  return `u${base64urlnopad.encode(gzipSync(bits, { level: 9, mtime: 0 }))}`;
}

/** Deflate grows about a thousandfold at most, so a step overshoots the cap by no more than a megabyte. */
const STEP = 1024;

function inflate(packed: Uint8Array, maxBytes: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > maxBytes) throw new StatusListError('too-large', `The list is over ${maxBytes} bytes.`);
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  // A gzip file ends with its inflated size, which shows one that was cut short.
  const stated = new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4, true);
  if (stated !== size) throw new StatusListError('malformed', 'The list is cut short.');
  return concat(chunks);
}

/** Takes multibase (`u…`) or plain base64url, which for gzip starts with `H`. Throws a StatusListError. */
export function decodeStatusList(encodedList: string, maxBytes = 16 * 1024 * 1024): Uint8Array {
  try {
    const text = encodedList
      .replace(/^u|={1,2}$/g, '')
      .replaceAll('+', '-')
      .replaceAll('/', '_');
    return inflate(base64urlnopad.decode(text), maxBytes);
  } catch (error) {
    if (error instanceof StatusListError) throw error;
    throw new StatusListError('malformed', 'The list is not gzip in base64url.');
  }
}

/** Undefined for an index that the list does not have. */
export function readStatusBit(bits: Uint8Array, index: number, order: BitOrder = 'msb'): boolean | undefined {
  const byte = Number.isInteger(index) ? bits[Math.floor(index / 8)] : undefined;
  return byte === undefined ? undefined : (byte & maskOf(index, order)) !== 0;
}
