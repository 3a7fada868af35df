/** Sends messages, or records that the issuer has, and shows what came of it. */
import { Hono } from 'hono';
import { groupBy } from '../../../formats/group-by.ts';
import { badgeOf, type Untold } from '../../../issuing/notify/index.ts';
import type { NotifyOptions } from '../../../library/notify.ts';
import { page, readForm, redirect, t, type Env, type Form, type PageContext } from '../../web/index.ts';
import { choiceOf, untoldFor, versionOfList } from './choice.ts';
import { startOnce } from './desk.ts';
import { accountOf, postOffice, type Receipt } from './post-office.ts';

function outcomeView(outcomes: Receipt[], chosen: Untold[]) {
  const byId = new Map(chosen.map((message) => [message.id, message]));
  const people = outcomes.map(({ id = '', kind, status, email, reason }) => {
    // Someone who was erased meanwhile is named nowhere.
    const message = email === undefined && status !== 'marked' ? undefined : byId.get(id);
    return { id, kind, status, email, reason, name: message?.name, badge: message && badgeOf(message).name };
  });
  const having = groupBy(people, ({ status }) => status);
  const [told = [], marked = []] = [having.get('sent'), having.get('marked')];
  return {
    told,
    marked,
    queued: having.get('queued')?.length,
    others: [...having].filter(([status]) => status !== 'sent' && status !== 'marked'),
    stopped: outcomes.find(({ stop }) => stop),
  };
}

type Plan = (untold: Untold[], form: Form) => { chosen: Untold[]; options: NotifyOptions };

async function start(c: PageContext, action: 'send' | 'mark', plan: Plan): Promise<Response> {
  const form = await readForm(c);
  const { filter, query } = choiceOf(c);
  const back = (reason: string) => (later: PageContext) =>
    redirect(later, `tell?${query}`, { text: t(`tell.${reason}`), tone: 'unsure' });

  return startOnce(c, form, t(`tell.job.${action}`), async (report) => {
    const untold = await untoldFor(c);
    if (form.text('version') !== versionOfList(untold)) return back('stale');
    const { chosen, options } = plan(untold, form);
    if (chosen.length === 0) return back('nobodyChosen');
    const onProgress = (done: number, total: number) => report(t(`tell.job.${action}Step`), done, total);
    onProgress(0, chosen.length);
    const outcomes = await postOffice(c).deliver(c, chosen, {
      ...filter,
      ...options,
      to: chosen.map(({ id }) => id),
      onProgress,
    });
    const view = { ...outcomeView(outcomes, chosen), query };
    return async (later) =>
      page(later, 'tell/outcome.njk', {
        ...view,
        needsPublishing: await postOffice(later).needsPublishing(later),
      });
  });
}

/** A message that may have arrived goes again only where it is named. */
const toSend: Plan = (untold, form) => {
  const one = form.text('id');
  const chosen = untold.filter(({ id, state }) => (one ? id === one : state === 'due'));
  const again = chosen.filter(({ state }) => state === 'doubtful').map(({ id }) => id);
  return { chosen, options: { send: true, again } };
};

const toMark: Plan = (untold, form) => {
  const ids = new Set(form.all(form.has('wholePage') ? 'shown' : 'id'));
  const group = form.text('group');
  const chosen = untold.filter(({ id, state }) => ids.has(id) || group === 'all' || group === state);
  return { chosen, options: { markSent: true } };
};

export const sendingPages = new Hono<Env>()
  .post('/send', (c) =>
    accountOf(c).isUsable ? start(c, 'send', toSend) : redirect(c, `tell/account?${choiceOf(c).query}`),
  )
  .post('/mark', (c) => start(c, 'mark', toMark));
