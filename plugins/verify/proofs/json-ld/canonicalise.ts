/** The text that an RDF suite signs, given only where the JSON says the same as that text. */
import jsonld from 'jsonld';
import { bundledContext } from '../../../formats/contexts.ts';
import { asString, isObject, parseJson, type JsonObject } from '../../../formats/json.ts';
import type { Session } from '../../session.ts';
import { outcome, type Attempt, type Outcome } from '../attempt.ts';
import { isTooComplex } from '../size.ts';
import { Disguised } from './disguised.ts';
import { refuseScattered } from './scattered.ts';
import { compareReadings } from './readings.ts';
import { Vocabulary } from './vocabulary.ts';

/** Honest documents need a few for each pair of look-alike nodes. Crafted ones need them without end. */
const maxDeepIterations = 2_000;

export interface Canonical {
  texts: string[];
  context: Outcome;
  renamed: string[];
}

export async function canonicalise(documents: JsonObject[], session: Session): Promise<Canonical | Attempt> {
  const vocabulary = new Vocabulary();
  let unreachable: string | undefined;
  const documentLoader = async (url: string) => {
    const bundled = bundledContext(url);
    if (bundled) vocabulary.learn(bundled);
    // A copy, because jsonld writes to the contexts that it is given.
    const document = bundled ? structuredClone(bundled) : await fetchContext(url, session);
    if (document) return { documentUrl: url, document };
    unreachable = url;
    throw new Error(`No context at ${url}`);
  };

  const texts: string[] = [];
  const renamed: string[] = [];
  try {
    for (const document of documents) {
      const expanded = await expand(document, documentLoader);
      refuseScattered(expanded);
      renamed.push(...compareReadings(document, expanded[0], vocabulary));
      const text = await canonicalQuads(expanded, session);
      if (text === undefined) return { signature: outcome('undetermined', 'proof.too-complex') };
      texts.push(text);
    }
  } catch (error) {
    const context =
      unreachable === undefined
        ? explain(error)
        : outcome('undetermined', 'context.unreachable', { url: unreachable });
    return { signature: outcome('undetermined', 'proof.unread'), context };
  }
  return { texts, context: outcome('passed', 'context.defined'), renamed: [...new Set(renamed)] };
}

type DocumentLoader = (url: string) => Promise<{ documentUrl: string; document: object }>;

async function expand(document: JsonObject, documentLoader: DocumentLoader): Promise<JsonObject[]> {
  try {
    // Safe mode throws where plain JSON-LD would drop something, and so leave it unsigned.
    return await jsonld.expand(document, { documentLoader, safe: true, base: null });
  } catch (cause) {
    // jsonld trips over some misshapen values, such as an object among the types, before it checks them.
    if (!(cause instanceof TypeError)) throw cause;
    throw Object.assign(new Error('Not JSON-LD.', { cause }), { name: 'jsonld.SyntaxError' });
  }
}

export async function fetchContext(url: string, session: Session): Promise<JsonObject | undefined> {
  const answer = await session.fetcher.get(url);
  const json = answer.ok ? parseJson(new TextDecoder().decode(answer.bytes)) : undefined;
  return isObject(json) && '@context' in json && !isTooComplex(json) ? json : undefined;
}

/** Undefined where it takes too much work. */
async function canonicalQuads(expanded: JsonObject[], session: Session): Promise<string | undefined> {
  const signal = AbortSignal.timeout(session.limits.timeoutMs);
  try {
    return await jsonld.canonize(expanded, {
      skipExpansion: true,
      safe: true,
      rdfDirection: 'i18n-datatype',
      canonizeOptions: { algorithm: 'RDFC-1.0', maxDeepIterations, signal },
    });
  } catch (error) {
    if (signal.aborted || (error instanceof Error && error.message.includes('deep iterations')))
      return undefined;
    throw error;
  }
}

function explain(error: unknown): Outcome {
  if (error instanceof Disguised) return outcome('failed', 'context.disguised', { term: error.term });
  if (!(error instanceof Error && error.name.startsWith('jsonld.'))) throw error;
  const details = 'details' in error && isObject(error.details) ? error.details : {};
  if (!isObject(details.event)) {
    return outcome('failed', 'context.invalid', { reason: asString(details.code) ?? 'syntax' });
  }
  const culprit = Object.values(isObject(details.event.details) ? details.event.details : {}).find(asString);
  return outcome('failed', 'context.undefined', { term: asString(culprit ?? details.event.code) ?? '' });
}
