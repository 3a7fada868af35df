/** Spares sound content from loading ajv and compiling a schema, which take longer than reading most sites. */
import { isObject, type JsonObject } from '../../formats/json.ts';
import { formats } from './formats.ts';
import type { Schema } from './schema.ts';

function keysFit(value: JsonObject, schema: Schema): boolean {
  const { properties = {}, required = [], dependencies, additionalProperties = true } = schema;
  const isGiven = (key: string): boolean => value[key] !== undefined;
  for (const key in value) {
    const rule = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (!(rule ? fits(value[key], rule) : additionalProperties)) return false;
    if (rule && dependencies?.[key]?.every(isGiven) === false) return false;
  }
  return required.every(isGiven);
}

/** True only where ajv would find no error in the tidied value. */
export function fits(value: unknown, schema: Schema): boolean {
  switch (schema.type) {
    case 'string':
      return (
        typeof value === 'string' && (!schema.format || formats[schema.format].read(value) !== undefined)
      );
    case 'boolean':
      return typeof value === 'boolean';
    case 'integer':
    case 'number': {
      const { type, minimum = -Infinity, maximum = Infinity } = schema;
      const isOfType = type === 'integer' ? Number.isInteger(value) : Number.isFinite(value);
      return isOfType && Number(value) >= minimum && Number(value) <= maximum;
    }
    case 'array': {
      const { items } = schema;
      return Array.isArray(value) && (!items || value.every((item) => fits(item, items)));
    }
    case 'object':
      return isObject(value) && keysFit(value, schema);
  }
}
