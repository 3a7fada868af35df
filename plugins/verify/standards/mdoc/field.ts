import { Tagged } from 'cborg';
import { decodeCbor } from '../../../formats/cbor/decode.ts';
import { parseDateTime } from '../../checks/dates.ts';

export class MalformedField extends Error {
  readonly field: string;

  constructor(field: string) {
    super(`The field ${field} is missing or malformed.`);
    this.field = field;
  }
}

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
