/** Decoded CBOR as plain JSON values, which a report can hold. */
import { base64urlnopad } from '@scure/base';
import { Tagged } from 'cborg';
import type { JsonObject } from '../json.ts';

/** Writes the values that a format shows in a way of its own. */
type Special = (value: unknown) => string | undefined;

export function printable(value: unknown, special?: Special): unknown {
  const written = special?.(value);
  if (written !== undefined) return written;
  if (value instanceof Tagged) return printable(value.value, special);
  if (value instanceof Uint8Array) return base64urlnopad.encode(value);
  if (value instanceof Map) return printableMap(value, undefined, special);
  if (Array.isArray(value)) return value.map((item) => printable(item, special));
  const isBeyondJson = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isBeyondJson ? String(value) : (value ?? null);
}

/** `names` are for keys with a registered meaning. No other key may take such a name, or hide another's value. */
export function printableMap(
  map: Map<unknown, unknown>,
  names = new Map<unknown, string>(),
  special?: Special,
): JsonObject {
  const taken = new Set([...names].flatMap(([key, name]) => (map.has(key) ? name : [])));
  const entries = [...map].map(([key, value], place): [string, unknown] => {
    let name = names.get(key) ?? keyText(printable(key, special));
    while (!names.has(key) && taken.has(name)) name += ` (${place + 1})`;
    taken.add(name);
    return [name, printable(value, special)];
  });
  return Object.fromEntries(entries);
}

/** A map or list as a key is not spelled out: its quotes would be escaped again at each level, doubling each time. */
function keyText(plain: unknown): string {
  return typeof plain === 'object' && plain !== null ? '…' : String(plain);
}
