/**
 * RDF merges all that is said about one id, wherever it stands, but later checks look in one place. So a
 * credential's status or expiry could be moved out of their sight without breaking the signature.
 */
import { asArray, asString, isObject, type JsonObject } from '../../../../formats/json.ts';
import { Disguised, localName } from './vocabulary.ts';

const credentials = 'https://www.w3.org/2018/credentials#';
const security = 'https://w3id.org/security#';
const plainKeywords = ['@id', '@type', '@list'];

/** Takes an expanded graph: the document, or a credential or proof that it holds in a graph of its own. */
export function refuseScattered(graph: unknown[]): void {
  const [root, ...others] = graph;
  if (!isObject(root) || others.length > 0) throw new Disguised('@graph');
  const nodes = nodesUnder(root);

  // An id may well stand twice: a refresh service shares the credential's, and two credentials share a list.
  const moved = saidElsewhere(root, nodes).find(
    (iri) => iri.startsWith(credentials) || iri.startsWith(security),
  );
  if (moved) throw new Disguised(localName(moved));
  for (const status of asArray(root[`${credentials}credentialStatus`]).filter(isObject)) {
    if (saidElsewhere(status, nodes).length > 0) throw new Disguised('credentialStatus');
  }
}

/** The properties to which other nodes of the same id give a value that this one does not show. */
function saidElsewhere(node: JsonObject, nodes: JsonObject[]): string[] {
  if (!('@id' in node)) return [];
  return nodes
    .filter((other) => other !== node && other['@id'] === node['@id'])
    .flatMap((other) =>
      Object.keys(other).filter((iri) => JSON.stringify(other[iri]) !== JSON.stringify(node[iri])),
    );
}

function nodesUnder(node: JsonObject): JsonObject[] {
  // An index is the one part of expanded JSON-LD that never reaches the RDF.
  if ('@index' in node) throw new Disguised('@index');
  if ('@value' in node) return [];
  if ('@graph' in node && Object.keys(node).length === 1) {
    refuseScattered(asArray(node['@graph']));
    return [];
  }
  // Canonicalisation renames blank nodes, so such an id is not signed.
  if (asString(node['@id'])?.startsWith('_:')) throw new Disguised('id');

  const inner = Object.entries(node).flatMap(([property, values]) => {
    if (property.startsWith('@') && !plainKeywords.includes(property)) throw new Disguised(property);
    const objects = asArray(values).filter(isObject);
    // RDF ignores a repeated link, which would let a subject or an issuer be split in two.
    const ids = objects.flatMap((value) => asArray(value['@id']));
    if (property.startsWith(credentials) && new Set(ids).size < ids.length)
      throw new Disguised(localName(property));
    return objects.flatMap(nodesUnder);
  });
  return [node, ...inner];
}
