/**
 * An RDF signature covers neither the contexts nor the JSON's spelling, so whoever holds a credential can
 * rename, wrap or swap its members. Later checks read plain JSON. This walks the JSON beside its expansion
 * and insists that each signed statement stands under its usual name, with the value that was signed.
 */
import { asArray, asString, isObject, type JsonObject } from '../../../../formats/json.ts';
import { Disguised, isStandard, localName, type Vocabulary } from './vocabulary.ts';

/** A list of one is the same RDF, but no longer a date or an address to a reader of JSON. */
const singleValued = new Set([
  ...[
    'issuer',
    'holder',
    'validFrom',
    'validUntil',
    'issuanceDate',
    'expirationDate',
    'expires',
    'challenge',
  ],
  ...['statusPurpose', 'statusListIndex', 'statusListCredential', 'statusSize', 'encodedList'],
  ...['revocationListIndex', 'revocationListCredential'],
]);

interface Walk {
  vocabulary: Vocabulary;
  renamed: string[];
}

/** Throws `Disguised`. Returns the names that differ from their IRIs but belong to no standard. */
export function compareReadings(json: JsonObject, node: unknown, vocabulary: Vocabulary): string[] {
  const walk: Walk = { vocabulary, renamed: [] };
  compareNode(json, isObject(node) ? node : {}, walk);
  return walk.renamed;
}

function compareNode(json: JsonObject, node: JsonObject, walk: Walk): void {
  const { '@id': id, '@type': types, ...properties } = node;
  if ((json.id ?? undefined) !== id) throw new Disguised('id');
  const typeNames = asArray(json.type).map((type) => asString(type) ?? '@type');
  pairUp(typeNames, asArray(types).map(String), walk);

  const names = Object.keys(json).filter(
    (name) => !['@context', 'id', 'type'].includes(name) && asArray(json[name]).length > 0,
  );
  const iris = Object.keys(properties).filter((iri) => asArray(properties[iri]).length > 0);
  for (const [name, iri] of pairUp(names, iris, walk)) {
    compareValues(json[name], asArray(properties[iri]), { name, iri }, walk);
  }
}

/** What finds no partner must be the signer's own vocabulary, on both sides. */
function pairUp(names: string[], iris: string[], { vocabulary, renamed }: Walk): Map<string, string> {
  const pairs = new Map<string, string>();
  const unpaired = new Set(names);
  const paired = new Set<string>();
  const strays = new Set<string>();
  for (const iri of iris) {
    const name = vocabulary.namesOf(iri).find((candidate) => unpaired.has(candidate));
    if (name !== undefined) {
      pairs.set(name, iri);
      unpaired.delete(name);
      paired.add(iri);
    } else if (paired.has(iri)) continue;
    else if (isStandard(iri) || iri.startsWith('@')) throw new Disguised(localName(iri));
    else strays.add(iri);
  }
  for (const name of unpaired) {
    if (name.startsWith('@') || vocabulary.isTerm(name) || unpaired.size > strays.size)
      throw new Disguised(name);
    renamed.push(name);
  }
  const [stray] = strays;
  if (stray !== undefined && unpaired.size === 0) throw new Disguised(localName(stray));
  return pairs;
}

interface Property {
  name: string;
  iri: string;
}

function compareValues(written: unknown, signed: unknown[], property: Property, walk: Walk): void {
  const [first] = signed;
  if (isObject(first) && first['@type'] === '@json' && signed.length === 1) {
    if (JSON.stringify(first['@value']) !== JSON.stringify(written)) throw new Disguised(property.name);
    return;
  }
  const values = asArray(written).filter((value) => value !== null);
  const items = isObject(first) && '@list' in first && signed.length === 1 ? asArray(first['@list']) : signed;
  const isWrapped = Array.isArray(written) && values.length === 1 && singleValued.has(property.name);
  if (values.length !== items.length || (isWrapped && isStandard(property.iri))) {
    throw new Disguised(property.name);
  }
  values.forEach((value, at) => {
    const item = items[at];
    if (!isObject(item) || !isSameValue(value, item, property, walk)) throw new Disguised(property.name);
  });
}

function isSameValue(value: unknown, item: JsonObject, property: Property, walk: Walk): boolean {
  if ('@value' in item) {
    if (!isObject(value)) return value === item['@value'];
    const mayBeSpelledOut = '@language' in item || '@direction' in item || !isStandard(property.iri);
    return mayBeSpelledOut && value['@value'] === item['@value'];
  }
  if (Array.isArray(value) && '@list' in item) {
    compareValues(value, [item], property, walk);
    return true;
  }
  const [node] = '@graph' in item ? asArray(item['@graph']) : [item];
  if (!isObject(node)) return false;
  if (isObject(value)) {
    compareNode(value, node, walk);
    return true;
  }
  const id = asString(node['@id']);
  if (id === undefined || typeof value !== 'string') return false;
  // Some values are terms, such as a proof's purpose.
  const mayBeTerm = isStandard(id) || !isStandard(property.iri);
  return value === id || (mayBeTerm && walk.vocabulary.namesOf(id).includes(value));
}
