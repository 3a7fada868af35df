/** Extensions as Open Badges 2.0 carries them, and the contexts and schemas that the site hosts for them. */
import type { Catalog, Extensions, Location, OwnExtension, Site } from '../../content/model/index.ts';
import { extensionPaths, urlOf } from '../../formats/addresses.ts';
import { standardExtensions, type ExtensionDefinition } from '../../formats/extensions.ts';
import { isObject, type JsonObject } from '../../formats/json.ts';
import { jsonFile, type OutputFile } from '../output/file.ts';

function define(site: Site, { name, schema }: OwnExtension): ExtensionDefinition {
  const { property, type, context } = extensionPaths(name);
  return {
    property: urlOf(site, property),
    type: urlOf(site, type),
    contexts: [urlOf(site, context)],
    schema,
  };
}

function node({ type, contexts }: ExtensionDefinition, value: object): JsonObject {
  return { '@context': contexts[0], type: ['Extension', type], ...value };
}

function place({ name, description, geo }: Location): JsonObject {
  // The standard's extension demands coordinates; without them a plain schema.org place says as much.
  if (!geo) return { type: 'schema:Place', name, description };
  const words = description ?? name ?? `${geo.latitude}, ${geo.longitude}`;
  return node(standardExtensions.location, { name, description: words, geo });
}

/** To be spread into a BadgeClass, an Assertion or the Issuer. */
export function extensionProperties(site: Site, extensions: Extensions): JsonObject {
  const properties: JsonObject = {};
  for (const name of ['applyLink', 'license', 'originalCreator'] as const) {
    const value = extensions[name];
    if (value) properties[standardExtensions[name].property] = node(standardExtensions[name], value);
  }
  if (extensions.location) properties[standardExtensions.location.property] = place(extensions.location);
  if (extensions.accessibility) {
    // The standard's context validates a misspelt type, so validators find no schema in it. Ours adds one.
    const definition = standardExtensions.accessibility;
    const contexts = [definition.contexts[0], urlOf(site, extensionPaths('accessibility').context)];
    properties[definition.property] = { ...node(definition, extensions.accessibility), '@context': contexts };
  }
  for (const { extension, value } of extensions.own) {
    const definition = define(site, extension);
    properties[definition.property] = node(definition, value);
  }
  return properties;
}

/** Verifiers check the whole node, so a schema that forbids other keys must let JSON-LD's through. */
function allowingNodeKeys(schema: JsonObject): JsonObject {
  if (!('additionalProperties' in schema || 'unevaluatedProperties' in schema)) return schema;
  const properties = isObject(schema.properties) ? schema.properties : {};
  return { ...schema, properties: { '@context': {}, id: {}, type: {}, ...properties } };
}

function hostedFiles(
  site: Site,
  name: string,
  type: string,
  schema: JsonObject,
  terms: JsonObject,
): OutputFile[] {
  const at = extensionPaths(name);
  return [
    jsonFile(at.schema, () => allowingNodeKeys(schema)),
    jsonFile(at.context, () => ({
      '@context': { obi: 'https://w3id.org/openbadges#', ...terms },
      'obi:validation': [{ 'obi:validatesType': type, 'obi:validationSchema': urlOf(site, at.schema) }],
    })),
  ];
}

// Without `@set`, JSON-LD turns a list of one into its item, which the schema then refuses.
const listTerm = (id: string): JsonObject => ({ '@id': id, '@container': '@set' });

export function* extensionFiles({ site, badges, awards, extensions }: Catalog): Iterable<OutputFile> {
  for (const extension of extensions) {
    const vocabulary = urlOf(site, extensionPaths(extension.name).vocabulary);
    const terms: JsonObject = { '@vocab': vocabulary };
    for (const [key, { isList }] of extension.terms) {
      const id = vocabulary + encodeURIComponent(key);
      terms[key] = isList ? listTerm(id) : id;
    }
    yield* hostedFiles(site, extension.name, define(site, extension).type, extension.schema, terms);
  }
  if ([site.issuer, ...badges, ...awards].some((owner) => owner.extensions.accessibility)) {
    const { type, schema } = standardExtensions.accessibility;
    const terms = { accessibilityControl: listTerm('https://schema.org/accessibilityControl') };
    const draft04 = { $schema: 'http://json-schema.org/draft-04/schema#', ...schema };
    yield* hostedFiles(site, 'accessibility', type, draft04, terms);
  }
}
