/** Takes the claims and applications that the site's forms post. */
import { Hono } from 'hono';
import { page, wordsIn, type Env, type PageContext } from '../../web/index.ts';
import { badgePicture } from '../badge-picture.ts';
import { LINK_MINUTES } from '../links.ts';
import { wantsPage } from '../refusal.ts';
import type { Area } from '../service.ts';
import { takingTurns } from '../turns.ts';
import { applying } from './applying.ts';
import { claiming } from './claiming.ts';
import { readRequest } from './read-request.ts';

export { forSitePages } from './cors.ts';

/** Reading a body takes several times its size, so few larger ones are read at once: but more than one, which may be slow. */
const [SMALL_BODY, LARGE_AT_ONCE] = [100_000, 4];

export const claims: Area = (service) => {
  const [claim, application, inTurn] = [claiming(service), applying(service), takingTurns(LARGE_AT_ONCE)];

  async function take(c: PageContext): Promise<Response> {
    const request = await readRequest(c);
    await (request.type === 'claim' ? claim.ask(c, request) : application.ask(c, request));
    const values = { email: request.email, minutes: LINK_MINUTES };
    if (wantsPage(c)) return page(c, 'service/claims/sent.njk', values, 202);
    const { t } = wordsIn(c.var.language);
    return c.json({ code: 'check-email', detail: t('claims.sent', values) }, 202);
  }

  const routes = new Hono<Env>();
  // Each route takes both kinds, since a site has only one `formEndpoint`.
  routes
    .on('POST', ['/claim', '/apply'], (c) =>
      Number(c.req.header('content-length')) <= SMALL_BODY
        ? take(c)
        : inTurn(c.var.visitor?.client ?? '', () => take(c)),
    )
    .get('/claim/badges/:slug/badge.png', (c) => badgePicture(service, c))
    .route('/', claim.routes)
    .route('/', application.routes);
  return routes;
};
