import { isObject, type JsonObject } from '../formats/json.ts';

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );
}

/** Names the properties that differ, whatever their order and spacing. Undefined where none does. */
export function difference(expected: JsonObject, published: JsonObject | undefined): string | undefined {
  if (!published) return 'not a JSON document';
  const keys = Object.keys({ ...expected, ...published });
  const differing = keys.filter((key) => canonical(expected[key]) !== canonical(published[key]));
  return differing.length > 0 ? `differs in ${differing.join(', ')}` : undefined;
}
