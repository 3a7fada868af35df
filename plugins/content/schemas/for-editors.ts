/** The schemas as editors need them: standard draft-07, accepting every spelling that `tidy` does. */
import { contentSchemas } from './all.ts';
import { listOf, text, type Schema } from './schema.ts';

// An editor's YAML parser makes numbers and booleans of what the loader keeps as text.
const scalar = { type: ['string', 'number', 'boolean', 'null'] };
const spelled = (pattern: string): object => ({
  type: ['string', 'null'],
  pattern: `^\\s*(${pattern})?\\s*$`,
});

function spellings(schema: Schema): object[] {
  const { type, minimum, maximum, items } = schema;
  switch (type) {
    case 'string':
      return [scalar];
    case 'boolean':
      return [{ type }, spelled('[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]')];
    case 'integer':
    case 'number':
      return [{ type, minimum, maximum }, spelled('[+-]?[0-9.,]+')];
    case 'array': {
      const item = items ? forEditors(items) : {};
      return [{ type, items: item }, item, ...(schema.commas ? [scalar] : [])];
    }
    case 'object': {
      const { properties = {}, required, dependencies, additionalProperties } = schema;
      const widened = Object.entries(properties).map(([key, value]) => [key, forEditors(value)] as const);
      const short = properties[schema.shorthand ?? ''];
      return [
        { type, required, dependencies, additionalProperties, properties: Object.fromEntries(widened) },
        schema.shorthand ? scalar : { type: 'null' },
        ...(short?.type === 'array' ? spellings(short) : []),
      ];
    }
  }
}

function forEditors(schema: Schema): object {
  const anyOf = spellings(schema);
  return { description: schema.description, ...(anyOf.length === 1 ? anyOf[0] : { anyOf }) };
}

const { site, badge, list, entry, code, endorsement, keys, submission, review, flag } = contentSchemas;
const listWithEntries = {
  ...list,
  properties: { ...list.properties, awards: { ...list.properties.awards, items: entry } },
};

const schemasByFile = {
  site: forEditors(site),
  service: forEditors(contentSchemas.service),
  badge: forEditors(badge),
  codes: forEditors(listOf(code, 'Claim codes, as hashes.')),
  endorsement: forEditors(endorsement),
  mentors: forEditors({
    type: 'object',
    description: 'For each mentor\'s address, or "*@domain", the classifications that they may review.',
  }),
  submission: forEditors(submission),
  review: forEditors(review),
  flag: forEditors(flag),
  keys: forEditors(keys),
  extension: {
    description: "The JSON Schema of an issuer's own extension.",
    type: 'object',
    properties: {
      title: text('Its heading on pages.'),
      type: { const: 'object' },
      required: listOf(text(), 'The keys that every value must have.'),
      properties: { type: 'object', description: 'A schema for each key.' },
    },
  },
  awards: {
    description: list.description,
    anyOf: [...spellings(listWithEntries), { type: 'array', items: forEditors(entry) }],
  },
};

export const editorSchemas = Object.fromEntries(
  Object.entries(schemasByFile).map(([name, schema]) => {
    const title = `Badgewright ${name === 'codes' ? 'claim codes' : name}`;
    return [name, { $schema: 'http://json-schema.org/draft-07/schema#', title, ...schema }];
  }),
);
