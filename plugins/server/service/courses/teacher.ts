/** A teacher's first page: the course's badges, its roster, what this link does, and deleting it all. */
import { Hono } from 'hono';
import { hasRules } from '../../../issuing/eligibility/index.ts';
import { badgeOptions, page, readForm, redirect, t, type Env, type PageContext } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { inLaunch } from '../lti/launches.ts';
import { fetchRoster } from '../lti/roster.ts';
import { Refusal } from '../refusal.ts';
import type { Area, Service } from '../service.ts';
import { takeRoster } from './enrolment.ts';
import { visitOf, type Visit } from './launch.ts';
import { allowedBadges, offeredBadge, offeredBadges, progressIn } from './progress.ts';
import { storeOf } from './store.ts';
import { deleteCourse } from './uploads.ts';

const MOST_LINKS = 200;

export function teacherPage(
  service: Service,
  c: PageContext,
  { launch, standing, course }: Visit,
): Promise<Response> {
  const [students, offered] = [storeOf(service).listed(course), offeredBadges(standing, course)];
  const badges = offered.map((badge) => {
    const statuses = progressIn(service, standing, course, badge, students).map(({ status }) => status);
    const count = (wanted: string): number => statuses.filter((status) => status === wanted).length;
    return { badge, hasRules: hasRules(badge), holds: count('holds'), qualifies: count('qualifies') };
  });
  return page(c, 'service/courses/teacher.njk', {
    launch,
    course,
    badges,
    allowed: allowedBadges(standing, course),
    students: students.length,
    linkOptions: badgeOptions(offered),
    values: { onLaunch: course.links.find(({ id }) => id === launch.resourceLink.id)?.badge },
  });
}

export const teacherRoutes: Area = (service) => {
  const [store, rosters] = [storeOf(service), rateLimit(20, 10)];
  const done = (c: PageContext, { launch }: Visit, text: string, tone?: 'bad'): Response =>
    redirect(c, inLaunch(launch, 'course'), { text, tone });

  const routes = new Hono<Env>();
  routes
    .post('/course/badges', async (c) => {
      const [form, visit] = [await readForm(c), await visitOf(service, c)];
      const { standing, course } = visit;
      const badges = [...new Set(form.all('badge'))];
      const allowed = allowedBadges(standing, course).map(({ slug }) => slug);
      if (badges.some((slug) => !allowed.includes(slug))) throw new Refusal(403, 'badge-not-allowed');
      store.changeCourse(course, {
        badges,
        links: course.links.filter(({ badge }) => badges.includes(badge)),
      });
      return done(c, visit, t('teaching.badges.saved'));
    })

    .post('/course/link', async (c) => {
      const [form, visit] = [await readForm(c), await visitOf(service, c)];
      const { launch, standing, course } = visit;
      const [{ id }, badge] = [launch.resourceLink, offeredBadge(standing, course, form.text('onLaunch'))];
      if (!badge && form.has('onLaunch')) throw new Refusal(403, 'badge-not-allowed');
      const links = course.links
        .filter((link) => link.id !== id)
        .concat(badge ? { id, badge: badge.slug } : []);
      if (links.length > MOST_LINKS) throw new Refusal(422, 'refused');
      store.changeCourse(course, { links });
      return done(c, visit, t(`teaching.link.${badge ? 'on' : 'off'}`, { name: badge?.name }));
    })

    .post('/course/roster', async (c) => {
      const visit = await visitOf(service, c);
      await rosters.take(visit.course.id);
      try {
        const members = await fetchRoster(service, visit.launch);
        const { standing, course } = await visitOf(service, c);
        takeRoster(service, standing, course, members);
        return done(c, visit, t('teaching.roster.count', { count: store.counts(course).students }));
      } catch (error) {
        if (error instanceof Refusal) return done(c, visit, error.message, 'bad');
        throw error;
      }
    })

    .get('/course/delete', async (c) => {
      const visit = await visitOf(service, c);
      return page(c, 'service/courses/delete.njk', { ...visit, counts: store.counts(visit.course) });
    })

    .post('/course/delete', async (c) => {
      const { course } = await visitOf(service, c);
      deleteCourse(service, course);
      return page(c, 'service/courses/said.njk', { said: 'teaching.deleted' });
    });
  return routes;
};
