/** A request to a platform: no redirect is followed, and the answer's time and size are limited. */
import type { Ground } from '../service.ts';

const TIMEOUT_MS = 20_000;
/** Moodle gives a whole course on one page. */
const MOST_BYTES = 16_000_000;

export interface Answer {
  status: number;
  headers: Headers;
  /** Undefined unless it was a success with JSON. */
  json?: unknown;
}

async function jsonIn({ body }: Response): Promise<unknown> {
  const chunks = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MOST_BYTES) return undefined;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    return undefined;
  }
}

/** Undefined where the platform does not answer. */
export async function ask(
  { stopping, log }: Ground,
  url: string,
  init: RequestInit = {},
): Promise<Answer | undefined> {
  const aborter = new AbortController();
  const abort = (): void => aborter.abort();
  const timer = setTimeout(abort, TIMEOUT_MS);
  stopping.addEventListener('abort', abort);
  try {
    const response = await fetch(url, { ...init, redirect: 'manual', signal: aborter.signal });
    const { status, headers, ok } = response;
    if (!ok) log.note(`The platform at ${new URL(url).host} answered ${status}.`);
    return { status, headers, json: ok ? await jsonIn(response) : undefined };
  } catch {
    log.note(`The platform at ${new URL(url).host} did not answer.`);
    return undefined;
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener('abort', abort);
    // Drops a body that was not read.
    abort();
  }
}
