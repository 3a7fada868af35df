/** The names under which plain JSON is expected to show each IRI. Only bundled contexts have a say in them. */
import { bundledContext } from '../../../../formats/json-ld/contexts.ts';
import { asArray, asString, isObject } from '../../../../formats/json.ts';

/** Known even to a document that leaves them out and defines their terms itself. */
const coreContexts = [
  'https://www.w3.org/2018/credentials/v1',
  'https://www.w3.org/ns/credentials/v2',
  'https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.3.json',
];

const standardIri =
  /^https?:\/\/(www\.w3\.org\/(2018\/credentials#|ns\/credentials\/status#|1999\/02\/22-rdf-syntax-ns#)|w3id\.org\/(security#|vc[/-])|purl\.imsglobal\.org\/spec\/vc\/ob\/)/;

/** Whether it belongs to one of the standards on which a verdict rests. */
export function isStandard(iri: string): boolean {
  return standardIri.test(iri);
}

export function localName(iri: string): string {
  return iri.slice(Math.max(...['#', '/', ':'].map((mark) => iri.lastIndexOf(mark))) + 1);
}

function targetOf(definition: unknown): string | undefined {
  return asString(isObject(definition) ? definition['@id'] : definition);
}

export class Vocabulary {
  readonly #names = new Map<string, Set<string>>();
  readonly #terms = new Set<string>();

  constructor() {
    for (const url of coreContexts) this.learn(bundledContext(url));
  }

  learn(holder: unknown, outerPrefixes = new Map<string, unknown>()): void {
    for (const context of asArray(isObject(holder) ? holder['@context'] : undefined).filter(isObject)) {
      const prefixes = new Map([...outerPrefixes, ...Object.entries(context)]);
      for (const [term, definition] of Object.entries(context)) {
        const written = targetOf(definition);
        if (written === undefined || term.startsWith('@')) continue;
        // A term may stand for another, as AchievementCredential does.
        const iri = (targetOf(prefixes.get(written)) ?? written).replace(
          /^(\w+):/,
          (whole, prefix: string) => asString(prefixes.get(prefix)) ?? whole,
        );
        this.#names.set(iri, (this.#names.get(iri) ?? new Set<string>()).add(term));
        this.#terms.add(term);
        this.learn(definition, prefixes);
      }
    }
  }

  namesOf(iri: string): string[] {
    const known = [...(this.#names.get(iri) ?? [])];
    if (!isStandard(iri)) return [...known, localName(iri), iri];
    return known.length > 0 ? known : [localName(iri)];
  }

  isTerm(name: string): boolean {
    return this.#terms.has(name);
  }
}

/** Thrown from deep in a document that reads differently as JSON than as the RDF that was signed. The message is the term. */
export class Disguised extends Error {}
