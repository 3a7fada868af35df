/** Telling inputs apart by their bytes, never by a name or a content type. Cheap, as every visitor loads it. */
import { asArray, isObject } from '../formats/json.ts';
import type { Input } from './input.ts';

export function startsWithBytes({ bytes }: Input, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

export function isMarkup({ text }: Input): boolean {
  return text.startsWith('<');
}

export function isBakeableImage(input: Input): boolean {
  if (startsWithBytes(input, '\x89PNG')) return true;
  if (!isMarkup(input)) return false;
  const root = /<([\w:.-]+)/.exec(input.text.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  return root?.split(':').at(-1) === 'svg';
}

/** The address that the input is, if it is one. People leave out `https://`, and mail programs add `<>`. */
export function addressIn({ text }: Input): string | undefined {
  const address = /^<?(https?:\/\/[^\s<>]+)>?$/i.exec(text)?.[1];
  if (address) return address;
  return /^[a-z\d-]+\.[a-z\d.-]+(:\d+)?\/\S*$/i.test(text) ? `https://${text}` : undefined;
}

export function isOpenBadges2({ json }: Input): boolean {
  if (!isObject(json)) return false;
  // What remains of a revoked assertion need not have a context.
  if (json['@context'] === undefined) return json.revoked === true && 'id' in json;
  return asArray(json['@context']).includes('https://w3id.org/openbadges/v2');
}
