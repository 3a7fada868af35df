/** One application: its evidence, a verdict on it, and its flags. */
import { Hono } from 'hono';
import { isSameText, meetsRubric } from '../../../content/reviews/index.ts';
import { evidencePicture, examineSubmission } from '../../../issuing/reviews/index.ts';
import type { Examination, Settlement } from '../../../issuing/reviews/index.ts';
import { flagSubmission, liftFlags, reviewSubmission, type Workspace } from '../../../library/issuing.ts';
import { UsageError } from '../../../storage/index.ts';
import { attempt, notFound, readForm, redirect, sendFile, t } from '../../web/index.ts';
import type { Env, Form, PageContext } from '../../web/index.ts';
import { noticeOf, reviewPage, shownIn } from './review-view.ts';
import { mayReview, maySee, rememberReviewer, reviewerOf } from './reviewer.ts';

type Change = (workspace: Workspace, found: Examination, form: Form) => Promise<Settlement>;

/** Makes the change only if the application, and what the page said would happen, are still as they were shown. */
async function decide(c: PageContext, change: Change): Promise<Response> {
  const [id, form] = [c.req.param('id') ?? '', await readForm(c)];
  const { value, problems } = await attempt(() =>
    c.var.edit(async (workspace) => {
      if (!(await maySee(c, id, workspace))) return undefined;
      const found = await examineSubmission(workspace, id);
      form.refuseIfStale(shownIn(found));
      return change(workspace, found, form);
    }),
  );
  if (problems) return (await maySee(c, id)) ? reviewPage(c, id, { form, problems }) : notFound(c);
  if (!value) return notFound(c);
  rememberReviewer(c, form);
  return redirect(c, `applications/review/${id}`, noticeOf(value));
}

/** The form has the items' texts, which keep their meaning when the rubric is put in another order. */
function ticksIn(form: Form, { badge }: Examination): string {
  const ticked = form.all('satisfied');
  const approves = form.text('verdict') === 'approve';
  if (approves !== meetsRubric(badge, ticked))
    throw new UsageError(t(`applications.review.mismatch.${approves ? 'approve' : 'reject'}`), 'satisfied');
  const numbers = badge.rubric.flatMap(({ text }, index) =>
    ticked.some((one) => isSameText(one, text)) ? index + 1 : [],
  );
  return numbers.join() || 'none';
}

export const reviewPages = new Hono<Env>()
  .use('/:id/*', async (c: PageContext, next) =>
    (await maySee(c, c.req.param('id'))) ? next() : notFound(c),
  )

  .get('/:id', (c) => reviewPage(c, c.req.param('id')))

  .get('/:id/pictures/:number', async (c) => {
    const picture = await evidencePicture(c.var.workspace, c.req.param('id'), Number(c.req.param('number')));
    if (!picture) return notFound(c);
    return sendFile(c, picture.type, picture.bytes);
  })

  .post('/:id', (c) =>
    decide(c, async (workspace, found, form) => {
      if (!(await mayReview(c, found.detail.id, workspace)))
        throw new UsageError(t('applications.review.notYours'), 'verdict');
      const mentor = reviewerOf(c, form) ?? '';
      const verdict = { mentor, satisfied: ticksIn(form, found), response: form.text('response') };
      return reviewSubmission(workspace, found.detail.id, verdict);
    }),
  )

  .post('/:id/flag', (c) =>
    decide(c, (workspace, { detail }, form) => flagSubmission(workspace, detail.id, form.text('reason'))),
  )

  .post('/:id/lift', (c) => decide(c, (workspace, { detail }) => liftFlags(workspace, detail.id)));
