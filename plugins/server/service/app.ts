/** All of the service's routes, behind one guard. */
import { Hono } from 'hono';
import { accepts } from 'hono/accepts';
import { routePath } from 'hono/route';
import { themeFile } from '../../site/pages/index.ts';
import { ContentError, UsageError } from '../../storage/index.ts';
import { sendLogo } from '../pages/art/pictures.ts';
import { assets } from '../web/assets.ts';
import { securityHeaders } from '../web/headers.ts';
import { page, sendFile, type Env, type PageContext } from '../web/index.ts';
import { problemsOf } from '../web/problems.ts';
import { guard } from './access/guard.ts';
import { identifier } from './access/visitor.ts';
import { api } from './api/index.ts';
import { claims, forSitePages } from './claims/index.ts';
import { courses } from './courses/index.ts';
import { earners } from './earners/index.ts';
import { framing } from './lti/framing.ts';
import { lti } from './lti/index.ts';
import { telling } from './mail/index.ts';
import { answerRefusal, Refusal, unavailable, wantsPage } from './refusal.ts';
import type { Area, Service } from './service.ts';
import { signIn } from './sign-in/index.ts';
import { studio } from './studio/index.ts';
import { verifying } from './verifying/index.ts';
import { wallets } from './wallets/index.ts';
import { forWallets, issuance, walletEndpoints } from './issuance/index.ts';
import { presentations } from './presentations/index.ts';
import { webhooks } from './webhooks/index.ts';

const areas: Area[] = [
  signIn,
  claims,
  earners,
  lti,
  courses,
  api,
  telling,
  verifying,
  wallets,
  issuance,
  presentations,
  webhooks,
  studio,
];

/** Those that `templates/service/strings/` has. */
const LANGUAGES = ['en', 'ar', 'de', 'es', 'fr'];

function languageOf(c: PageContext, siteLanguage: string): string {
  const fallback = LANGUAGES.find((language) => language === siteLanguage.split('-')[0]) ?? 'en';
  return accepts(c, {
    header: 'Accept-Language',
    supports: LANGUAGES,
    default: fallback,
    match: (wanted) =>
      wanted.map(({ type }) => type.slice(0, 2)).find((language) => LANGUAGES.includes(language)) ?? fallback,
  });
}

const isDiskFault = (error: Error): boolean => 'syscall' in error || error.name === 'SqliteError';

function answerError({ log }: Service, error: Error, c: PageContext): Promise<Response> {
  if (error instanceof Refusal) return answerRefusal(c, error);
  // The library's words can name other people's awards, so only those who may see everything get them.
  const isRefused = error instanceof ContentError || error instanceof UsageError;
  if (isRefused && wantsPage(c) && c.var.visitor?.roles.includes('admin'))
    return page(c, 'service/refusal.njk', { code: 'refused', problems: problemsOf(error) }, 422);
  log.fault(`${c.req.method} ${routePath(c)}`, error);
  if (isRefused) return answerRefusal(c, new Refusal(422, 'refused'));
  return answerRefusal(c, isDiskFault(error) ? unavailable() : new Refusal(500, 'fault'));
}

export function createApp(service: Service, isBehindProxy: boolean): Hono<Env> {
  const { queue, log, standing } = service;
  const identify = identifier(service, isBehindProxy);
  const app = new Hono<Env>({ strict: false });
  app
    .onError((error, c) => answerError(service, error, c))
    .use(securityHeaders, async (c: PageContext, next) => {
      const start = performance.now();
      c.set('base', '/');
      c.set('workspace', queue.workspace);
      c.set('edit', queue.edit);
      c.set('language', languageOf(c, (await standing()).catalog.site.language));
      c.set('visitor', await identify(c));
      await next();
      // The route's pattern, since its path and query can hold a token or an email address.
      const route = routePath(c);
      if (!/^\/(health|theme|logo|(studio\/)?assets)/.test(route))
        log.note(`${c.req.method} ${route} ${c.res.status} ${Math.round(performance.now() - start)} ms`);
    })
    .on('ALL', ['/claim', '/apply', '/verify'], forSitePages(service))
    .on('ALL', walletEndpoints, forWallets)
    .use(framing(service), guard(service.url))
    .route('/assets', assets)
    .get('/theme.css', async (c) =>
      sendFile(c, 'text/css', themeFile((await standing()).catalog.site).contents()),
    )
    .get('/logo.png', async (c) => {
      const { image } = (await standing()).catalog.site.issuer;
      if (!image) throw new Refusal(404, 'not-found');
      return sendLogo(c, image);
    })
    .get('/health', (c) => {
      const trouble = queue.health();
      return c.json({ status: trouble ?? 'ok' }, trouble ? 503 : 200);
    });
  for (const area of areas) app.route('/', area(service));
  return app;
}
