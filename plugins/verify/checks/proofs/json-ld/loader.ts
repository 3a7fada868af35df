import { bundledContext } from '../../../../formats/json-ld/contexts.ts';
import { asString, isObject, parseJson, type JsonObject } from '../../../../formats/json.ts';
import type { Session } from '../../../session.ts';
import { isTooComplex } from '../size.ts';

/** Gives jsonld its contexts, bundled or fetched, and remembers what its errors do not tell. */
export class ContextLoader {
  unreachable?: string;
  hasFetched = false;
  readonly documentLoader: (url: string) => Promise<{ documentUrl: string; document: object }>;

  constructor(session: Session, onBundled?: (context: object) => void) {
    this.documentLoader = async (url) => {
      const bundled = bundledContext(url);
      if (bundled) onBundled?.(bundled);
      else this.hasFetched = true;
      // A copy, because jsonld writes to the contexts that it is given.
      const document = bundled ? structuredClone(bundled) : await fetchContext(url, session);
      if (document) return { documentUrl: url, document };
      this.unreachable = url;
      throw new Error(`No context at ${url}`);
    };
  }
}

async function fetchContext(url: string, session: Session): Promise<JsonObject | undefined> {
  const answer = await session.fetcher.get(url);
  const json = answer.ok ? parseJson(new TextDecoder().decode(answer.bytes)) : undefined;
  return isObject(json) && '@context' in json && !isTooComplex(json) ? json : undefined;
}

export function detailsOf(error: unknown): JsonObject {
  return isObject(error) && isObject(error.details) ? error.details : {};
}

export function codeOf(error: unknown): string {
  return asString(detailsOf(error).code) ?? 'syntax';
}
