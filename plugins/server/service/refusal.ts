/** How the service says no: as a page to a browser, and as a problem document to a program. */
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { page, t, wordsIn, type PageContext } from '../web/index.ts';
import { wordsForClients } from './api/refusals.ts';

/** `refusals.<code>.title` and `.lead` in the string files are its words. */
export class Refusal extends Error {
  override name = 'Refusal';
  readonly status: ContentfulStatusCode;
  readonly code: string;
  /** In seconds. */
  readonly retryAfter?: number;

  constructor(status: ContentfulStatusCode, code: string, retryAfter?: number) {
    super(t(`refusals.${code}.lead`));
    this.status = status;
    this.code = code;
    this.retryAfter = retryAfter;
  }
}

/** The remote, the disk or the mail is out of order, and nothing was confirmed. */
export const unavailable = (code = 'unavailable'): Refusal => new Refusal(503, code, 30);

export const wantsPage = (c: PageContext): boolean =>
  !c.req.path.startsWith('/api/') && (c.req.header('accept')?.includes('text/html') ?? false);

export async function answerRefusal(c: PageContext, refusal: Refusal): Promise<Response> {
  const { status, code, retryAfter } = refusal;
  if (retryAfter !== undefined) c.header('Retry-After', String(retryAfter));
  if (wantsPage(c)) return page(c, 'service/refusal.njk', { code }, status);
  const isApi = c.req.path.startsWith('/api/');
  // The site's forms may show these words.
  const words = wordsIn(isApi ? 'en' : c.var.language);
  const [title, detail] = ['title', 'lead'].map((part) => words.t(`refusals.${code}.${part}`));
  // RFC 9457.
  const problem = { status, code, title, detail, ...(isApi && wordsForClients[code]) };
  return c.json(problem, status, { 'Content-Type': 'application/problem+json' });
}
