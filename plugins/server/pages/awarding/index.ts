/** Giving a badge: choose it, give the people, look over what would happen, and confirm. */
import { Hono } from 'hono';
import type { AddResult } from '../../../issuing/awards/index.ts';
import { acceptProposal } from '../../../issuing/proposals/index.ts';
import { readCatalog } from '../../../library/content.ts';
import { attempt, outageNotice, page, readForm, redirect, startJob, t } from '../../web/index.ts';
import type { Env, Notice, Outcome, PageContext } from '../../web/index.ts';
import { drafts, EACH_ROW, forgetReview, reviewOf, rowsAtMost, wayOf, type Draft } from './draft.ts';
import { changedDraft, filesIn, valuesOf } from './form.ts';
import { linesView } from './lines.ts';
import { questionsView } from './questions.ts';
import { settingsView } from './settings.ts';

/** Without a badge that can be given, `way` is undefined. */
async function startOf(c: PageContext) {
  const { badge: slug, by } = c.req.query();
  const all = (await readCatalog(c.var.workspace)).badges;
  const badges = all.filter(({ archived }) => !archived);
  const badge = badges.find((each) => each.slug === slug);
  const rules = wayOf(badge);
  const way = badge && by !== 'list' ? rules : badge || slug === EACH_ROW ? 'list' : undefined;
  const gone = slug !== undefined && !way ? t('awarding.start.gone') : undefined;
  return { badges, badge, way, hasRules: rules !== 'list', gone } as const;
}

function done({ added, updated }: AddResult, badge?: string): Outcome {
  // Only the counts, since a job's outcome is kept for hours.
  const counts = { added: added.length, updated: updated.length };
  return (c) => page(c, 'awarding/done.njk', { ...counts, badge });
}

function startReview(c: PageContext, draft: Draft): Promise<Response> {
  const id = drafts.put(draft);
  return startJob(c, t('awarding.reading'), async (_, announce) => {
    await announce(t('awarding.readingStep'), rowsAtMost(draft));
    // What stops it is shown by the review's own page, which keeps the list.
    await attempt(() => reviewOf(c.var.workspace, draft));
    return (later) => redirect(later, `awarding/${id}`);
  });
}

function reviewAgain(draft: Draft, notice: Notice): Outcome {
  const id = drafts.put(draft);
  return (c) => redirect(c, `awarding/${id}`, notice);
}

function confirm(c: PageContext, draft: Draft, outcome: string): Promise<Response> {
  return startJob(c, t('awarding.saving'), async (_, announce) => {
    await announce(t('awarding.savingStep'), rowsAtMost(draft));
    try {
      const result = await c.var.edit((workspace) => acceptProposal(workspace, draft, outcome));
      forgetReview();
      if (result) return done(result, draft.badge);
      return reviewAgain(draft, { tone: 'unsure', text: t('awarding.review.changed') });
    } catch (error) {
      return reviewAgain(draft, outageNotice(error));
    }
  });
}

export const awardingPages = new Hono<Env>()
  .get('/', async (c) => {
    const start = await startOf(c);
    return page(c, start.way ? 'awarding/people.njk' : 'awarding/badges.njk', start);
  })
  .post('/', async (c) => {
    const [start, form] = await Promise.all([startOf(c), readForm(c)]);
    const { way = 'list', badge } = start;
    const files = await filesIn(form);
    // A badge that has gone meanwhile is for the review to report, where the list is not lost.
    const slug = badge?.slug ?? c.req.query('badge');
    const isBoth = form.has('pasted') && files.pasted === undefined;
    if (isBoth || (!files.from && way !== 'pathway')) {
      const problems = [{ message: t(`awarding.start.${isBoth ? 'both' : 'nobody'}`), field: 'from' }];
      return page(
        c,
        'awarding/people.njk',
        { ...start, way, problems, values: { pasted: form.raw('pasted') } },
        422,
      );
    }
    const draft = {
      ...files,
      way,
      byRules: way !== 'list',
      badge: slug === EACH_ROW ? undefined : slug,
      choices: {},
    };
    return startReview(c, draft);
  })
  .get('/:id', async (c) => {
    const { workspace } = c.var;
    const draft = drafts.get(c.req.param('id'));
    const [catalog, review] = [await readCatalog(workspace), await reviewOf(workspace, draft)];
    return page(c, 'awarding/review.njk', {
      way: draft.way,
      file: draft.from?.file,
      rosterFile: draft.roster?.file,
      badge: catalog.badges.find(({ slug }) => slug === draft.badge),
      outcome: review.outcome,
      values: { ...valuesOf(draft), filterBy: draft.filterBy, q: c.req.query('q') },
      ...linesView(c, review, draft, catalog),
      ...questionsView(review),
      ...settingsView(review, draft, catalog),
    });
  })
  .post('/:id', async (c) => {
    const form = await readForm(c);
    const [id, outcome, q] = [c.req.param('id'), form.text('confirm'), form.text('q')];
    const draft = await changedDraft(form, drafts.get(id));
    if (outcome) return confirm(c, draft, outcome);
    return redirect(c, `awarding/${drafts.put(draft)}${q ? `?${new URLSearchParams({ q })}` : ''}`);
  });
