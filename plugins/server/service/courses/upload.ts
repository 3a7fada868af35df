/** Uploading grades, with the studio's questions about the file. */
import { Hono } from 'hono';
import { gradeFor, shownGrade } from '../../../issuing/eligibility/index.ts';
import { reviewGrades } from '../../../issuing/proposals/index.ts';
import type { Draft } from '../../pages/awarding/draft.ts';
import { changedDraft, filesIn, valuesOf } from '../../pages/awarding/form.ts';
import { questionsView } from '../../pages/awarding/questions.ts';
import { settingsView } from '../../pages/awarding/settings.ts';
import {
  page,
  paged,
  readForm,
  redirect,
  t,
  versionOf,
  type Env,
  type PageContext,
} from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { inLaunch } from '../lti/launches.ts';
import type { Area } from '../service.ts';
import { badgeVisitOf, type BadgeVisit } from './badge.ts';
import { againstRoster, keepGrades, uploadsOf } from './uploads.ts';

const toBadge = (c: PageContext, { launch, badge }: BadgeVisit, text: string, tone?: 'bad'): Response =>
  redirect(c, inLaunch(launch, `course/badges/${badge.slug}`), { text, tone });

export const uploadRoutes: Area = (service) => {
  const [uploads, readings] = [uploadsOf(service), rateLimit(200, 10)];

  function draftOf({ course, badge }: BadgeVisit): Draft | undefined {
    const draft = uploads.find(course.id);
    return draft?.badge === badge.slug ? draft : undefined;
  }

  async function read({ standing, course }: BadgeVisit, draft: Draft) {
    await readings.take(course.id);
    const { review, graded } = await reviewGrades(standing.catalog, draft);
    const entries = againstRoster(service, course, graded);
    const count = entries.filter(({ leftOut }) => !leftOut).length;
    return { review, entries, count, outcome: count > 0 ? versionOf(entries) : undefined };
  }

  const routes = new Hono<Env>();
  routes
    .get('/course/badges/:slug/grades', async (c) => {
      const visit = await badgeVisitOf(service, c);
      const [{ badge, standing }, draft] = [visit, draftOf(visit)];
      if (!draft) return toBadge(c, visit, t('teaching.upload.gone'), 'bad');
      const { review, entries, count, outcome } = await read(visit, draft);
      const list = paged(
        c,
        entries.toSorted((a, b) => Number(!a.leftOut) - Number(!b.leftOut)),
      );
      const rows = list.items.map((entry) => ({
        ...entry,
        grades: badge.requirements
          .map((rule) => gradeFor(rule, entry.grades))
          .map((grade) => grade && shownGrade(grade)),
      }));
      return page(c, 'service/courses/review.njk', {
        ...visit,
        ...questionsView(review),
        ...settingsView(review, draft, standing.catalog),
        ...{ list, rows, count, outcome, way: draft.way, onlyReads: true },
        file: draft.from?.file,
        rosterFile: draft.roster?.file,
        values: { ...valuesOf(draft), filterBy: draft.filterBy, keep: c.req.query('keep') },
      });
    })

    .post('/course/badges/:slug/grades', async (c) => {
      const [form, visit] = [await readForm(c), await badgeVisitOf(service, c)];
      const { launch, course, badge } = visit;
      const fresh: Draft = { way: 'grades', badge: badge.slug, choices: {} };
      const before = form.has('reviewed') ? draftOf(visit) : undefined;
      const draft = {
        ...(before ? await changedDraft(form, before) : { ...fresh, ...(await filesIn(form)) }),
        badge: badge.slug,
      };
      if (!draft.from)
        return toBadge(c, visit, t(`teaching.upload.${form.has('reviewed') ? 'gone' : 'noFile'}`), 'bad');

      const agreed = form.text('confirm');
      const found = agreed ? await read(visit, draft) : undefined;
      if (found && found.outcome === agreed) {
        keepGrades(service, await badgeVisitOf(service, c), badge, found.entries, form.has('keep'));
        uploads.delete(course.id);
        return toBadge(c, visit, t('teaching.upload.saved', found));
      }
      uploads.put(draft, course.id);
      const path = inLaunch(
        launch,
        `course/badges/${badge.slug}/grades${form.has('keep') ? '?keep=on' : ''}`,
      );
      return redirect(c, path, found && { tone: 'unsure', text: t('teaching.upload.changed') });
    });
  return routes;
};
