import type { FromSchema } from 'json-schema-to-ts';
import { commaList, listOf, object, text, type Schema } from './schema.ts';

export const location = object({
  description: 'A place: text, or a name with coordinates.',
  shorthand: 'name',
  dependencies: { latitude: ['longitude'], longitude: ['latitude'] },
  properties: {
    name: text('The name of the place.'),
    description: text('More about the place.'),
    latitude: { type: 'number', minimum: -90, maximum: 90, description: 'Degrees north, as a decimal.' },
    longitude: { type: 'number', minimum: -180, maximum: 180, description: 'Degrees east, as a decimal.' },
  },
});

export const webAddress = text(undefined, 'url');

const link = object({
  shorthand: 'url',
  required: ['url'],
  properties: { url: text('A web address.', 'url') },
});

const license = object({
  description: 'A Creative Commons licence, such as CC-BY.',
  shorthand: 'id',
  required: ['id'],
  properties: {
    id: text('Such as CC-BY or CC-0.', 'license'),
    name: text("Default: the licence's English name."),
    legalCode: text('Default: its text at Creative Commons.', 'url'),
  },
});

const accessibility = object({
  description: "How accessible the activity is, in schema.org's terms.",
  shorthand: 'accessibilityFeature',
  properties: {
    accessibilityFeature: text('What helps, such as captions.'),
    accessibilityHazard: text('What may harm, such as flashing.'),
    accessibilityControl: commaList('Ways to control it, such as fullKeyboardControl.'),
    accessibilityAPI: text('An interface that it supports, such as ARIA.'),
    url: text('Where to read more.', 'url'),
  },
});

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
  endorsements: listOf(
    webAddress,
    'Addresses of Endorsement documents that others have published about this.',
  ),
} as const satisfies Schema['properties'];

export type ExtensionKeys = FromSchema<typeof extensionsSchema>;
