/** The pages between a wallet's request and its code. The email address is proved by a session or by a mailed link. */
import { Hono, type MiddlewareHandler } from 'hono';
import { parseMailbox } from '../../../content/values/index.ts';
import {
  formPage,
  page,
  pagePolicy,
  readForm,
  wordsIn,
  type Env,
  type PageContext,
  type ProblemView,
} from '../../web/index.ts';
import { cookieFor } from '../access/cookie.ts';
import { LINK_MINUTES } from '../links.ts';
import { Refusal } from '../refusal.ts';
import type { Area } from '../service.ts';
import { readAuthorizationRequest, type AuthorizationRequest } from './authorization-request.ts';
import { consents, denial, requestView } from './consent.ts';
import { AUTHORIZE } from './paths.ts';

/** Browsers hold `form-action` against every redirect that follows a form, and a wallet's own cannot be known. */
const POLICY = pagePolicy()
  .replace(/form-action [^;]*; /, '')
  .replace(/frame-ancestors [^;]*/, "frame-ancestors 'none'");

const unframed: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  c.header('Content-Security-Policy', POLICY);
};

const queryOf = (c: PageContext): string => new URL(c.req.url).search;

export const authorization: Area = (service) => {
  const { ask, give } = consents(service);
  // The link holds the whole request, so it works in any tab or browser.
  const links = service.links<{ email: string; query: string }>('wallet/link');
  const pending = cookieFor(service.url, 'wallet-request', LINK_MINUTES);

  async function withRequest(
    c: PageContext,
    query: string,
    answer: (request: AuthorizationRequest) => Promise<Response | string>,
  ): Promise<Response> {
    const request = await readAuthorizationRequest(service, query);
    const outcome = typeof request === 'string' ? request : await answer(request);
    return typeof outcome === 'string' ? c.redirect(outcome, 303) : outcome;
  }

  async function askAddress(
    c: PageContext,
    request: AuthorizationRequest,
    values = {},
    problems?: ProblemView[],
  ) {
    const { login } = (await service.standing()).settings;
    const provider = login && (login.name ?? new URL(login.issuer).host);
    // Signing in leads back only to a path.
    if (provider) pending.set(c, request.query);
    return formPage(c, 'service/issuance/address.njk', {
      ...requestView(c, request),
      provider,
      values,
      problems,
    });
  }

  async function mailLink(c: PageContext, request: AuthorizationRequest, typed: string): Promise<Response> {
    const [email, { t }] = [parseMailbox(typed)?.email, wordsIn(c.var.language)];
    if (!email)
      return askAddress(c, request, { email: typed }, [{ field: 'email', message: t('signIn.badEmail') }]);
    const { name: issuer } = (await service.standing()).catalog.site.issuer;
    const values = { issuer, wallet: request.client.name, minutes: LINK_MINUTES };
    await links.mail(
      c,
      { email, query: request.query },
      {
        subject: t('issuance.mail.subject', values),
        paragraphs: [t('issuance.mail.text', values), t('signIn.mail.notYou')],
        button: t('issuance.mail.button'),
      },
    );
    return page(c, 'service/issuance/sent.njk', { ...requestView(c, request), ...values, email });
  }

  function linkIn(c: PageContext, read: typeof links.peek): { email: string; query: string } {
    const link = read(c.req.param('token'));
    if (!link) throw new Refusal(410, 'spent-consent-link');
    return link;
  }

  const routes = new Hono<Env>();
  routes
    .on('ALL', [AUTHORIZE, '/wallet/link/:token'], unframed)

    .get(AUTHORIZE, (c) => {
      const email = c.var.visitor?.email;
      return withRequest(c, queryOf(c), (request) =>
        email ? ask(c, request, email) : askAddress(c, request),
      );
    })

    .post(AUTHORIZE, (c) =>
      withRequest(c, queryOf(c), async (request) => {
        const [form, email] = [await readForm(c), c.var.visitor?.email];
        const answer = form.text('answer');
        if (answer === undefined) return mailLink(c, request, form.text('email') ?? '');
        if (answer !== 'yes') return denial(request);
        return email ? give(request, email, form.text('award') ?? '') : askAddress(c, request);
      }),
    )

    .get('/wallet/signed-in', (c) => {
      const query = pending.get(c);
      if (!query) throw new Refusal(410, 'spent-consent-link');
      return c.redirect(`${AUTHORIZE}?${new URLSearchParams(query).toString()}`, 303);
    })

    .get('/wallet/link/:token', (c) => {
      const { email, query } = linkIn(c, links.peek);
      return withRequest(c, query, (request) => ask(c, request, email));
    })

    .post('/wallet/link/:token', (c) => {
      return withRequest(c, linkIn(c, links.peek).query, async (request) => {
        const form = await readForm(c);
        const { email } = linkIn(c, links.spend);
        return form.text('answer') === 'yes'
          ? give(request, email, form.text('award') ?? '')
          : denial(request);
      });
    });
  return routes;
};
