/** The extensions published with Open Badges 2.0, so that they can be written and checked with no fetch. */
import type { JsonObject } from './json.ts';

export interface ExtensionDefinition {
  /** The key under which a document carries it. */
  property: string;
  /** Stands beside `Extension` in its `type`. */
  type: string;
  /** Every address of its JSON-LD context. The first is the one to write. */
  contexts: [string, ...string[]];
  schema: JsonObject;
}

function publishedAt(folder: string): ExtensionDefinition['contexts'] {
  const path = `extensions/${folder}/context.json`;
  const mirrors = ['openbadgespec.org', 'www.imsglobal.org/sites/default/files/Badges/OBv2p0Final'];
  return [
    `https://w3id.org/openbadges/${path}`,
    `http://w3id.org/openbadges/${path}`,
    ...mirrors.flatMap((host) => [`https://${host}/${path}`, `http://${host}/${path}`]),
  ];
}

const text = { type: 'string' };
const number = { type: 'number' };
const uri = { type: 'string', format: 'uri' };
const link = { type: 'object', properties: { url: uri }, required: ['url'] };

export const standardExtensions = {
  applyLink: {
    property: 'extensions:applyLink',
    type: 'extensions:ApplyLink',
    contexts: publishedAt('applyLinkExtension'),
    schema: link,
  },
  accessibility: {
    property: 'extensions:AccessibilityExtension',
    type: 'extensions:AccessibilityExtension',
    contexts: publishedAt('accessibilityExtension'),
    // The published schema has its `required` among its properties, where it requires nothing.
    schema: {
      type: 'object',
      properties: {
        accessibilityAPI: text,
        accessibilityControl: { type: 'array', items: text },
        accessibilityFeature: text,
        accessibilityHazard: text,
        url: uri,
      },
    },
  },
  license: {
    property: 'schema:license',
    type: 'extensions:LicenseExtension',
    contexts: publishedAt('licenseExtension'),
    // The published format of `legalCode` is one that JSON Schema does not define, so it is only text.
    schema: {
      type: 'object',
      properties: { id: { type: 'string', pattern: '^CC-' }, name: text, legalCode: text },
      required: ['id', 'name'],
    },
  },
  location: {
    property: 'schema:location',
    type: 'extensions:GeoCoordinates',
    contexts: publishedAt('geoCoordinatesExtension'),
    schema: {
      type: 'object',
      properties: {
        name: text,
        description: text,
        geo: {
          type: 'object',
          properties: { latitude: number, longitude: number },
          required: ['latitude', 'longitude'],
        },
      },
      required: ['description', 'geo'],
    },
  },
  originalCreator: {
    property: 'extensions:originalCreator',
    type: 'extensions:originalCreator',
    contexts: publishedAt('originalCreatorExtension'),
    schema: link,
  },
  recipientProfile: {
    property: 'extensions:recipientProfile',
    type: 'extensions:RecipientProfile',
    contexts: publishedAt('recipientProfile'),
    schema: { type: 'object', properties: { id: text, name: text, publicKey: uri } },
  },
} satisfies Record<string, ExtensionDefinition>;
