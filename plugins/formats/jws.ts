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
  try {
    const [header, payload] = parts
      .map((part) => base64urlnopad.decode(part.replace(/={1,2}$/, '')))
      .map((bytes) => parseJson(new TextDecoder().decode(bytes)));
    return isObject(header) && isObject(payload) ? { compact, header, payload } : undefined;
  } catch {
    return undefined;
  }
}
