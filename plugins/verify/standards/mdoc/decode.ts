/** From the text or bytes of a DeviceResponse to CBOR values of known types. */
import { base64nopad, hex } from '@scure/base';
import { Tagged, Tokenizer, Type } from 'cborg';
import { CborError, decodeCbor } from '../../../formats/cbor/decode.ts';
import { parseDateTime } from '../../checks/dates.ts';
import type { Input } from '../../inputs/input.ts';
import { spellingOf } from './sniff.ts';

/** The message names the field. */
export class MalformedField extends Error {}

/** Sound as far as we can tell, but beyond what we read. The message names the variant. */
export class UnknownVariant extends Error {}

/** A decoded CBOR value that knows its name. Asking it for a type that it lacks throws `MalformedField`. */
export class Field {
  readonly value: unknown;
  readonly name: string;

  constructor(value: unknown, name: string) {
    this.value = value;
    this.name = name;
  }

  refuse(): never {
    throw new MalformedField(this.name);
  }

  get(key: string): Field {
    return new Field(this.map().get(key), key);
  }

  optional(key: string): Field | undefined {
    return this.map().has(key) ? this.get(key) : undefined;
  }

  map(): Map<unknown, unknown> {
    return this.value instanceof Map ? this.value : this.refuse();
  }

  entries(): [string, Field][] {
    return [...this.map().keys()].map((key) =>
      typeof key === 'string' ? [key, this.get(key)] : this.refuse(),
    );
  }

  list(): Field[] {
    return Array.isArray(this.value) ? this.value.map((item) => new Field(item, this.name)) : this.refuse();
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.refuse();
  }

  number(): number {
    return typeof this.value === 'number' ? this.value : this.refuse();
  }

  bytes(): Uint8Array {
    return this.value instanceof Uint8Array ? this.value : this.refuse();
  }

  tagged(tag: number): Field {
    const { value } = this;
    return value instanceof Tagged && value.tag === tag ? new Field(value.value, this.name) : this.refuse();
  }

  date(): Date {
    return parseDateTime(this.tagged(0).text()) ?? this.refuse();
  }

  /** The CBOR that these bytes hold. */
  decoded(): Field {
    return new Field(decodeCbor(this.bytes()), this.name);
  }
}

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
