/** Who the issuer is, and how the site looks. */
import { Hono } from 'hono';
import type { SettingsChanges } from '../../../issuing/settings/index.ts';
import { readCatalog, type Site } from '../../../library/content.ts';
import { changeSettings } from '../../../library/settings.ts';
import { DEFAULT_ACCENT } from '../../../site/pages/index.ts';
import { attempt, page, readForm, redirect, t, toPublish } from '../../web/index.ts';
import type { Env, Form, PageContext } from '../../web/index.ts';
import { asWebAddress, atSettings, readLogo, type Logo } from './forms.ts';
import { settingsValues, settingsView, shownSettings } from './view.ts';

async function show(c: PageContext, refused?: object): Promise<Response> {
  const catalog = await readCatalog(c.var.workspace);
  const data = { ...(await settingsView(c.var.workspace, catalog)), values: settingsValues(catalog.site) };
  return page(c, 'settings/index.njk', { ...data, ...refused }, refused ? 422 : 200);
}

function changesIn(form: Form, site: Site, logo: Logo | undefined): SettingsChanges {
  const [homePage, accent] = [form.text('homePage'), form.text('accent')];
  // A colour's field is never empty, so an untouched one sends the standard colour.
  const isStandard = form.has('noAccent') || (accent === DEFAULT_ACCENT && site.accent === undefined);
  return {
    name: form.text('name') ?? null,
    email: form.text('email') ?? null,
    homePage: homePage ? asWebAddress(homePage) : null,
    description: form.text('description') ?? null,
    linkedin: form.text('linkedin') ?? null,
    accent: isStandard ? null : accent,
    timezone: form.text('timezone'),
    language: form.text('language'),
    logo: logo?.image ?? (form.has('noLogo') ? null : undefined),
  };
}

export const settingsPages = new Hono<Env>()
  .get('/', (c) => show(c))
  .post('/', async (c) => {
    const form = await readForm(c);
    const { logo, problems: unusable } = await readLogo(form);
    if (unusable.length > 0) return show(c, { values: form.values, logo, problems: unusable });
    const { value: changed, problems } = await attempt(() =>
      c.var.edit(async (workspace) => {
        const { site } = await readCatalog(workspace);
        form.refuseIfStale(shownSettings(site));
        return changeSettings(workspace, changesIn(form, site, logo));
      }),
    );
    if (problems) return show(c, { values: form.values, logo, problems: atSettings(problems) });
    return redirect(c, 'settings', changed ? toPublish(t('settings.saved')) : { text: t('settings.same') });
  });
