/** A teacher's page for one badge: who qualifies, what the others lack, and awarding. */
import { Hono } from 'hono';
import type { Badge } from '../../../content/model/index.ts';
import { groupBy } from '../../../formats/group-by.ts';
import { hasRules, type Progress, type Shortfall } from '../../../issuing/eligibility/index.ts';
import {
  page,
  paged,
  readForm,
  redirect,
  t,
  type Env,
  type Notice,
  type PageContext,
} from '../../web/index.ts';
import { inLaunch } from '../lti/launches.ts';
import { Refusal, unavailable } from '../refusal.ts';
import type { Area, Service } from '../service.ts';
import { awardingOf, decisionsOn, type Decision } from './awarding.ts';
import { visitOf, type Visit } from './launch.ts';
import { offeredBadge, progressIn } from './progress.ts';
import { storeOf, type Student } from './store.ts';

const PAGE_SIZE = 100;
const PATIENCE_MS = 30_000;
/** Each award sends a message, and a gradebook can name anyone. For all of a platform's courses. */
const MOST_UNCONFIRMED_A_DAY = 1000;

export type BadgeVisit = Visit & { badge: Badge };

export async function badgeVisitOf(service: Service, c: PageContext): Promise<BadgeVisit> {
  const visit = await visitOf(service, c);
  const badge = offeredBadge(visit.standing, visit.course, c.req.param('slug'));
  if (!badge) throw new Refusal(403, 'badge-not-allowed');
  return { ...visit, badge };
}

type Line = Progress & { student: Student };

/** The library's words for a pathway say which other badges someone holds, and that is not a teacher's to know. */
function lackText({ code, item, message }: Shortfall, { isConfirmed }: Student): string {
  if (item) return `${item}: ${message}`;
  return t(`teaching.lacks.${code === 'pathway' && !isConfirmed ? 'no-address' : code}`);
}

function stateOf({ status, student }: Line, { slug }: Badge): keyof typeof ORDER {
  return status === 'qualifies' && !student.email && student.granted.includes(slug) ? 'granted' : status;
}

const ORDER = { qualifies: 0, lacks: 1, granted: 2, holds: 3, had: 4 };

function noticeOn(decisions: Decision[] | undefined): Notice {
  if (!decisions) return { tone: 'unsure', text: t('teaching.outcomes.waiting') };
  const groups = groupBy(decisions, ({ outcome }) =>
    ['awarded', 'no-address'].includes(outcome) ? outcome : 'passed',
  );
  const text = [...groups].map(([outcome, { length: count }]) =>
    t(`teaching.outcomes.${outcome}`, { count }),
  );
  return { tone: groups.has('passed') ? 'unsure' : 'good', text: text.join(' ') };
}

export const badgeRoutes: Area = (service) => {
  const [store, jobs] = [storeOf(service), awardingOf(service)];

  const routes = new Hono<Env>();
  routes
    .get('/course/badges/:slug', async (c) => {
      const visit = await badgeVisitOf(service, c);
      const { standing, course, badge } = visit;
      const all = progressIn(service, standing, course, badge, store.listed(course))
        .map((line) => ({
          ...line,
          state: stateOf(line, badge),
          label: line.student.name ?? line.student.email ?? '',
        }))
        .sort((a, b) => ORDER[a.state] - ORDER[b.state] || a.label.localeCompare(b.label, 'en'));
      const list = paged(c, all, PAGE_SIZE);
      const rows = list.items.map((line) => ({
        ...line,
        lacks: line.state === 'lacks' ? line.shortfalls.map((each) => lackText(each, line.student)) : [],
      }));
      return page(c, 'service/courses/badge.njk', {
        ...{ ...visit, list, rows, hasRules: hasRules(badge) },
        canAward: rows.some(({ state }) => state === 'qualifies'),
        hasGrades: all.some(({ student }) => student.grades.length > 0),
      });
    })

    .post('/course/badges/:slug', async (c) => {
      const [form, { launch, standing, course, badge }] = [await readForm(c), await badgeVisitOf(service, c)];
      const back = (notice: Notice): Response =>
        redirect(c, inLaunch(launch, `course/badges/${badge.slug}`), notice);
      const students = [...new Set(form.all('student'))].flatMap(
        (id) => store.student(course.id, 'id', id) ?? [],
      );
      if (students.length === 0) return back({ tone: 'bad', text: t('teaching.outcomes.nobody') });
      if (service.queue.trouble()) throw unavailable();

      const asked = progressIn(service, standing, course, badge, students);
      const chosen = asked.flatMap(({ status, student }) => (status === 'qualifies' ? student : []));
      const strangers = chosen.filter(({ email, isConfirmed }) => email && !isConfirmed).length;
      const [day, most] = [service.home.now().toISOString().slice(0, 10), MOST_UNCONFIRMED_A_DAY];
      if (!store.takeMail(course, day, strangers, most))
        return back({ tone: 'bad', text: t('teaching.outcomes.tooMany', { most }) });
      const order = { course: course.id, badge: badge.slug, students: chosen.map(({ id }) => id) };
      const decisions = chosen.length > 0 ? await decisionsOn(service, jobs.add(order), PATIENCE_MS) : [];
      const passed = asked.flatMap(({ status, student }) =>
        status === 'qualifies' ? [] : { student: student.id, outcome: status },
      );
      return back(noticeOn(decisions?.concat(passed)));
    });
  return routes;
};
