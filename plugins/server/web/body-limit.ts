/** Refuses a request whose body is too large, whether or not it says its length. */
import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Env, PageContext } from './context.ts';

export function limitBody(
  maxSize: number,
  onError: (c: PageContext) => Promise<Response>,
): MiddlewareHandler<Env> {
  const limit = bodyLimit({ maxSize, onError });
  return (c, next) => {
    const { url, method, headers } = c.req.raw;
    if (method === 'GET' || method === 'HEAD') return next();
    const length = headers.get('content-length');
    // Node reads no more than this, and to touch the body would take it off the adapter's quick path.
    if (length !== null) return Number(length) > maxSize ? onError(c) : next();
    // To count a body, `bodyLimit` copies the request, and the adapter's stand-in cannot be copied.
    const { body, signal } = c.req.raw;
    c.req.raw = new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit);
    return limit(c, next);
  };
}
