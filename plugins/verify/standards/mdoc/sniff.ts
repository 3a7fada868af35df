import type { Input } from '../../inputs/input.ts';

/** A CBOR map whose first key is one of a DeviceResponse's. The letter before each key is its length. */
const opening = /^[\xa1-\xbf][^]{0,2}(gversion|idocuments|fstatus|ndocumentErrors)/;

/** How the input spells a DeviceResponse, if it begins as one. */
export function spellingOf({ bytes, text }: Input): 'binary' | 'hex' | 'base64' | undefined {
  if (opening.test(String.fromCharCode(...bytes.subarray(0, 20)))) return 'binary';
  const head = text.slice(0, 200).replace(/^"|^0x|\s/g, '');
  if (opening.test(head.replace(/../g, (pair) => String.fromCharCode(Number(`0x${pair}`))))) return 'hex';
  const base64 = /^[\w+/-]{24}/.exec(head)?.[0].replaceAll('-', '+').replaceAll('_', '/');
  return opening.test(atob(base64 ?? '')) ? 'base64' : undefined;
}

export const isMdoc = (input: Input): boolean => spellingOf(input) !== undefined;
