/** The admins' list of courses. */
import { Hono } from 'hono';
import { notFound, page, paged, redirect, t, type Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { inStudio } from '../studio/frame.ts';
import { offeredBadges } from './progress.ts';
import { storeOf } from './store.ts';
import { deleteCourse } from './uploads.ts';

export const adminRoutes: Area = (service) => {
  const store = storeOf(service);
  const routes = new Hono<Env>();
  routes
    .use('/studio/courses/*', inStudio(service))

    .get('/studio/courses', async (c) => {
      const [standing, list] = [await service.standing(), paged(c, store.courses().reverse())];
      const rows = list.items.map((course) => ({
        ...course,
        ...store.counts(course),
        platform:
          standing.settings.platforms.find(({ id }) => id === course.platform)?.name ?? course.platform,
        badges: offeredBadges(standing, course),
      }));
      return page(c, 'service/courses/admin.njk', { list, rows });
    })

    .get('/studio/courses/:id/delete', (c) => {
      const course = store.course(c.req.param('id'));
      return course
        ? page(c, 'service/courses/delete.njk', { course, counts: store.counts(course) })
        : notFound(c);
    })

    .post('/studio/courses/:id/delete', (c) => {
      const course = store.course(c.req.param('id'));
      if (course) deleteCourse(service, course);
      return redirect(c, 'courses', { text: `${t('teaching.deleted.title')}.` });
    });
  return routes;
};
