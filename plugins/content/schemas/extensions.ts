import type { FromSchema } from 'json-schema-to-ts';
import type { Schema } from './schema.ts';

export const location = {
  type: 'object',
  description: 'A place: text, or a name with coordinates.',
  shorthand: 'name',
  dependencies: { latitude: ['longitude'], longitude: ['latitude'] },
  additionalProperties: false,
  properties: {
    name: { type: 'string', description: 'The name of the place.' },
    description: { type: 'string', description: 'More about the place.' },
    latitude: { type: 'number', minimum: -90, maximum: 90, description: 'Degrees north, as a decimal.' },
    longitude: { type: 'number', minimum: -180, maximum: 180, description: 'Degrees east, as a decimal.' },
  },
} as const satisfies Schema;

const link = {
  type: 'object',
  shorthand: 'url',
  required: ['url'],
  additionalProperties: false,
  properties: { url: { type: 'string', format: 'url', description: 'A web address.' } },
} as const satisfies Schema;

const license = {
  type: 'object',
  description: 'A Creative Commons licence, such as CC-BY.',
  shorthand: 'id',
  required: ['id'],
  additionalProperties: false,
  properties: {
    id: { type: 'string', format: 'license', description: 'Such as CC-BY or CC-0.' },
    name: { type: 'string', description: "Default: the licence's English name." },
    legalCode: { type: 'string', format: 'url', description: 'Default: its text at Creative Commons.' },
  },
} as const satisfies Schema;

const accessibility = {
  type: 'object',
  description: "How accessible the activity is, in schema.org's terms.",
  shorthand: 'accessibilityFeature',
  additionalProperties: false,
  properties: {
    accessibilityFeature: { type: 'string', description: 'What helps, such as captions.' },
    accessibilityHazard: { type: 'string', description: 'What may harm, such as flashing.' },
    accessibilityControl: {
      type: 'array',
      commas: true,
      items: { type: 'string' },
      description: 'Ways to control it, such as fullKeyboardControl.',
    },
    accessibilityAPI: { type: 'string', description: 'An interface that it supports, such as ARIA.' },
    url: { type: 'string', format: 'url', description: 'Where to read more.' },
  },
} as const satisfies Schema;

/** Other keys are the issuer's own extensions, which their own schemas check. */
export const extensionsSchema = {
  type: 'object',
  description: 'Further data by name: a standard extension, or one defined in content/extensions/.',
  properties: {
    applyLink: { ...link, description: 'The page on which to apply.' },
    accessibility,
    license,
    licence: license,
    location,
    originalCreator: { ...link, description: 'The address of whoever first made the badge.' },
  },
} as const satisfies Schema;

/** The keys that a badge, an award and the issuer share. */
export const extendingKeys = {
  extensions: extensionsSchema,
  endorsements: {
    type: 'array',
    items: { type: 'string', format: 'url' },
    description: 'Addresses of Endorsement documents that others have published about this.',
  },
} as const satisfies Schema['properties'];

export type ExtensionKeys = FromSchema<typeof extensionsSchema>;
