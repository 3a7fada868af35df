/** All pages, each area under its path. They hold no rule about badges: that is the library's. */
import { Hono } from 'hono';
import { limits, MEGABYTE } from '../../content/files/index.ts';
import { settingsFile } from '../../storage/index.ts';
import { assets } from '../web/assets.ts';
import {
  isAdmin,
  LARGEST_BODY,
  limitBody,
  served,
  notFound,
  page,
  redirect,
  t,
  type Env,
  type PageContext,
  type ProblemView,
} from '../web/index.ts';
import { jobPages } from '../web/jobs.ts';
import { problemsOf } from '../web/problems.ts';
import { UNAVAILABLE } from '../web/served.ts';
import { applicationsPages } from './applications/index.ts';
import { artPages } from './art/index.ts';
import { awardingPages } from './awarding/index.ts';
import { awardsPages } from './awards/index.ts';
import { badgesPages } from './badges/index.ts';
import { codesPages } from './codes/index.ts';
import { homePages } from './home/index.ts';
import { publishPages } from './publish/index.ts';
import { addressPages } from './settings/address.ts';
import { hostPages } from './settings/host.ts';
import { settingsPages } from './settings/index.ts';
import { setupPages } from './setup/index.ts';
import { signingPages } from './signing/index.ts';
import { tellPages } from './tell/index.ts';

const stop = (c: PageContext, kind: string, problems: ProblemView[], status: 413 | 422 | 500) =>
  page(c, 'problems.njk', { kind, problems }, status);

function tooLarge(c: PageContext): Promise<Response> {
  const message = t('studio.tooLarge.message', { megabytes: limits.textFile / MEGABYTE });
  return stop(c, 'tooLarge', [{ message, remedy: t('studio.tooLarge.remedy') }], 413);
}

function answerError(error: Error, c: PageContext): Promise<Response> {
  const problems = problemsOf(error);
  if (problems?.[0]?.code === 'expired-page') return stop(c, 'expired', [], 422);
  if (problems?.[0]?.code === UNAVAILABLE) return stop(c, 'outage', problems, 422);
  if (problems && isAdmin()) return stop(c, 'stopped', problems, 422);
  // The service logs and answers it without its text, which can name people.
  if (served()) throw error;
  console.error(error);
  return stop(c, 'fault', [{ message: error.message }], 500);
}

const needNoSite = new Hono<Env>().route('/assets', assets).route('/jobs', jobPages);

const areas = new Hono<Env>()
  .route('/', homePages)
  .route('/badges', badgesPages)
  .route('/art', artPages)
  .route('/awarding', awardingPages)
  .route('/awards', awardsPages)
  .route('/codes', codesPages)
  .route('/applications', applicationsPages)
  .route('/tell', tellPages)
  .route('/settings', settingsPages);

/** Keys, the host and the site's address need steps between saving and pushing, which the service has no room for. */
export const servedPages = new Hono<Env>()
  .onError(answerError)
  .route('/', needNoSite)
  .route('/', areas)
  .all('*', notFound);

export const pages = new Hono<Env>()
  .onError(answerError)
  .use(limitBody(LARGEST_BODY, tooLarge))
  .route('/', needNoSite)
  .route('/setup', setupPages)
  .use(async (c, next) => (settingsFile(c.var.workspace) ? next() : redirect(c, 'setup')))
  .route('/', areas)
  .route('/publish', publishPages)
  .route('/settings/address', addressPages)
  .route('/settings/host', hostPages)
  .route('/signing', signingPages)
  .all('*', notFound);
