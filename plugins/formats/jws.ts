/** A compact JSON Web Signature, taken apart. Nothing in it can be believed until its signature is checked. */
import { base64urlnopad } from '@scure/base';
import { isObject, parseJson, type JsonObject } from './json.ts';

export interface Jws {
  compact: string;
  header: JsonObject;
  payload: JsonObject;
}

/** Undefined where the text is cut short or garbled. Mail programs wrap long lines, so white space is ignored. */
export function decodeJws(text: string): Jws | undefined {
  const compact = text.replace(/\s+/g, '');
  const parts = compact.split('.');
  if (parts.length !== 3) return undefined;
  const [header, payload, signature] = parts.map((part) => fromBase64url(part.replace(/={1,2}$/, '')));
  const [head, body] = [jsonIn(header), jsonIn(payload)];
  return signature && isObject(head) && isObject(body) ? { compact, header: head, payload: body } : undefined;
}

export function jsonIn(bytes: Uint8Array | undefined): unknown {
  return parseJson(new TextDecoder().decode(bytes));
}

export function fromBase64url(text: string): Uint8Array | undefined {
  try {
    return base64urlnopad.decode(text);
  } catch {
    return undefined;
  }
}
