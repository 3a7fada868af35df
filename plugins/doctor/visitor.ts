/** Asks for a site's files as a page on another site would, and judges how each is served. */
import { isObject, parseJson, type JsonObject } from '../formats/json.ts';
import { defaultLimits, Fetcher, type Fetch } from '../verify/helpers.ts';
import { Faults, type FaultCode } from './faults.ts';

const ORIGIN = 'https://verifier.example';
// The revocation list and the sitemap of a large site outgrow what one badge may cost.
const limits = { ...defaultLimits, maxBytes: 50_000_000 };

const xml = ['application/xml', 'text/xml'];
/** By extension, the usual one first. */
const contentTypes: Record<string, string[]> = {
  html: ['text/html'],
  json: ['application/json', 'application/ld+json', 'application/feed+json'],
  png: ['image/png'],
  js: ['text/javascript', 'application/javascript', 'application/x-javascript'],
  css: ['text/css'],
  txt: ['text/plain'],
  atom: ['application/atom+xml', ...xml],
  rss: ['application/rss+xml', 'application/x-rss+xml', ...xml],
  xml,
};

export interface Answer {
  status: number;
  /** After redirects. */
  url: string;
  headers: Headers;
  bytes: Uint8Array;
}

export const textOf = ({ bytes }: Answer): string => new TextDecoder().decode(bytes);

export const isWebPage = (answer: Answer): boolean => /^\s*<(!doctype html|html)/i.test(textOf(answer));

export function jsonOf(answer: Answer): JsonObject | undefined {
  const value = parseJson(textOf(answer));
  return isObject(value) ? value : undefined;
}

const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1] ?? 'html';
const typeOf = ({ headers }: Answer): string =>
  headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? '';

/** Node hides the reason, such as an expired certificate, behind "fetch failed". */
function reasonOf(error: unknown): string | undefined {
  return error instanceof Error ? (reasonOf(error.cause) ?? (error.message || undefined)) : undefined;
}

export class Visitor {
  readonly findings = new Faults();
  readonly url: string;
  readonly #fetch: Fetch;

  constructor(url: string, fetch: Fetch) {
    this.url = url;
    this.#fetch = fetch;
  }

  /** Resolves to the reason where there is no answer. */
  async request(url: string): Promise<Answer | string> {
    const seen: { response?: Response; error?: unknown } = {};
    const asStranger: Fetch = async (address, init) => {
      try {
        return (seen.response = await this.#fetch(address, { ...init, headers: { Origin: ORIGIN } }));
      } catch (error) {
        seen.error = error;
        throw error;
      }
    };
    const fetched = await new Fetcher(asStranger, limits).get(url);
    const { response, error } = seen;
    if (!response || (response.status === 200 && !fetched.ok)) {
      return reasonOf(error) ?? (fetched.ok ? 'unreachable' : fetched.failure);
    }
    const { status, headers } = response;
    return { status, headers, url: response.url || url, bytes: fetched.bytes ?? new Uint8Array() };
  }

  /** Any answer for a path of the site. Silence and a server's failure are reported. */
  async ask(path: string): Promise<Answer | undefined> {
    const url = this.url + path;
    const answer = await this.request(url);
    if (typeof answer === 'string') this.findings.add('no-answer', url, answer);
    else if (answer.status >= 500 || answer.status === 429)
      this.findings.add('no-answer', url, `status ${answer.status}`);
    else return answer;
    return undefined;
  }

  /** A file that must be there. Its absence is reported as `missing`. */
  async get(path: string, missing: FaultCode = 'missing-file'): Promise<Answer | undefined> {
    const answer = await this.ask(path);
    return answer && this.judge(path, answer, missing) ? answer : undefined;
  }

  /** Reports how the file was served, and tells whether it was. */
  judge(path: string, answer: Answer, missing: FaultCode): boolean {
    const url = this.url + path;
    const extension = extensionOf(path);
    this.#judgeRedirect(url, answer);
    if (answer.status !== 200) {
      const locked = [401, 403].includes(answer.status) && missing !== 'well-known';
      this.findings.add(locked ? 'refused' : missing, url, `status ${answer.status}`);
      return false;
    }
    if (extension !== 'html' && isWebPage(answer)) {
      this.findings.add(missing, url, 'a web page came instead');
      return false;
    }

    const accepted = contentTypes[extension] ?? [];
    if (!accepted.includes(typeOf(answer))) {
      const code = ['atom', 'rss', 'xml', 'txt'].includes(extension) ? 'feed-type' : 'content-type';
      this.findings.add(code, url, `${typeOf(answer) || 'none'} instead of ${accepted[0] ?? ''}`);
    }
    // A verifier can be given an award's page or image as well as its assertion.
    if (extension === 'json' || path.startsWith('awards/')) this.judgeCors(path, answer);
    return true;
  }

  judgeCors(path: string, { headers }: Answer): void {
    const allowed = headers.get('access-control-allow-origin');
    if (allowed === '*' || allowed === ORIGIN) return;
    this.findings.add('cors', this.url + path, allowed === null ? 'no header' : `the header is "${allowed}"`);
  }

  #judgeRedirect(url: string, answer: Answer): void {
    const [from, to] = [new URL(url), new URL(answer.url)];
    if (from.href === to.href) return;
    let code: FaultCode = from.origin === to.origin ? 'redirect' : 'redirect-host';
    if (from.hostname === to.hostname && from.protocol === 'http:' && to.protocol === 'https:')
      code = 'redirect-https';
    this.findings.add(code, url, `leads to ${to.href}`);
  }
}
