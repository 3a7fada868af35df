/** Who has not been told, what they will get, and the ways to send it. */
import { Hono } from 'hono';
import type { Untold } from '../../../issuing/notify/index.ts';
import { attempt, page, type Env } from '../../web/index.ts';
import { accountPages } from './account.ts';
import { addressPages } from './addresses.ts';
import { choiceOf } from './choice.ts';
import { lastJobOf } from './desk.ts';
import { draftPages } from './drafts.ts';
import { accountOf, postOffice } from './post-office.ts';
import { sendingPages } from './sending.ts';
import { listView, previewOf } from './views.ts';

export const tellPages = new Hono<Env>()
  // The message that is on its way would show as in doubt.
  .get('*', async (c, next) => {
    const lastJob = lastJobOf(c);
    return lastJob?.isRunning ? c.redirect(await lastJob.location, 303) : next();
  })
  .get('/', async (c) => {
    const { untold, queued } = await postOffice(c).list(c, choiceOf(c).filter);
    // Each of those in doubt must be settled by hand, so they must be easy to find.
    const rank = ({ state }: Untold) => Number(state !== 'doubtful');
    const list = await listView(
      c,
      untold,
      untold.toSorted((a, b) => rank(a) - rank(b)),
    );
    const shown = list.rows.find(({ id }) => id === c.req.query('show')) ?? list.rows[0];
    const message = untold.find(({ id }) => id === shown?.id);
    const { value: preview, problems = [] } = await attempt(() => message && previewOf(c, message));
    const needsPublishing = await postOffice(c).needsPublishing(c);
    return page(c, 'tell/list.njk', {
      ...list,
      queued,
      shown,
      preview,
      problems,
      needsPublishing,
      account: accountOf(c),
    });
  })
  .route('/', sendingPages)
  .route('/account', accountPages)
  .route('/addresses', addressPages)
  .route('/drafts', draftPages);
