/** Holds each request against the table of roles, before its body is read. */
import type { MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import { limitBody, type Env, type PageContext, type Role } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { Refusal, wantsPage } from '../refusal.ts';
import { table, type Row } from './table.ts';

const USUAL_BODY = 16_384;

/** The studio's many pages share the row `/studio/*`, unless they have one of their own. */
const rowFor = ({ method, path }: { method: string; path: string }): Row | undefined =>
  table[`${method} ${path}`] ?? (/^\/studio(\/|$)/.test(path) ? table['/studio/*'] : undefined);

function turnAway(c: PageContext, wanted: Role[]): Response {
  if (wanted.includes('api')) {
    c.header('WWW-Authenticate', 'Bearer');
    throw new Refusal(401, 'bad-token');
  }
  if (wanted.includes('teacher') || wanted.includes('student')) throw new Refusal(403, 'no-launch');
  if (c.var.visitor?.email !== undefined) throw new Refusal(403, 'forbidden');
  if (c.req.method !== 'GET' || !wantsPage(c)) throw new Refusal(401, 'signed-out');
  return c.redirect(`/sign-in?then=${encodeURIComponent(c.req.path)}`, 303);
}

function tooLarge(c: PageContext): never {
  // Else the rest of the body would have to be read.
  c.header('Connection', 'close');
  throw new Refusal(413, 'too-large');
}

export function guard(url: string): MiddlewareHandler<Env> {
  const { origin } = new URL(url);
  const wrongTokens = rateLimit(20, 10);
  return async (c, next) => {
    // A handler may pass a request on, so every one that matches must be open.
    const rows = matchedRoutes(c).flatMap((route) =>
      route.method === 'ALL' ? [] : [rowFor(route) ?? { who: [] }],
    );
    const [row] = rows;
    if (!row || rows.some(({ who }) => who.length === 0)) throw new Refusal(404, 'not-found');
    const closed = rows.find(({ who }) => !who.some((role) => c.var.visitor?.roles.includes(role)));
    if (closed?.who.includes('api') && c.req.header('authorization'))
      await wrongTokens.take(c.var.visitor?.client);
    if (closed) return turnAway(c, closed.who);
    if (c.req.method === 'GET' || c.req.method === 'HEAD') return next();
    // A browser adds cookies to a stranger's form too, but never the API's token.
    const needsOurPage = !row.crossOrigin && !row.who.includes('api');
    if (needsOurPage && c.req.header('origin') !== origin) throw new Refusal(403, 'other-origin');
    return limitBody(row.body ?? USUAL_BODY, tooLarge)(c, next);
  };
}
