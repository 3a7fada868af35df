import { base64nopad, hex } from '@scure/base';
import { Tokenizer, Type } from 'cborg';
import { CborError } from '../../../formats/cbor/decode.ts';
import type { Input } from '../../inputs/input.ts';
import { spellingOf } from './sniff.ts';

/** Text may be wrapped over lines, or still have the quotes of the JSON that it was copied from. */
export function bytesOf(input: Input): Uint8Array {
  const spelling = spellingOf(input);
  if (spelling === 'binary') return input.bytes;
  const text = input.text.replace(/^"|^0x|\s|"$/g, '');
  try {
    if (spelling === 'hex') return hex.decode(text);
    const unpadded = text.replace(/={1,2}$/, '');
    return base64nopad.decode(unpadded.replaceAll('-', '+').replaceAll('_', '/'));
  } catch (cause) {
    throw new CborError('malformed', { cause });
  }
}

/** From the content of an embedded item (tag 24) to the whole item as it arrived. */
export type AsReceived = (content: Uint8Array) => Uint8Array | undefined;

/** Digests and signatures cover an item's tag and length too, which CBOR can write in several ways. */
export function embeddedItemsIn(cbor: Uint8Array): AsReceived {
  const items = new Map<string, Uint8Array>();
  const tokens = new Tokenizer(cbor, { allowBigInt: true });
  let taggedAt: number | undefined;
  while (!tokens.done()) {
    const at = tokens.pos();
    const { type, value } = tokens.next() as { type: Type; value: unknown };
    if (taggedAt !== undefined && value instanceof Uint8Array) {
      items.set(hex.encode(value), cbor.subarray(taggedAt, tokens.pos()));
    }
    taggedAt = type === Type.tag && value === 24 ? at : undefined;
  }
  return (content) => items.get(hex.encode(content));
}
