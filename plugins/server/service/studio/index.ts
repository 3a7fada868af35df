/** The studio's pages, for admins and mentors who have signed in. */
import { Hono, type MiddlewareHandler } from 'hono';
import { visibleApplications } from '../../pages/applications/reviewer.ts';
import { servedPages } from '../../pages/index.ts';
import { isAdmin, notFound, type Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { inStudio } from './frame.ts';

/** A mentor's queue shows the pictures of its badges. */
const onlyBadgesInQueue: MiddlewareHandler<Env> = async (c, next) =>
  isAdmin() || (await visibleApplications(c)).some(({ badge }) => badge === c.req.param('slug'))
    ? next()
    : notFound(c);

export const studio: Area = (service) => {
  const app = new Hono<Env>();
  app.use('/studio/*', inStudio(service));
  app.use('/studio/art/:slug/*', onlyBadgesInQueue);
  app.route('/studio', servedPages);
  return app;
};
