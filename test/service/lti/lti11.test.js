import { beforeAll, expect, test } from 'vitest';
import { signatureOf } from '../../../plugins/server/service/lti/oauth1.ts';
import { sharedSecret } from '../../../plugins/server/service/lti/secrets.ts';
import { valueOf } from '../../support/studio.js';
import { openService } from '../support/service.js';
import { visitorAt } from '../support/visitor.js';
import { postFrom, serviceYaml, startPlatform } from './platform.js';
import { AS_JSON, launchIdIn, outcomeOf, pushPlatforms, seenBy, signedLaunch } from './support.js';

// The public url is not where the requests go, as behind a proxy.
const url = 'https://localhost:1/';
const club = { id: 'club', url: 'http://localhost:2/', badges: ['first-robot'] };
const MINUTE = 60_000;

let running, signer, modern;
let ahead = 0;
const now = () => new Date(Date.now() + ahead);
beforeAll(async () => {
  modern = (await startPlatform()).settings;
  const files = { 'content/service.yaml': serviceYaml(club, { ...club, id: 'choir' }, modern) };
  running = await openService({ files, url, now });
  signer = { url: `${url}lti/launch`, key: 'club', secret: await sharedSecret(running.service, club) };
});

const send = (pairs, { path = 'lti/launch', visitor = visitorAt(running.localUrl), headers } = {}) =>
  postFrom({ origin: 'http://localhost:2' }, visitor, path, pairs, { ...AS_JSON, ...headers });

async function launched(pairs, path) {
  const visitor = visitorAt(running.localUrl);
  const id = launchIdIn(await send(pairs, { path, visitor }));
  return async () => (await seenBy(running, visitor, id)).launch;
}

test('the signature is that of the example in the LTI 1.1 Implementation Guide', () => {
  const site = 'http://www.imsglobal.org/developers/LTI/test/v1p1/';
  const example = {
    context_id: '456434513',
    context_label: 'SI182',
    context_title: 'Design of Personal Environments',
    launch_presentation_css_url: `${site}lms.css`,
    launch_presentation_document_target: 'frame',
    launch_presentation_locale: 'en-US',
    launch_presentation_return_url: `${site}lms_return.php`,
    lis_outcome_service_url: `${site}common/tool_consumer_outcome.php?b64=MTIzNDU6OjpzZWNyZXQ=`,
    lis_person_contact_email_primary: 'user@school.edu',
    lis_person_name_family: 'Public',
    lis_person_name_full: 'Jane Q. Public',
    lis_person_name_given: 'Given',
    lis_person_sourcedid: 'school.edu:user',
    lis_result_sourcedid: 'feb-123-456-2929::28883',
    lti_message_type: 'basic-lti-launch-request',
    lti_version: 'LTI-1p0',
    oauth_callback: 'about:blank',
    oauth_consumer_key: '12345',
    oauth_nonce: '93ac608e18a7d41dec8f7219e1bf6a17',
    oauth_signature_method: 'HMAC-SHA1',
    oauth_timestamp: '1348093590',
    oauth_version: '1.0',
    resource_link_description: 'A weekly blog.',
    resource_link_id: '120988f929-274612',
    resource_link_title: 'Weekly Blog',
    roles: 'Instructor',
    tool_consumer_info_product_family_code: 'ims',
    tool_consumer_info_version: '1.1',
    tool_consumer_instance_description: 'University of School (LMSng)',
    tool_consumer_instance_guid: 'lmsng.school.edu',
    user_id: '292832126',
  };
  expect(signatureOf(`${site}tool.php`, Object.entries(example).reverse(), 'secret', 'sha1')).toBe(
    'QWgJfKpJNDrpncgO9oXxJb8vHiE=',
  );
});

test.each(['sha1', 'sha256'])('a launch signed with %s may have a query, and any values', async (hash) => {
  const query = '?custom_badge=first%20robot&x=2&x=10';
  const pairs = signedLaunch(
    { ...signer, hash, url: signer.url + query },
    {
      roles: 'urn:lti:instrole:ims/lis/Student, Instructor',
      lis_person_name_full: 'Zoë 王 😀',
      lis_person_contact_email_primary: 'Zoe+lms@Example.org',
      resource_link_title: " (It's) 100% *new*! ~a+b&c=d ",
      resource_link_description: 'Two\r\nlines',
      ...{ ext: ['é', 'z', '', 'z'], 'ext-a': '1', 'ext é': '2' },
    },
  );
  expect(await (await launched(pairs, `lti/launch${query}`))()).toEqual({
    id: expect.any(String),
    role: 'teacher',
    platform: 'club',
    badges: ['first-robot'],
    context: { id: 'course-1', title: 'Woodwork' },
    resourceLink: { id: 'link-1', title: "(It's) 100% *new*! ~a+b&c=d" },
    user: { id: 'club ada', name: 'Zoë 王 😀', email: 'zoe+lms@example.org' },
    custom: { badge: 'first robot' },
  });
});

test('a query that is copied into the form is signed once, as Canvas does; an unsigned one is refused', async () => {
  const path = 'lti/launch?custom_badge=a';
  expect(await outcomeOf(await send(signedLaunch(signer, { custom_badge: 'a' }), { path }))).toBe('launched');
  expect(await outcomeOf(await send(signedLaunch(signer), { path }))).toBe('401 lti-secret');
});

test.each([
  ['a wrong secret', { secret: 'wrong' }, {}, '401 lti-secret'],
  ['another platform’s key', { key: 'choir' }, {}, '401 lti-secret'],
  ['an unknown key', { key: 'nobody' }, {}, '401 lti-consumer-key'],
  ['the id of a platform of LTI 1.3', { key: 'moodle' }, {}, '401 lti-consumer-key'],
  ['no key', { key: '' }, {}, '400 lti-unsigned'],
  ['another method', { signature_method: 'PLAINTEXT' }, {}, '400 lti-signature-method'],
  ['another version of OAuth', { version: '2.0' }, {}, '400 lti-signature-method'],
  ['a time that is no number', { now: NaN }, {}, '401 lti-clock'],
  ['another type', {}, { lti_message_type: 'ContentItemSelectionRequest' }, '400 lti-message-type'],
  ['another version', {}, { lti_version: 'LTI-2p0' }, '400 lti-message-type'],
  ['no user', {}, { user_id: undefined }, '400 lti-missing-user'],
  ['no course', {}, { context_id: '' }, '400 lti-missing-course'],
  ['no link', {}, { resource_link_id: undefined }, '400 lti-missing-link'],
  ['no role', {}, { roles: undefined }, '403 lti-role'],
  ['a field named state', {}, { state: 'Ohio' }, 'launched'],
])('a launch with %s', async (_, change, fields, outcome) => {
  expect(await outcomeOf(await send(signedLaunch({ ...signer, ...change }, fields)))).toBe(outcome);
});

test('a changed value, a signature over the request’s own host, and a body that is no form are refused', async () => {
  const changed = signedLaunch(signer).map(([name, value]) => [
    name,
    name === 'roles' ? 'Instructor' : value,
  ]);
  const byHost = signedLaunch({ ...signer, url: `${running.localUrl}lti/launch` });
  for (const pairs of [changed, byHost]) expect(await outcomeOf(await send(pairs))).toBe('401 lti-secret');
  const headers = { 'content-type': 'application/json' };
  expect(await outcomeOf(await send(signedLaunch(signer), { headers }))).toBe('400 lti-unsigned');
});

test.each([
  [-6, '401 lti-clock'],
  [-4, 'launched'],
  [4, 'launched'],
  [6, '401 lti-clock'],
])('a launch whose clock is %i minutes off', async (minutes, outcome) => {
  expect(await outcomeOf(await send(signedLaunch({ ...signer, now: Date.now() + minutes * MINUTE })))).toBe(
    outcome,
  );
});

test('a frame without cookies gets a ticket for a new window, which works once and from our page alone', async () => {
  const [pairs, headers] = [signedLaunch(signer), { 'sec-fetch-dest': 'iframe' }];
  const first = await send(pairs, { headers });
  expect(first.status).toBe(307);
  const offer = await send(pairs, { headers, path: first.headers.get('location') });
  expect(offer.headers.get('content-security-policy')).toContain(
    "frame-ancestors 'self' http://localhost:2;",
  );
  const ticket = { ticket: valueOf({ text: await offer.text() }, 'ticket') };
  const open = async (origin) => outcomeOf(await send(ticket, { path: 'lti/window', headers: { origin } }));
  expect(await open('http://localhost:2')).toBe('403 other-origin');
  expect(await open('https://localhost:1')).toBe('launched');
  expect(await open('https://localhost:1')).toBe('401 lti-spent');
});

test('a launch works once, across a restart and for as long as its time is good', async () => {
  const pairs = signedLaunch({ ...signer, now: Date.now() + 4.9 * MINUTE });
  const outcomes = await Promise.all([1, 2].map(async () => outcomeOf(await send(pairs))));
  expect(outcomes.sort()).toEqual(['401 lti-spent', 'launched']);
  await running.close();
  running = await openService({ world: running.world, url, now });
  ahead = 9 * MINUTE;
  const outcome = await outcomeOf(await send(pairs));
  ahead = 0;
  expect(outcome).toBe('401 lti-spent');
});

test('a secret from the environment gives the same shared secrets on any machine', async () => {
  const at = (root) => ({ home: { root, env: { BADGEWRIGHT_LTI_SECRET: 'an-example' } } });
  const secret = await sharedSecret(at(running.site.root), club);
  expect(secret).not.toBe(signer.secret);
  expect(await sharedSecret(at(running.colleague().root), club)).toBe(secret);
});

test('replacing the secret ends the launches that it signed', async () => {
  const [seen, renewed] = [await launched(signedLaunch(signer)), { ...club, secretVersion: 2 }];
  expect(await seen()).toBeDefined();
  pushPlatforms(running, renewed);
  expect(await seen()).toBeUndefined();
  expect(await outcomeOf(await send(signedLaunch(signer)))).toBe('401 lti-secret');
  const secret = await sharedSecret(running.service, renewed);
  expect(await outcomeOf(await send(signedLaunch({ ...signer, secret })))).toBe('launched');
});
