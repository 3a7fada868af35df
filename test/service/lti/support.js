import { createHmac } from 'node:crypto';
import { Hono } from 'hono';
import OAuth from 'oauth-1.0a';
import { identifier } from '../../../plugins/server/service/access/visitor.ts';
import { launchesOf } from '../../../plugins/server/service/lti/launches.ts';
import { pushAll } from '../../server/support/publishing.js';
import { serviceYaml } from './platform.js';

export const AS_JSON = { accept: 'application/json' };

/** `launched`, or the status and code of a refusal that was asked for `AS_JSON`. */
export const outcomeOf = async (answer) =>
  answer.status === 303 ? 'launched' : `${answer.status} ${(await answer.json()).code}`;

export const launchIdIn = (answer) => /^\/course\?launch=(.+)$/.exec(answer.headers.get('location'))[1];

/** The `launch` and the `roles` that a course's page would be given for this browser and this launch id. */
export async function seenBy({ service }, visitor, id) {
  const app = new Hono().post('/', async (c) =>
    c.json({ launch: await launchesOf(service).of(c), ...(await identifier(service, true)(c)) }),
  );
  const cookie = [...visitor.cookies].map((pair) => pair.join('=')).join('; ');
  return (
    await app.request(`/?launch=${id}`, {
      method: 'POST',
      headers: { cookie, 'x-forwarded-for': '127.0.0.1' },
    })
  ).json();
}

/** As a colleague, and without telling the service. */
export const pushPlatforms = (running, ...platforms) =>
  pushAll(running.colleague().write({ 'content/service.yaml': serviceYaml(...platforms) }));

const BASIC_LAUNCH = {
  lti_message_type: 'basic-lti-launch-request',
  lti_version: 'LTI-1p0',
  resource_link_id: 'link-1',
  context_id: 'course-1',
  context_title: 'Woodwork',
  user_id: 'ada',
  roles: 'Learner',
};

/** The pairs of an LTI 1.1 launch, signed by someone else's library. An undefined field is left out. */
export function signedLaunch({ url, key, secret, hash = 'sha1', now = Date.now(), ...options }, fields = {}) {
  const signer = new OAuth({
    consumer: { key, secret },
    signature_method: `HMAC-${hash.toUpperCase()}`,
    hash_function: (text, signingKey) => createHmac(hash, signingKey).update(text).digest('base64'),
    ...options,
  });
  signer.getTimeStamp = () => Math.floor(now / 1000);
  const data = Object.entries({ ...BASIC_LAUNCH, ...fields }).filter(([, value]) => value !== undefined);
  const signed = signer.authorize({ url, method: 'POST', data: Object.fromEntries(data) });
  return [...data, ...Object.entries(signed).filter(([name]) => name.startsWith('oauth_'))].flatMap(
    ([name, values]) => [values].flat().map((value) => [name, String(value)]),
  );
}
