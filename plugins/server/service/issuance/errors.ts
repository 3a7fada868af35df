/** How the endpoints for wallets say no: in OAuth's JSON, which a wallet in any browser may read. */
import type { MiddlewareHandler } from 'hono';
import { every } from 'hono/combine';
import { cors } from 'hono/cors';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Env, PageContext } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';

export class OauthError extends Error {
  override name = 'OauthError';
  readonly code: string;
  readonly status: ContentfulStatusCode;

  constructor(code: string, description: string, status: ContentfulStatusCode = 400) {
    // RFC 6749 allows only printable ASCII, without quotation marks and backslashes.
    super(description.replace(/[^ !#-[\]-~]+/g, ' ').slice(0, 300));
    this.code = code;
    this.status = status;
  }

  get fields(): { error: string; error_description: string } {
    return { error: this.code, error_description: this.message };
  }
}

/** Ours, or the packages' as ours. Any other error is thrown again. */
export function oauthErrorIn(error: unknown): OauthError {
  if (error instanceof OauthError) return error;
  if (!(error instanceof Error && 'errorResponse' in error)) throw error;
  const answer = error.errorResponse as { error: string; error_description?: string };
  return new OauthError(answer.error, answer.error_description ?? '');
}

export function answerOauthError(c: PageContext, error: OauthError, more: object = {}): Response {
  if (error.status === 401 || error.status === 403)
    c.header('WWW-Authenticate', `Bearer error="${error.code}"`);
  return c.json({ ...error.fields, ...more }, error.status);
}

/** RFC 6749, section 3.1: an empty parameter counts as absent, and none may come twice. */
export function parametersIn(query: URLSearchParams): Record<string, string | undefined> {
  if (new Set(query.keys()).size < query.size)
    throw new OauthError('invalid_request', 'A parameter is given twice.');
  return Object.fromEntries([...query].filter(([, value]) => value !== ''));
}

const asOauth: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  if (!c.error) return;
  const status = c.res.status as ContentfulStatusCode;
  const code = status === 503 ? 'temporarily_unavailable' : status < 500 ? 'invalid_request' : 'server_error';
  const { fields } = new OauthError(
    code,
    c.error instanceof Refusal ? c.error.message : 'The fault is ours.',
  );
  c.res = Response.json(fields, { status });
};

/** It stands before the guard, whose refusals a wallet must read too. These routes take no cookie. */
export const forWallets: MiddlewareHandler<Env> = every(
  cors({ allowMethods: ['GET', 'POST'], exposeHeaders: ['WWW-Authenticate', 'Retry-After'], maxAge: 7200 }),
  asOauth,
);
