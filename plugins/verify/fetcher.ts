/** The one place where a verification touches the network. */
import { findingOf, type Finding } from './finding.ts';
import { webAddress, withoutFragment } from './web-address.ts';

/** What one verification may cost, whatever the badge asks for. */
export interface Limits {
  /** For one fetch, from the request to the last byte. */
  timeoutMs: number;
  /** For the input and for each fetched document. */
  maxBytes: number;
  maxFetches: number;
  /** How often one input may lead to another, as an address leads to a page and the page to an assertion. */
  maxDepth: number;
}

export const defaultLimits: Limits = {
  timeoutMs: 15_000,
  maxBytes: 10_000_000,
  maxFetches: 30,
  maxDepth: 8,
};

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** For a `fetch` to throw when its policy forbids an address, so that the report does not blame the host. */
export class FetchRefused extends Error {
  /** The address that was refused, which a redirect may have led to. */
  readonly url: string | undefined;
  readonly reason: 'refused' | 'private' | 'offline' | 'redirects';

  constructor(
    message?: string,
    { url, reason = 'refused' }: Partial<Pick<FetchRefused, 'url' | 'reason'>> = {},
  ) {
    super(message);
    this.url = url;
    this.reason = reason;
  }
}

export type FetchFailure =
  | 'not-found'
  | 'gone'
  | 'status'
  | 'unreachable'
  | 'timeout'
  | 'too-large'
  | 'too-many'
  | FetchRefused['reason'];

export type Fetched =
  /** `url` is where the bytes came from, after redirects. */
  | { ok: true; url: string; bytes: Uint8Array; headers: Headers }
  /** Only `gone` has bytes, as that answer may give a reason. */
  | { ok: false; failure: FetchFailure; problem: Finding; bytes?: Uint8Array };

export class Fetcher {
  readonly #fetch: Fetch;
  readonly #limits: Limits;
  #answers = new Map<string, Promise<Fetched>>();
  /** The URLs on which a verdict rests. Undefined in the fetcher for additions. */
  #needed: Set<string> | undefined = new Set();

  constructor(fetch: Fetch, limits: Limits) {
    // A browser's fetch throws when it is called as a method of another object.
    this.#fetch = (url, init) => fetch(url, init);
    this.#limits = limits;
  }

  /**
   * For what has no bearing on a verdict: extensions and endorsements. It gets what is left of the cap and uses none
   * of it up, so that it cannot starve the checks of another badge in the same input.
   */
  forAdditions(): Fetcher {
    const fetcher = new Fetcher(this.#fetch, this.#limits);
    fetcher.#answers = this.#answers;
    fetcher.#needed = undefined;
    return fetcher;
  }

  /** Never rejects, and asks for each address once. */
  async get(address: string): Promise<Fetched> {
    const url = webAddress(withoutFragment(address));
    if (!url) return failed('refused', address);
    const counted = this.#needed ?? this.#answers;
    if (!counted.has(url) && counted.size >= this.#limits.maxFetches) return failed('too-many', url);
    this.#needed?.add(url);
    const answer = this.#answers.get(url) ?? this.#requestInTime(url);
    this.#answers.set(url, answer);
    return answer;
  }

  async #requestInTime(url: string): Promise<Fetched> {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A race, because a fetch that was passed in may ignore the signal.
    const timeout = new Promise<Fetched>((resolve) => {
      timer = setTimeout(() => resolve(failed('timeout', url)), this.#limits.timeoutMs);
    });
    try {
      return await Promise.race([this.#request(url, controller.signal), timeout]);
    } catch (error) {
      if (error instanceof FetchRefused) return failed(error.reason, error.url ?? url);
      // A browser does not tell a script whether the network or CORS was the cause.
      return failed('unreachable', url);
    } finally {
      clearTimeout(timer);
      controller.abort();
    }
  }

  async #request(url: string, signal: AbortSignal): Promise<Fetched> {
    // A cached copy could hide a revocation, and a header of our own would need the host's permission under CORS.
    const init = { signal, cache: 'no-store', credentials: 'omit', referrerPolicy: 'no-referrer' } as const;
    const response = await this.#fetch(url, init);
    const { status } = response;
    if (status === 404) return failed('not-found', url);
    if (status !== 200 && status !== 410) return failed('status', url, status);

    const bytes = await readAtMost(response, this.#limits.maxBytes);
    if (status === 410) return { ...failed('gone', url), bytes };
    if (!bytes) return failed('too-large', url);
    const finalUrl = webAddress(response.url || url);
    return finalUrl
      ? { ok: true, url: finalUrl, bytes, headers: response.headers }
      : failed('refused', response.url);
  }
}

function failed(failure: FetchFailure, url: string, status = 0): Fetched & { ok: false } {
  const problem =
    failure === 'status'
      ? findingOf('fetch.status', { url, status })
      : findingOf(`fetch.${failure}`, { url });
  return { ok: false, failure, problem };
}

/** Counts while it reads, since Content-Length can be absent, wrong or the compressed size. */
async function readAtMost({ body }: Response, maxBytes: number): Promise<Uint8Array | undefined> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > maxBytes) return undefined;
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
