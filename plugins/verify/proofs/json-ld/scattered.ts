/**
 * RDF merges all that is said about one id, wherever it stands, but later checks look in one place. So a
 * credential's status or expiry could be moved out of their sight without breaking the signature.
 */
import { asArray, asString, isObject, type JsonObject } from '../../../formats/json.ts';
import { Disguised } from './disguised.ts';
import { localName } from './vocabulary.ts';

const credentials = 'https://www.w3.org/2018/credentials#';
const security = 'https://w3id.org/security#';
const plainKeywords = ['@id', '@type', '@list'];

/** Takes an expanded graph: the document, or a credential or proof that it holds in a graph of its own. */
export function refuseScattered(graph: unknown[]): void {
  const [root, ...others] = graph;
  if (!isObject(root) || others.length > 0) throw new Disguised('@graph');
  const nodes = nodesUnder(root);
  const namesakes = (node: JsonObject) =>
    nodes.filter((other) => other !== node && '@id' in other && other['@id'] === node['@id']);

  // An issuer's profile often stands twice, and evidence may share the credential's address. Those hide nothing.
  const moved = namesakes(root)
    .flatMap((node) => Object.keys(node))
    .find((iri) => iri.startsWith(credentials) || iri.startsWith(security));
  if (moved) throw new Disguised(localName(moved));

  for (const status of asArray(root[`${credentials}credentialStatus`]).filter(isObject)) {
    if (namesakes(status).some((node) => Object.keys(node).length > 1)) throw new Disguised('credentialStatus');
  }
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
    const ids = objects.flatMap((value) => (Object.keys(value).length > 1 ? asArray(value['@id']) : []));
    if (property !== '@list' && new Set(ids).size < ids.length) throw new Disguised(localName(property));
    return objects.flatMap(nodesUnder);
  });
  return [node, ...inner];
}
