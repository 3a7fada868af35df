/** An earner asks for a correction or an erasure, proves a new email address, or withdraws a request. */
import { Hono } from 'hono';
import { addressesIn, parseMailbox } from '../../../content/values/index.ts';
import { formPage, page, readForm, redirect, wordsIn } from '../../web/index.ts';
import type { Env, Form, PageContext, ProblemView, Values } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { LINK_MINUTES } from '../links.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { adminAlert } from './letters.ts';
import { emailOf } from './mine.ts';
import { kinds, MOST_OPEN, type Kind, type Requests } from './requests.ts';
import { scopeOptions } from './scope.ts';

export const LONGEST_TEXT = 2000;
const LONGEST_NAME = 200;

/** What is kept of the form, or the field at fault with the key of its words. */
type Reading = { text: string } | { field: string; fault: string };

const readers: Record<Kind, (form: Form, email: string) => Reading> = {
  name(form) {
    const text =
      form
        .text('name')
        ?.replace(/[\s\p{Cc}]+/gu, ' ')
        .trim() ?? '';
    const isName =
      /[\p{L}\p{N}]/u.test(text) && text.length <= LONGEST_NAME && [...addressesIn(text)].length === 0;
    return isName ? { text } : { field: 'name', fault: 'me.ask.name.fault' };
  },
  email(form, email) {
    const text = parseMailbox(form.text('email') ?? '')?.email;
    if (text === undefined) return { field: 'email', fault: 'signIn.badEmail' };
    return text === email ? { field: 'email', fault: 'me.ask.email.fault' } : { text };
  },
  note(form) {
    const text = form.text('note');
    return text && text.length <= LONGEST_TEXT ? { text } : { field: 'note', fault: 'me.ask.note.fault' };
  },
  erasure: (form) =>
    form.has('understood') ? { text: '' } : { field: 'understood', fault: 'me.ask.erasure.fault' },
};

export function askingPages(service: Service, requests: Requests): Hono<Env> {
  const links = service.links<{ email: string; request: string }>('me/new-address');
  const [byEarner, byClient, alertAdmins] = [
    rateLimit(20, 24 * 60),
    rateLimit(1000, 60),
    adminAlert(service),
  ];

  /** Someone without an award can still be in a course or have applied, so they may write and be erased. */
  async function subjectOf(c: PageContext) {
    const kind = kinds.find((each) => each === c.req.param('kind'));
    const { awardsOf, earnerOf, catalog } = await service.standing();
    const awards = awardsOf(emailOf(c));
    if (!kind || (awards.length === 0 && (kind === 'name' || kind === 'email')))
      throw new Refusal(404, 'not-found');
    const [scopes, earner] = [scopeOptions(awards, kind, c.var.language), earnerOf(emailOf(c))];
    const show = (values: Values, problems?: ProblemView[]): Promise<Response> =>
      formPage(c, 'service/earners/ask.njk', {
        kind,
        scopes,
        values,
        problems,
        isShared: awards.some(({ person }) => person),
      });
    return { kind, scopes, earner, show, issuer: catalog.site.issuer.name };
  }

  async function mailLink(c: PageContext, request: string, email: string, issuer: string): Promise<void> {
    const [{ t }, values] = [wordsIn(c.var.language), { issuer, minutes: LINK_MINUTES }];
    const wording = {
      subject: t('me.prove.subject', values),
      paragraphs: [t('me.prove.text', values), t('signIn.mail.notYou')],
      button: t('me.prove.title'),
    };
    await links.mail(c, { email, request }, wording);
  }

  const routes = new Hono<Env>();
  routes
    .get('/me/ask/:kind', async (c) => {
      const { kind, scopes, show } = await subjectOf(c);
      // An email address seldom changes for one badge alone.
      const wanted = scopes.find(({ scope }) => kind !== 'email' && scope.award === c.req.query('award'));
      // Nobody erases everything by overlooking a choice.
      return show({ about: (wanted ?? (kind === 'erasure' ? undefined : scopes[0]))?.value });
    })

    .post('/me/ask/:kind', async (c) => {
      const [{ kind, scopes, earner, show, issuer }, form] = [await subjectOf(c), await readForm(c)];
      const [email, language = 'en', { t }] = [emailOf(c), c.var.language, wordsIn(c.var.language)];
      const refuse = (message: string, field?: string) => show(form.values, [{ field, message }]);
      const scope = scopes.find(({ value }) => value === form.text('about'))?.scope;
      if (!scope) return refuse(t('me.scope.fault'), 'about');
      const read = readers[kind](form, email);
      if ('fault' in read) return refuse(t(read.fault, { most: LONGEST_TEXT }), read.field);

      let id: string | undefined;
      try {
        await byEarner.take(earner);
        await byClient.take(c.var.visitor?.client);
        id = requests.add({ kind, email, earner, language, ...scope, ...read });
        if (kind === 'email') await mailLink(c, id, read.text, issuer);
      } catch (error) {
        if (id) requests.remove(id);
        if (!(error instanceof Refusal)) throw error;
        const problems = [{ message: t(`refusals.${error.code}.lead`, { most: MOST_OPEN }) }];
        return c.newResponse((await show(form.values, problems)).body, error.status);
      }
      if (kind === 'email')
        return redirect(c, 'me', {
          text: t('signIn.sent.lead', { email: read.text, minutes: LINK_MINUTES }),
        });
      await alertAdmins();
      return redirect(c, 'me', { text: t('me.ask.sent') });
    })

    .post('/me/requests/:id/withdrawal', async (c) => {
      const [id, { t }] = [c.req.param('id'), wordsIn(c.var.language)];
      const isOwn = requests.find(id)?.email === emailOf(c);
      const isWithdrawn = isOwn && (await requests.hold(id, () => (requests.remove(id), true)));
      return redirect(
        c,
        'me',
        isWithdrawn ? { text: t('me.requests.withdrawn') } : { text: t('me.requests.gone'), tone: 'unsure' },
      );
    })

    .get('/me/new-address/:token', (c) => {
      const request = requests.find(links.peek(c.req.param('token'))?.request ?? '');
      if (!request) throw new Refusal(410, 'spent-link');
      return page(c, 'service/earners/new-address.njk', { from: request.email, to: request.text });
    })

    .post('/me/new-address/:token', async (c) => {
      if (!requests.prove(links.spend(c.req.param('token'))?.request ?? ''))
        throw new Refusal(410, 'spent-link');
      await alertAdmins();
      return page(c, 'service/earners/new-address.njk', { isProved: true });
    });
  return routes;
}
