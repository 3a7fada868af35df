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
    // To count a body without a length, `bodyLimit` copies the request, and the adapter's stand-in cannot be copied.
    if (!headers.has('content-length')) {
      const { body, signal } = c.req.raw;
      c.req.raw = new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit);
    }
    return limit(c, next);
  };
}
