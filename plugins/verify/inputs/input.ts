import { markedUtf16 } from '../../formats/bytes.ts';
import { parseJson } from '../../formats/json.ts';

/** Something to verify, in each form that a reader may want. */
export interface Input {
  bytes: Uint8Array;
  /** The bytes as trimmed text, which is nonsense for a binary file. */
  text: string;
  /** Undefined unless the text is JSON. */
  json: unknown;
  /** Where we fetched it, after redirects. Whatever was handed in has no address, and proves nothing by itself. */
  url?: string;
  /** The `#fragment` of the address asked for, without the `#`. */
  fragment?: string;
}

export function toInput(value: string | Uint8Array | object): Input {
  const bytes = toBytes(value);
  const text = new TextDecoder(markedUtf16(bytes) ?? 'utf-8').decode(bytes).trim();
  return { bytes, text, json: parseJson(text) };
}

function toBytes(value: string | Uint8Array | object): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof URL) return toBytes(value.href);
  return new TextEncoder().encode(typeof value === 'string' ? value : JSON.stringify(value));
}
