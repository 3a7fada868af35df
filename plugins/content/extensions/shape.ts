/** What an issuer's schema says about a value's shape: its keys and their types. */
import { asArray, asString, isObject, type JsonObject } from '../../formats/json.ts';
import type { Term } from '../model/catalog.ts';
import { parseBoolean } from '../schemas/tidy.ts';
import { cleanText } from '../values/text.ts';
import { pointerSteps } from './explain.ts';

const member = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? (value as JsonObject)[key]
    : undefined;

/** The given schemas, and all that they refer to or choose between. */
function applicable(schemas: unknown[], root: JsonObject): JsonObject[] {
  const found = new Set(schemas.filter(isObject));
  for (const { $ref, allOf, anyOf, oneOf, then, else: otherwise } of found) {
    const target =
      asString($ref)?.startsWith('#') && pointerSteps(decodeURI(String($ref))).reduce(member, root);
    for (const other of [target, allOf, anyOf, oneOf, then, otherwise].flat())
      if (isObject(other)) found.add(other);
  }
  return [...found];
}

function schemasOfKey(outer: JsonObject, key: string): unknown[] {
  const { properties, patternProperties, additionalProperties } = outer;
  const patterns = Object.entries(isObject(patternProperties) ? patternProperties : {});
  const matching = patterns
    .filter(([pattern]) => new RegExp(pattern, 'u').test(key))
    .map(([, schema]) => schema);
  const named = [...asArray(member(properties, key)), ...matching];
  return named.length > 0 ? named : [additionalProperties];
}

function schemaOfItem({ prefixItems, items, additionalItems }: JsonObject, index: number): unknown {
  return (
    asArray(prefixItems)[index] ?? (Array.isArray(items) ? (asArray(items)[index] ?? additionalItems) : items)
  );
}

const typesOf = (schemas: JsonObject[]): unknown[] => schemas.flatMap(({ type }) => asArray(type));

function typeText(text: string, schemas: JsonObject[]): unknown {
  const choices = schemas.flatMap((schema) => [...asArray(schema.enum), ...asArray(schema.const)]);
  const takesAnyText = schemas.some(
    (schema) => asArray(schema.type).includes('string') && !schema.enum && !schema.pattern,
  );
  if (takesAnyText || choices.includes(text)) return text;
  const hasBounds = schemas.some((schema) =>
    Object.keys(schema).some((key) => /(min|max)imum$|^multipleOf$/i.test(key)),
  );
  const types = [...typesOf(schemas), ...choices.map((choice) => typeof choice)];
  if (hasBounds || types.includes('number') || types.includes('integer')) {
    const number = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
    // Beyond this, the number published would not be the one typed.
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  }
  return (types.includes('boolean') ? parseBoolean(text) : undefined) ?? text;
}

/** Gives YAML's text the types that the schema asks for. What does not fit stays, for validation to find. */
export function withTypes(value: unknown, root: JsonObject, given: unknown[] = [root]): unknown {
  const schemas = applicable(given, root);
  const types = typesOf(schemas);
  const wantsList = types.includes('array') && types.every((type) => type === 'array' || type === 'null');
  if (Array.isArray(value) || wantsList) {
    const items = asArray(value).filter((item) => item !== null);
    // A list of lists is not made out of one item, which could go on for ever.
    const schemasAt = (index: number) => schemas.map((schema) => schemaOfItem(schema, index));
    if (!Array.isArray(value) && typesOf(applicable(schemasAt(0), root)).includes('array')) return value;
    return items.map((item, index) => withTypes(item, root, schemasAt(index)));
  }
  if (!isObject(value)) return typeof value === 'string' ? typeText(cleanText(value), schemas) : value;
  const schemasAt = (key: string) => schemas.flatMap((schema) => schemasOfKey(schema, key));
  const present = Object.entries(value).filter(([, item]) => item !== null && item !== '');
  return Object.fromEntries(present.map(([key, item]) => [key, withTypes(item, root, schemasAt(key))]));
}

/** Every key that the schema describes, at any depth. */
export function termsOf(root: JsonObject): Map<string, Term> {
  const terms = new Map<string, Term>();
  const schemas = new Set([root]);
  for (const outer of schemas) {
    for (const form of applicable([outer], root)) {
      const { properties, patternProperties, additionalProperties, items, prefixItems } = form;
      const described = Object.entries(isObject(properties) ? properties : {});
      for (const [key, schema] of described) {
        const forms = applicable([schema], root);
        const { title = asString(forms.find((each) => each.title)?.title), isList = false } =
          terms.get(key) ?? {};
        terms.set(key, { title, isList: isList || typesOf(forms).includes('array') });
      }
      const keyed = [properties, patternProperties].filter(isObject).flatMap((map) => Object.values(map));
      for (const inner of [keyed, additionalProperties, items, prefixItems].flat())
        if (isObject(inner)) schemas.add(inner);
    }
  }
  return terms;
}
