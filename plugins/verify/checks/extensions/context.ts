/** As much of JSON-LD as it takes to get from an extension's context to its schemas and its terms. */
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { fetchObject } from '../../fetch-object.ts';
import type { Session } from '../../session.ts';

const openBadgesContext =
  /^https?:\/\/(w3id\.org\/openbadges|openbadgespec\.org)\/v[12](\/context\.json)?\/?$/;

const openBadgesPrefixes = {
  obi: 'https://w3id.org/openbadges#',
  extensions: 'https://w3id.org/openbadges/extensions#',
  schema: 'http://schema.org/',
};

export interface Context {
  /** The IRI, perhaps prefixed, that each term stands for. */
  terms: Map<string, string>;
  validation: { type: string; schema: string }[];
}

export async function loadContext(
  links: unknown[],
  session: Session,
): Promise<Context | { unreachable: string }> {
  const context: Context = { terms: new Map(Object.entries(openBadgesPrefixes)), validation: [] };
  // A set visits what is added on the way, and each address once, so contexts may import each other.
  const pending = new Set(links);
  for (const link of pending) {
    if (isObject(link)) {
      for (const [term, definition] of Object.entries(link)) {
        const iri = idOf(definition);
        if (iri) context.terms.set(term, iri);
      }
    } else if (typeof link === 'string' && !openBadgesContext.test(link)) {
      const found = await fetchObject(link, session);
      if ('problem' in found || !('@context' in found.json)) return { unreachable: link };
      for (const inner of asArray(found.json['@context'])) pending.add(inner);
      context.validation = context.validation.concat(validationEntries(found.json, found.url));
    }
  }
  return context;
}

function validationEntries(document: JsonObject, base: string): Context['validation'] {
  const valuesOf = (node: JsonObject, term: string) =>
    asArray(node[`obi:${term}`] ?? node[term] ?? node[openBadgesPrefixes.obi + term]);
  return valuesOf(document, 'validation')
    .filter(isObject)
    .flatMap((entry) => {
      const link = idOf(valuesOf(entry, 'validationSchema')[0]);
      if (link === undefined) return [];
      const schema = URL.canParse(link, base) ? new URL(link, base).href : link;
      return valuesOf(entry, 'validatesType').map((type) => ({ type: idOf(type) ?? '', schema }));
    });
}

function expand(name: string, { terms }: Context): string {
  const iri = terms.get(name) ?? name;
  return iri.replace(/^([^:]+):(?!\/\/)/, (whole, prefix: string) => terms.get(prefix) ?? whole);
}

/** `extensions:ApplyLink` and `https://w3id.org/openbadges/extensions#ApplyLink` are both `ApplyLink`. */
export function localName(iri: string): string {
  return iri.split(/[:/#]/).findLast(Boolean) ?? iri;
}

/** The addresses of the schemas for these types. */
export function schemasFor(types: string[], context: Context): string[] {
  const matching = (spell: (type: string) => string) => {
    const wanted = new Set(types.map(spell));
    return context.validation.filter(({ type }) => wanted.has(spell(type)));
  };
  const exact = matching((type) => expand(type, context));
  // The standard's own texts spell the prefix in several ways. That must not switch the check off.
  const entries = exact.length > 0 ? exact : matching(localName);
  return [...new Set(entries.map(({ schema }) => schema))];
}

/** Schemas name properties by their terms, while a document may spell out the IRIs. */
export function compact(node: JsonObject, context: Context): JsonObject {
  const termOf = new Map([...context.terms.keys()].map((term) => [expand(term, context), term]));
  return renameKeys(node, (key) =>
    context.terms.has(key) ? key : (termOf.get(expand(key, context)) ?? key),
  );
}

/** Never onto a key that is already there, which would hide one of the two values. */
export function renameKeys(node: JsonObject, rename: (key: string) => string): JsonObject {
  const renamed = new Map<string, unknown>();
  for (const [key, value] of Object.entries(node)) {
    const name = key === '@id' || key === '@type' ? key.slice(1) : rename(key);
    renamed.set(Object.hasOwn(node, name) || renamed.has(name) ? key : name, value);
  }
  return Object.fromEntries(renamed);
}
