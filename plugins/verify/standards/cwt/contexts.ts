/** Whether a semantic credential's contexts define its terms. The signature covers its bytes, so this only warns. */
import jsonld from 'jsonld';
import { bundledContext } from '../../../formats/json-ld/contexts.ts';
import { asString, isObject, type JsonObject } from '../../../formats/json.ts';
import { fetchContext } from '../../checks/proofs/json-ld/canonicalise.ts';
import { isTooComplex } from '../../checks/proofs/size.ts';
import type { Session } from '../../session.ts';

interface ExpansionEvent {
  event: { code: string; details: JsonObject };
}

/** The events by which jsonld tells of an undefined term, and the detail that names it. */
const termIn = new Map([
  ['invalid property', 'property'],
  ['relative @type reference', 'type'],
]);

const mostTermsNamed = 20;

export async function checkContexts(vc: JsonObject, session: Session): Promise<void> {
  if (isTooComplex(vc)) {
    session.warn('cwt.too-complex');
    return;
  }
  const terms = new Set<string>();
  const eventHandler = ({ event }: ExpansionEvent) => {
    const detail = termIn.get(event.code);
    if (detail) terms.add(String(event.details[detail]));
  };
  let unreachable: string | undefined;
  const documentLoader = async (url: string) => {
    // A copy, because jsonld writes to the contexts that it is given.
    const document = structuredClone(bundledContext(url)) ?? (await fetchContext(url, session));
    if (document) return { documentUrl: url, document };
    unreachable = url;
    throw new Error(`No context at ${url}`);
  };

  try {
    const options = { documentLoader, eventHandler, base: null };
    await jsonld.expand(vc, options);
  } catch (error) {
    const code = isObject(error) && isObject(error.details) ? asString(error.details.code) : undefined;
    if (unreachable === undefined) session.warn('context.invalid', { reason: code ?? 'syntax' });
    else session.warn('context.unreachable', { url: unreachable });
    return;
  }
  const named = [...terms].slice(0, mostTermsNamed).concat(terms.size > mostTermsNamed ? '…' : []);
  if (terms.size > 0) session.warn('cwt.undefined-terms', { terms: named.join(', ') });
  else session.pass('context', 'context.defined');
}
