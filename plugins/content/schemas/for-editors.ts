/** The schemas as editors need them: standard draft-07, accepting every spelling that `tidy` does. */
import { reviewSchemas } from '../reviews/schemas.ts';
import { entrySchema, listSchema } from './awards.ts';
import { badgeSchema } from './badge.ts';
import { codeSchema } from './codes.ts';
import { endorsementSchema } from './endorsement.ts';
import { keysSchema } from './keys.ts';
import type { Schema } from './schema.ts';
import { siteSchema } from './site.ts';

// An editor's YAML parser makes numbers and booleans of what the loader keeps as text.
const text = { type: ['string', 'number', 'boolean', 'null'] };
const spelled = (pattern: string): object => ({
  type: ['string', 'null'],
  pattern: `^\\s*(${pattern})?\\s*$`,
});

function spellings(schema: Schema): object[] {
  const {
    type,
    minimum,
    maximum,
    items,
    properties = {},
    required,
    dependencies,
    additionalProperties,
  } = schema;
  switch (type) {
    case 'string':
      return [text];
    case 'boolean':
      return [{ type }, spelled('[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]')];
    case 'integer':
    case 'number':
      return [{ type, minimum, maximum }, spelled('[+-]?[0-9.,]+')];
    case 'array': {
      const item = items ? forEditors(items) : {};
      return [{ type, items: item }, item, ...(schema.commas ? [text] : [])];
    }
    case 'object': {
      const widened = Object.entries(properties).map(([key, value]) => [key, forEditors(value)] as const);
      const short = properties[schema.shorthand ?? ''];
      return [
        { type, required, dependencies, additionalProperties, properties: Object.fromEntries(widened) },
        schema.shorthand ? text : { type: 'null' },
        ...(short?.type === 'array' ? spellings(short) : []),
      ];
    }
  }
}

function forEditors(schema: Schema): object {
  const anyOf = spellings(schema);
  return { description: schema.description, ...(anyOf.length === 1 ? anyOf[0] : { anyOf }) };
}

const document = (title: string, schema: object): object => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title,
  ...schema,
});

const awards = { ...listSchema.properties.awards, items: entrySchema };
const list = { ...listSchema, properties: { ...listSchema.properties, awards } };

export const editorSchemas = {
  site: document('Badgewright site', forEditors(siteSchema)),
  badge: document('Badgewright badge', forEditors(badgeSchema)),
  codes: document(
    'Badgewright claim codes',
    forEditors({ type: 'array', description: 'Claim codes, as hashes.', items: codeSchema }),
  ),
  endorsement: document('Badgewright endorsement', forEditors(endorsementSchema)),
  ...Object.fromEntries(
    Object.entries(reviewSchemas).map(([name, schema]) => [
      name,
      document(`Badgewright ${name}`, forEditors(schema)),
    ]),
  ),
  keys: document('Badgewright keys', forEditors(keysSchema)),
  extension: document('Badgewright extension', {
    description: "The JSON Schema of an issuer's own extension.",
    type: 'object',
    properties: {
      title: { type: 'string', description: 'Its heading on pages.' },
      type: { const: 'object' },
      required: {
        type: 'array',
        items: { type: 'string' },
        description: 'The keys that every value must have.',
      },
      properties: { type: 'object', description: 'A schema for each key.' },
    },
  }),
  awards: document('Badgewright awards', {
    description: list.description,
    anyOf: [...spellings(list), { type: 'array', items: forEditors(entrySchema) }],
  }),
};
