/** The mailed link of a claim or an application. It shows a button, and from then on what became of the request. */
import { hash } from 'node:crypto';
import { Hono } from 'hono';
import { editionIn, type Badge } from '../../../content/model/index.ts';
import { page, wordsIn, type Env, type PageContext } from '../../web/index.ts';
import { sessionsOf } from '../access/sessions.ts';
import { LINK_MINUTES } from '../links.ts';
import type { Jobs } from '../queue/contract.ts';
import { Refusal, wantsPage } from '../refusal.ts';
import type { Service } from '../service.ts';
import { progressOf, type Ending } from './progress.ts';

/** What a link stands for. */
export interface Asked {
  email: string;
  /** A slug. */
  badge: string;
  name?: string;
  listed?: boolean;
}

interface Kind<Data, Input> {
  /** The first part of its path, and of its words' keys. */
  name: 'claim' | 'apply';
  jobs: Jobs<Input, Ending>;
  /** Runs in the transaction that spends the link. */
  confirm: (data: Data) => Input;
  /** More for the page with the button. */
  details?: (data: Data) => object;
}

interface Confirmation<Data> {
  mail: (c: PageContext, badge: Badge, data: Data) => Promise<void>;
  routes: Hono<Env>;
}

/** Shorter than a proxy waits. */
const LONG_POLL_MS = 20_000;

export function confirmation<Data extends Asked, Input>(
  service: Service,
  kind: Kind<Data, Input>,
): Confirmation<Data> {
  const { database, standing } = service;
  const path = `${kind.name}/link`;
  const [links, sessions] = [service.links<Data>(path), sessionsOf(service)];
  // So the link alone finds its job, after a double click or a restart too.
  const jobOf = (token: string): string => hash('sha256', `job of ${path} ${token}`).slice(0, 32);

  async function show(
    c: PageContext,
    template: string,
    slug: string | undefined,
    data: object,
  ): Promise<Response> {
    const { site, badges } = (await standing()).catalog;
    const found = badges.find((badge) => badge.slug === slug);
    const badge = found && editionIn(found, c.var.language ?? 'en');
    return page(c, `service/claims/${template}.njk`, { ...data, kind: kind.name, site, badge });
  }

  async function mail(c: PageContext, badge: Badge, data: Data): Promise<void> {
    const { t, language } = wordsIn(c.var.language);
    const issuer = (await standing()).catalog.site.issuer.name;
    // Nothing that the visitor typed, or anyone could have us mail their words to a stranger.
    const values = { issuer, badge: editionIn(badge, language).name, minutes: LINK_MINUTES };
    await links.mail(c, data, {
      subject: t(`claims.${kind.name}.subject`, values),
      paragraphs: [t(`claims.${kind.name}.mail`, values), t('signIn.mail.notYou')],
      button: t(`claims.${kind.name}.title`),
    });
  }

  const routes = new Hono<Env>();
  routes
    .get(`/${path}/:token`, async (c) => {
      const token = c.req.param('token');
      const asked = links.peek(token);
      if (asked) return show(c, 'confirm', asked.badge, { asked, ...kind.details?.(asked) });

      const id = jobOf(token);
      const verdict =
        c.req.query('wait') === undefined ? kind.jobs.find(id) : await kind.jobs.wait(id, LONG_POLL_MS);
      if (!verdict) throw new Refusal(410, 'spent-form-link');
      const progress = await progressOf(service, verdict);
      if (!wantsPage(c)) return c.json({ state: progress.state });
      if (progress.url && !progress.wasHeld && c.req.query('onward') !== undefined)
        return c.redirect(progress.url, 303);
      return show(c, 'progress', progress.slug, progress);
    })

    .post(`/${path}/:token`, async (c) => {
      const [token, { earnerOf }] = [c.req.param('token'), await standing()];
      const asked = database.quickTransaction(() => {
        const data = links.spend(token);
        if (data) kind.jobs.add(kind.confirm(data), { id: jobOf(token), earner: earnerOf(data.email) });
        return data;
      });
      if (asked) await sessions.begin(c, asked.email);
      return c.redirect(`/${path}/${encodeURIComponent(token)}`, 303);
    });

  return { mail, routes };
}
