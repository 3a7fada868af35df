/** COSE messages with one signer or one MAC (RFC 9052). Signed bytes are kept as they came, never encoded again. */
import { encode, Tagged } from 'cborg';
import { CborError, decodeCbor } from './decode.ts';

export const coseHeader = { alg: 1, crit: 2, kid: 4, x5chain: 33 } as const;
export const coseAlgorithm = { ES256: -7, EdDSA: -8, ES384: -35, ES512: -36, HS256: 5 } as const;
const coseTag = { mac0: 17, sign1: 18 };

export type CoseHeaders = Map<unknown, unknown>;

export interface CoseMessage {
  protectedBytes: Uint8Array;
  protectedHeaders: CoseHeaders;
  unprotectedHeaders: CoseHeaders;
  /** Absent where the payload is detached. */
  payload: Uint8Array | undefined;
  /** Or the tag of a MAC. */
  signature: Uint8Array;
}

/** ECDSA signatures are r then s, not DER. */
export type Sign = (bytes: Uint8Array) => Uint8Array;

const empty = new Uint8Array();

/** Takes decoded CBOR, tagged or not. Undefined if it has another shape; a header past the limits throws `CborError`. */
export function readSign1(value: unknown): CoseMessage | undefined {
  return readMessage(value, coseTag.sign1);
}

export function readMac0(value: unknown): CoseMessage | undefined {
  return readMessage(value, coseTag.mac0);
}

function readMessage(value: unknown, tag: number): CoseMessage | undefined {
  const parts: unknown = value instanceof Tagged && value.tag === tag ? value.value : value;
  if (!Array.isArray(parts) || parts.length !== 4) return undefined;
  const [protectedBytes, unprotectedHeaders, payload, signature] = parts as unknown[];
  if (!(protectedBytes instanceof Uint8Array && signature instanceof Uint8Array)) return undefined;
  if (!(payload instanceof Uint8Array || payload === null)) return undefined;
  const protectedHeaders = readHeaders(protectedBytes);
  if (!(protectedHeaders instanceof Map && unprotectedHeaders instanceof Map)) return undefined;
  return { protectedBytes, protectedHeaders, unprotectedHeaders, payload: payload ?? undefined, signature };
}

function readHeaders(bytes: Uint8Array): unknown {
  try {
    return bytes.length === 0 ? new Map() : decodeCbor(bytes);
  } catch (error) {
    if (error instanceof CborError && error.code === 'malformed') return undefined;
    throw error;
  }
}

type Covered = Pick<CoseMessage, 'protectedBytes' | 'payload'>;

/** What the signature covers. Give `detached` for a message that does not carry its payload. */
export function signedBytes(message: Covered, detached?: Uint8Array): Uint8Array<ArrayBuffer> {
  return coveredBytes('Signature1', message, detached);
}

/** What the tag of a COSE_Mac0 covers. */
export function macBytes(message: Covered, detached?: Uint8Array): Uint8Array<ArrayBuffer> {
  return coveredBytes('MAC0', message, detached);
}

function coveredBytes(context: string, message: Covered, detached?: Uint8Array): Uint8Array<ArrayBuffer> {
  const payload = detached ?? message.payload;
  if (!payload) throw new TypeError('A COSE message without a payload needs the detached one.');
  return new Uint8Array(encode([context, message.protectedBytes, empty, payload]));
}

export function writeSign1(protectedHeaders: CoseHeaders, payload: Uint8Array, sign: Sign): Uint8Array {
  const protectedBytes = encode(protectedHeaders);
  const signature = sign(signedBytes({ protectedBytes, payload }));
  return encode(new Tagged(coseTag.sign1, [protectedBytes, new Map(), payload, signature]));
}
