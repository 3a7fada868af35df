/** Decoded CBOR as plain JSON values, which a report can hold. */
import { base64urlnopad } from '@scure/base';
import { Tagged } from 'cborg';
import type { JsonObject } from '../../../formats/json.ts';

export function printable(value: unknown): unknown {
  if (value instanceof Tagged) return printable(value.value);
  if (value instanceof Uint8Array) return base64urlnopad.encode(value);
  if (value instanceof Map) return printableMap(value);
  if (Array.isArray(value)) return value.map(printable);
  const isBeyondJson = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isBeyondJson ? String(value) : (value ?? null);
}

/** `names` are for keys with a registered meaning. No other key may take such a name, or hide another's value. */
export function printableMap(map: Map<unknown, unknown>, names = new Map<unknown, string>()): JsonObject {
  const taken = new Set([...names].flatMap(([key, name]) => (map.has(key) ? name : [])));
  const entries = [...map].map(([key, value], place): [string, unknown] => {
    let name = names.get(key) ?? keyText(key);
    while (!names.has(key) && taken.has(name)) name += ` (${place + 1})`;
    taken.add(name);
    return [name, printable(value)];
  });
  return Object.fromEntries(entries);
}

/** A map or list as a key is not spelled out: its quotes would be escaped again at each level, doubling each time. */
function keyText(key: unknown): string {
  const plain = printable(key);
  return typeof plain === 'object' && plain !== null ? '…' : String(plain);
}
