/** Signing in by a mailed link, and out again. */
import { Hono } from 'hono';
import { parseMailbox } from '../../../content/values/index.ts';
import {
  formPage,
  page,
  readForm,
  wordsIn,
  type Env,
  type PageContext,
  type ProblemView,
} from '../../web/index.ts';
import { sessionsOf } from '../access/sessions.ts';
import { LINK_MINUTES } from '../links.ts';
import { Refusal } from '../refusal.ts';
import type { Area } from '../service.ts';
import { firstPageFor, pathIn } from './destination.ts';
import { providerRoutes } from './provider.ts';

export const signIn: Area = (service) => {
  const sessions = sessionsOf(service);
  const links = service.links<{ email: string; then?: string }>('sign-in/link');

  async function formWith(c: PageContext, values: object, problems?: ProblemView[]): Promise<Response> {
    const { login } = (await service.standing()).settings;
    const provider = login && (login.name ?? new URL(login.issuer).host);
    return formPage(c, 'service/sign-in/form.njk', { values, problems, provider });
  }

  const routes = new Hono<Env>();
  routes
    .get('/', (c) => c.redirect(firstPageFor(c), 303))

    .get('/sign-in', (c) => formWith(c, { then: pathIn(c.req.query('then')) }))

    .post('/sign-in', async (c) => {
      const [form, { t }] = [await readForm(c), wordsIn(c.var.language)];
      const email = parseMailbox(form.text('email') ?? '')?.email;
      if (!email) return formWith(c, form.values, [{ field: 'email', message: t('signIn.badEmail') }]);
      const values = { issuer: (await service.standing()).catalog.site.issuer.name, minutes: LINK_MINUTES };
      await links.mail(
        c,
        { email, then: pathIn(form.text('then')) },
        {
          subject: t('signIn.mail.subject', values),
          paragraphs: [t('signIn.mail.text', values), t('signIn.mail.notYou')],
          button: t('signIn.title'),
        },
      );
      return page(c, 'service/sign-in/sent.njk', { email, ...values });
    })

    .get('/sign-in/link/:token', (c) => {
      const link = links.peek(c.req.param('token'));
      if (!link) throw new Refusal(410, 'spent-link');
      return page(c, 'service/sign-in/confirm.njk', { email: link.email });
    })

    .post('/sign-in/link/:token', async (c) => {
      const link = links.spend(c.req.param('token'));
      if (!link) throw new Refusal(410, 'spent-link');
      await sessions.begin(c, link.email);
      return c.redirect(link.then ?? '/', 303);
    })

    .post('/sign-out', (c) => {
      sessions.end(c);
      return c.redirect('/sign-in', 303);
    })

    .route('/', providerRoutes(service));
  return routes;
};
