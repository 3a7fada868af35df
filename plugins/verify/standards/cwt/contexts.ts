/** Whether a semantic credential's contexts define its terms. The signature covers its bytes, so this only warns. */
import jsonld from 'jsonld';
import type { JsonObject } from '../../../formats/json.ts';
import { codeOf, ContextLoader } from '../../checks/proofs/json-ld/loader.ts';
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
  const loader = new ContextLoader(session);
  try {
    const options = { documentLoader: loader.documentLoader, eventHandler, base: null };
    await jsonld.expand(vc, options);
  } catch (error) {
    if (loader.unreachable === undefined) session.warn('context.invalid', { reason: codeOf(error) });
    else session.warn('context.unreachable', { url: loader.unreachable });
    return;
  }
  const named = [...terms].slice(0, mostTermsNamed).concat(terms.size > mostTermsNamed ? '…' : []);
  if (terms.size > 0) session.warn('cwt.undefined-terms', { terms: named.join(', ') });
  else session.pass('context', 'context.defined');
}
