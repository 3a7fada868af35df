/** Brings what people type into the form that a schema describes. What does not fit is left for ajv to find. */
import { isObject, type JsonObject } from '../../formats/json.ts';
import { cleanText } from '../values/text.ts';
import { formats } from './formats.ts';
import type { Schema } from './schema.ts';

export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|yes)$/i.test(text)) return true;
  return /^(false|no)$/i.test(text) ? false : undefined;
}

function tidyText(text: string, schema: Schema): unknown {
  switch (schema.type) {
    case 'string':
      return (schema.format && formats[schema.format].read(text)) ?? text;
    case 'boolean':
      return parseBoolean(text) ?? text;
    case 'integer':
      return /^\d+$/.test(text) ? Number(text) : text;
    case 'number':
      return /^[+-]?(\d+|\d*[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : text;
    case 'array':
      return tidy(schema.commas ? text.split(',') : [text], schema);
    case 'object':
      return schema.shorthand ? tidy({ [schema.shorthand]: text }, schema) : text;
  }
}

/** `Name` is `name`, unless both are there or the object may have keys of the issuer's own. */
function knownKey(
  typed: string,
  siblings: object,
  { properties = {}, additionalProperties }: Schema,
): string {
  if (Object.hasOwn(properties, typed) || additionalProperties !== false) return typed;
  const alike = (key: string): boolean => key.toLowerCase() === typed.toLowerCase();
  return (Object.keys(siblings).filter(alike).length === 1 && Object.keys(properties).find(alike)) || typed;
}

function tidyKeys(value: JsonObject, schema: Schema, properties: NonNullable<Schema['properties']>): object {
  const tidied: Record<string, unknown> = {};
  for (const typed of Object.keys(value)) {
    const key = knownKey(typed, value, schema);
    const item = value[typed];
    // Slugs are lower-case, and ids derive from them.
    const spelt = key === 'badge' && typeof item === 'string' ? item.toLowerCase() : item;
    if (Object.hasOwn(properties, key)) {
      const known = tidy(spelt, properties[key]);
      if (known !== undefined) tidied[key] = known;
    } else {
      // An unknown key stays even when it is empty: `- Ada Example:` is a mistake, not an absence.
      // It may be `__proto__`, which an assignment would take for the prototype.
      Object.defineProperty(tidied, key, {
        value: spelt ?? null,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return tidied;
}

/** Undefined for an empty value. Empty items keep their place in a list, so that problems get the right line. */
export function tidy(value: unknown, schema: Schema | undefined): unknown {
  if (value === null || value === undefined) return undefined;
  if (!schema) return value;
  if (typeof value === 'string') {
    const text = cleanText(value);
    return text === '' ? undefined : tidyText(text, schema);
  }
  if (schema.type === 'array') {
    return (Array.isArray(value) ? value : [value]).map((item) => tidy(item, schema.items));
  }
  const { properties, shorthand = '' } = schema;
  if (Array.isArray(value) && properties?.[shorthand]?.type === 'array')
    return tidy({ [shorthand]: value }, schema);
  if (!properties || !isObject(value)) return value;
  return tidyKeys(value, schema, properties);
}

/** Closes the gaps that `tidy` left in lists. */
export function dropEmptyItems(value: unknown): void {
  if (Array.isArray(value) && value.includes(undefined)) {
    value.splice(0, value.length, ...(value as unknown[]).filter((item) => item !== undefined));
  }
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(dropEmptyItems);
}
