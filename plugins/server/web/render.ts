/** Answers with a page from `templates/studio/` or `templates/service/`, or leads to one. */
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import nunjucks from 'nunjucks';
import { readCatalog, type Site } from '../../library/content.ts';
import { packageFolder, settingsFile } from '../../storage/index.ts';
import type { PageContext } from './context.ts';
import type { ProblemView } from './problems.ts';
import { isAdmin, served, UNAVAILABLE } from './served.ts';
import { Stash } from './stash.ts';
import { locale, t, wordsIn } from './words.ts';

export interface Notice {
  text: string;
  tone?: 'good' | 'unsure' | 'bad';
  /** `path` is from the first page. */
  link?: { path: string; text: string };
}

const environment = new nunjucks.Environment(
  new nunjucks.FileSystemLoader([packageFolder('templates/studio'), packageFolder('templates')]),
  {
    autoescape: true,
    trimBlocks: true,
    lstripBlocks: true,
  },
)
  .addGlobal('t', t)
  .addGlobal('served', served)
  .addGlobal('isAdmin', isAdmin)
  .addGlobal('strings', locale.strings)
  .addFilter('day', (date: string) => locale.formatDay(date.slice(0, 10)))
  .addFilter('number', locale.formatNumber);

const notices = new Stash<Notice>(200);

/** A piece of a page, for a script to put in place. */
export function fragment(c: PageContext, template: string, data: object = {}): string {
  const { base, visitor, language } = c.var;
  return environment.render(template, {
    ...wordsIn(language),
    base,
    visitor,
    values: {},
    problems: [],
    ...data,
  });
}

/** Undefined where the content is broken, since the frame must stand around its problems too. */
export const siteOf = (c: PageContext): Promise<Site | undefined> =>
  readCatalog(c.var.workspace).then(
    ({ site }) => site,
    () => undefined,
  );

export const sectionOf = (c: PageContext): string | undefined =>
  c.var.section ?? c.req.path.slice(c.var.base.length).split('/')[0];

const outageIn = (problems: ProblemView[] = []) => problems.find(({ code }) => code === UNAVAILABLE);

/** `values` fill a form's fields by their names, and `problems` stand above it and at their fields. */
export async function page(
  c: PageContext,
  template: string,
  data: object = {},
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const frame = {
    hasSite: settingsFile(c.var.workspace) !== undefined,
    // A page that gives the `site` spares a second look at every file.
    site: 'site' in data ? undefined : await siteOf(c),
    section: sectionOf(c),
    notice: notices.find(c.req.query('notice')),
  };
  const isOutage = status === 422 && outageIn((data as { problems?: ProblemView[] }).problems);
  return c.html(fragment(c, template, { ...frame, ...data }), isOutage ? 503 : status);
}

/** A form's page, which has the status of a refusal where it has `problems`. */
export function formPage(
  c: PageContext,
  template: string,
  data: Record<string, unknown> & { problems?: ProblemView[] },
): Promise<Response> {
  return page(c, template, data, data.problems?.length ? 422 : 200);
}

export const notFound = (c: PageContext): Promise<Response> =>
  page(c, 'problems.njk', { kind: 'notFound' }, 404);

/** After a change that the site does not show yet. The service has pushed it already. */
export const toPublish = (text: string, link = t('studio.publishNow')): Notice =>
  served() ? { text: `${text} ${t('studio.follows')}` } : { text, link: { path: 'publish', text: link } };

/** For a page that is led back to, with its work kept, while the service cannot save. Any other error goes on. */
export function outageNotice(error: unknown): Notice {
  const outage = served()?.outageIn(error);
  if (!outage) throw error;
  return { tone: 'bad', text: `${outage.message} ${outage.remedy}` };
}

/** After a change, so that reloading does not repeat it. `path` is from the first page, and has no fragment. */
export function redirect(c: PageContext, path: string, notice?: Notice): Response {
  const query = notice ? `${path.includes('?') ? '&' : '?'}notice=${notices.put(notice)}` : '';
  return c.redirect(c.var.base + path + query, 303);
}
