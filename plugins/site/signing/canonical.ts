/**
 * A document's canonical RDF (RDFC-1.0). Nearly all of its cost is JSON-LD expansion, and that does the same to
 * every credential of one shape. So the library expands each shape once, with numbered slots for its strings, and
 * the strings are put into the result. Any string for which that might differ takes the library's own way.
 */
import { canonize, type Quad, type Term } from 'rdf-canonize';
import { isObject, type JsonObject } from '../../formats/json.ts';
import { toRdf } from '../../formats/json-ld/rdf.ts';

const SLOT = 'https://slot.invalid/';
/** Strings under these keys steer the expansion, so they belong to the shape. */
const steering = /^(@|type$|proofPurpose$)/;
/** Expansion leaves such an IRI as it is: it is neither relative, a term nor a compact IRI. */
const plainIri = /^(https?:\/\/|did:)\S+$/;

function shapeOf(value: unknown, strings: string[]): unknown {
  if (typeof value === 'string') return `${SLOT}${strings.push(value) - 1}`;
  if (Array.isArray(value)) return value.map((item) => shapeOf(item, strings));
  if (!isObject(value)) return value;
  const shape: JsonObject = {};
  for (const key in value) shape[key] = steering.test(key) ? value[key] : shapeOf(value[key], strings);
  return shape;
}

/** Undefined unless every string went, whole, into a place that takes it as it is. */
function fill(template: Quad[], strings: string[]): Quad[] | undefined {
  const placed = new Set<number>();
  const misplaced = new Set<number>();
  function filled(term: Term): Term {
    if (!term.value.startsWith(SLOT)) return term;
    const slot = Number(term.value.slice(SLOT.length));
    const value = strings[slot] ?? '';
    const fits =
      term.termType === 'Literal' ? !term.datatype?.value.endsWith('#double') : plainIri.test(value);
    (fits ? placed : misplaced).add(slot);
    return { ...term, value };
  }

  // Two slots may hold the same string, and a dataset is a set.
  const quads = new Map<string, Quad>();
  for (const { predicate, ...terms } of template) {
    const [subject, object, graph] = [filled(terms.subject), filled(terms.object), filled(terms.graph)];
    const kind = `${object.termType} ${object.datatype?.value ?? ''} ${object.language ?? ''}`;
    const identity = `${graph.value} ${subject.value} ${predicate.value} ${kind} ${object.value}`;
    quads.set(identity, { subject, predicate, object, graph });
  }
  return misplaced.size === 0 && placed.size === strings.length ? [...quads.values()] : undefined;
}

const templates = new Map<string, Quad[]>();

export async function canonicalise(document: JsonObject): Promise<string> {
  const strings: string[] = [];
  const shape = shapeOf(document, strings);
  const key = JSON.stringify(shape);
  const template = templates.get(key) ?? (await toRdf(shape));
  templates.set(key, template);
  const dataset = fill(template, strings) ?? (await toRdf(document));
  return canonize(dataset, { algorithm: 'RDFC-1.0', maxWorkFactor: 3 });
}
