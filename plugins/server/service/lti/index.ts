/** Launches from a learning platform, by LTI 1.3 and 1.1. Both versions have the one launch URL. */
import { Hono } from 'hono';
import type { Env, PageContext } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Area } from '../service.ts';
import { lti11 } from './lti11.ts';
import { lti13, type Step } from './lti13.ts';
import { setup } from './setup.ts';

/** Not `readForm`, which trims: a signature is over the values as they were sent. */
async function sentIn(c: PageContext): Promise<URLSearchParams> {
  if (c.req.method !== 'POST') return new URL(c.req.url).searchParams;
  const form = await c.req.formData().catch(() => []);
  return new URLSearchParams(
    [...form].filter((field): field is [string, string] => typeof field[1] === 'string'),
  );
}

export const lti: Area = (service) => {
  const [modern, basic] = [lti13(service), lti11(service)];
  // A launch takes up to four requests, and a whole school can have one network address.
  const byClient = rateLimit(5000, 10);
  const route = (step: Step) => async (c: PageContext) => {
    await byClient.take(c.var.visitor?.client);
    return step(c, await sentIn(c));
  };
  const launch: Step = (c, sent) =>
    (sent.has('lti_message_type') || !sent.has('state') ? basic : modern).launch(c, sent);

  const routes = new Hono<Env>();
  routes
    .route('/', setup(service))
    .on(['GET', 'POST'], '/lti/login', route(modern.login))
    .post('/lti/launch', route(launch))
    .get('/lti/launch', () => {
      throw new Refusal(403, 'no-launch');
    })
    .post('/lti/window', route(basic.inWindow));
  return routes;
};
