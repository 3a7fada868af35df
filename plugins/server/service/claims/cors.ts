/** Lets the site's pages read the answers to their forms, and keeps other sites' pages from posting. */
import type { MiddlewareHandler } from 'hono';
import { isLoopback } from '../../../content/values/index.ts';
import type { Env } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';

/** It stands before the guard, whose refusals the page must read too. Forms send nothing that needs a preflight. */
export function forSitePages({ url, standing }: Service): MiddlewareHandler<Env> {
  async function isOurs(origin: string): Promise<boolean> {
    const { site } = (await standing()).catalog;
    if ([site.url, url].some((own) => new URL(own).origin === origin)) return true;
    // While the service is tried out, the site is a preview on some port.
    return isLoopback(url) && URL.canParse(origin) && isLoopback(origin);
  }

  return async (c, next) => {
    const origin = c.req.header('origin');
    if (origin !== undefined && !(await isOurs(origin))) throw new Refusal(403, 'other-origin');
    await next();
    if (origin !== undefined) c.res.headers.set('Access-Control-Allow-Origin', origin);
    c.res.headers.set('Vary', 'Origin');
  };
}
