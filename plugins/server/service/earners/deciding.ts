/** The admins' pages: the requests that wait, what each would change, and the decision. */
import { Hono } from 'hono';
import { todayIn } from '../../../issuing/index.ts';
import { formatPlace } from '../../../storage/index.ts';
import { differenceView } from '../../pages/awards/correction.ts';
import { attempt, formPage, page, paged, readForm, redirect, t, versionOf } from '../../web/index.ts';
import type { Env, Form, PageContext, ProblemView } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { inStudio } from '../studio/frame.ts';
import { LONGEST_TEXT } from './asking.ts';
import { tellOutcome } from './letters.ts';
import { carryOut, planFor } from './plan.ts';
import type { Request, Requests } from './requests.ts';
import { isEverything } from './scope.ts';

const MOST_PLACES = 10;

const gone = (c: PageContext): Response =>
  redirect(c, 'requests', { text: t('requests.gone'), tone: 'unsure' });

export function decidingPages(service: Service, requests: Requests): Hono<Env> {
  async function headOf(request: Request): Promise<object> {
    const { site } = (await service.standing()).catalog;
    return { ...request, day: todayIn(site, new Date(request.asked)), isEverything: isEverything(request) };
  }

  async function show(
    c: PageContext,
    request: Request,
    form?: Form,
    problems?: ProblemView[],
  ): Promise<Response> {
    const plan = await planFor(c.var.workspace, request);
    const awards = plan.awards.map((award) => ({
      ...award,
      differences: plan.corrected?.find(({ id }) => id === award.id)?.differences.map(differenceView),
    }));
    return formPage(c, 'service/earners/request.njk', {
      ...{ request: await headOf(request), plan, awards, problems },
      version: versionOf(plan),
      values: { reply: form?.text('reply') },
    });
  }

  async function faultIn(
    c: PageContext,
    request: Request,
    form: Form,
  ): Promise<[string, string?] | undefined> {
    const [decision, reply = ''] = [form.text('decision'), form.text('reply')];
    if (reply.length > LONGEST_TEXT) return ['longReply', 'reply'];
    if (decision === 'decline') return reply ? undefined : ['noReply', 'reply'];
    const { state } = await planFor(c.var.workspace, request);
    if (decision !== 'confirm' || state === 'overtaken' || state === 'refused') return ['cannot'];
    return request.kind === 'erasure' && !form.has('understood')
      ? ['notUnderstood', 'understood']
      : undefined;
  }

  async function decide(c: PageContext, request: Request, form: Form): Promise<Response> {
    const [fault, field] = (await faultIn(c, request, form)) ?? [];
    if (fault)
      return show(c, request, form, [
        { field, message: t(`requests.faults.${fault}`, { most: LONGEST_TEXT }) },
      ]);
    const isConfirmed = form.text('decision') === 'confirm';
    const { value: mentions, problems } = await attempt(() =>
      isConfirmed ? carryOut(service, c, request, form) : [],
    );
    if (problems) return show(c, request, form, problems);
    const isTold = await tellOutcome(service, request, { isConfirmed, reply: form.text('reply') });
    requests.remove(request.id);
    const places = mentions.slice(0, MOST_PLACES).map(formatPlace).join(', ');
    const sentences = [
      t(`requests.decided.${isConfirmed ? request.kind : 'declined'}`),
      t(`requests.decided.${isTold ? 'told' : 'untold'}`),
      ...(places ? [t('requests.decided.mentions', { count: mentions.length, places })] : []),
    ];
    return redirect(c, 'requests', {
      text: sentences.join(' '),
      tone: isTold && !places ? 'good' : 'unsure',
    });
  }

  const routes = new Hono<Env>();
  routes
    .use('/studio/requests/*', inStudio(service))

    .get('/studio/requests', async (c) => {
      const list = paged(c, requests.waiting());
      return page(c, 'service/earners/requests.njk', {
        list,
        rows: await Promise.all(list.items.map(headOf)),
      });
    })

    .get('/studio/requests/:id', (c) => {
      const request = requests.find(c.req.param('id'));
      return request && !request.unproved ? show(c, request) : gone(c);
    })

    .post('/studio/requests/:id', async (c) => {
      const form = await readForm(c);
      const answer = await requests.hold(c.req.param('id'), (request) =>
        request.unproved ? undefined : decide(c, request, form),
      );
      return answer ?? gone(c);
    });
  return routes;
}
