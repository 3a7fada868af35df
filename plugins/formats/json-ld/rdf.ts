/** JSON-LD as the RDF that a signature covers, with the bundled contexts alone. */
import jsonld from 'jsonld';
import type { Quad } from 'rdf-canonize';
import { bundledContext } from './contexts.ts';
import { isObject } from '../json.ts';

function documentLoader(url: string): Promise<{ documentUrl: string; document: object }> {
  const document = bundledContext(url);
  return document
    ? Promise.resolve({ documentUrl: url, document })
    : Promise.reject(new Error(`No context ${url}.`));
}

export async function toRdf(document: unknown): Promise<Quad[]> {
  try {
    return await jsonld.toRDF(document, {
      documentLoader,
      safe: true,
      base: null,
      rdfDirection: 'i18n-datatype',
    });
  } catch (error) {
    // Safe mode refuses what a signature would not cover, and names it only in the details.
    const event = isObject(error) && isObject(error.details) ? error.details.event : undefined;
    if (!isObject(event)) throw error;
    throw new Error(`${String(event.message)} ${JSON.stringify(event.details)}`, { cause: error });
  }
}
