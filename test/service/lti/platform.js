/** A learning platform on loopback that speaks LTI 1.3 with Names and Roles. peer.test.js holds it against ltijs. */
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { createRemoteJWKSet, jwtVerify, SignJWT } from 'jose';
import { stringify } from 'yaml';
import { startHost } from '../../support/server.js';
import { openService } from '../support/service.js';
import { visitorAt } from '../support/visitor.js';

export const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim/';
const ROSTER_CLAIM = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';
const ROSTER_SCOPE = 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly';
const ROSTER_TYPE = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';
export const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership';
const ROLES = { teacher: 'Instructor', student: 'Learner', observer: 'Mentor' };

export const makeKey = () => ({ kid: randomUUID(), ...generateKeyPairSync('rsa', { modulusLength: 2048 }) });

const rolesOf = ({ role = 'student', roles = [`${MEMBERSHIP}#${ROLES[role]}`] }) => roles;
const escape = (value) => String(value).replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A page that posts at once, as a platform's do. */
export function postingPage(action, fields, target = '_self') {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${escape(name)}" value="${escape(value)}">`,
  );
  return `<!doctype html><meta charset="utf-8"><title>Course</title>
    ${target === '_self' ? '' : `<iframe name="${target}" width="900" height="600"></iframe>`}
    <form method="post" action="${escape(action)}" target="${target}">${inputs.join('')}</form>
    <script>document.forms[0].submit()</script>`;
}

export const sendJson = (response, body, headers) =>
  response.writeHead(200, { 'Content-Type': 'application/json', ...headers }).end(JSON.stringify(body));
const sendPage = (response, html) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(html);

/**
 * `settings` is its entry in service.yaml. Set `rosters[context id]` to members, each {id, name, email, role, status}.
 * It is at localhost, which is another site than the service's 127.0.0.1.
 */
export async function startPlatform({ id = 'moodle', badges = [], pageSize = 2, ...more } = {}) {
  const host = await startHost();
  const origin = host.origin.replace('127.0.0.1', 'localhost');
  const settings = {
    id,
    url: `${origin}/`,
    badges,
    issuer: origin,
    clientId: `client-of-${id}`,
    deployments: ['1'],
    loginUrl: `${origin}/auth`,
    tokenUrl: `${origin}/token`,
    keySetUrl: `${origin}/keys`,
    ...more,
  };
  const [visits, accessTokens, assertions] = [new Map(), new Set(), new Set()];
  const platform = {
    host,
    origin,
    settings,
    pageSize,
    rosters: {},
    keys: [makeKey()],
    now: () => new Date(),
  };

  /** Tells it the tool's URLs. Default: those of a service at `url`. */
  platform.register = (url, paths = { login: 'lti/login', launch: 'lti/launch', keys: 'lti/keys' }) => {
    platform.tool = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, url + path]));
  };

  /** The fields that start a login. */
  platform.initiation = (visit = {}) => {
    const hint = randomUUID();
    visits.set(hint, visit);
    return {
      iss: settings.issuer,
      client_id: settings.clientId,
      login_hint: 'a-user',
      lti_message_hint: hint,
      target_link_uri: platform.tool.launch,
    };
  };

  function claimsOf(visit, nonce) {
    const { role = 'student', context = { id: 'course-1', title: 'Woodwork' }, custom } = visit;
    const { user = { id: role, name: `A ${role}`, email: `${role}@example.org` } } = visit;
    const iat = Math.floor(platform.now().getTime() / 1000);
    return {
      ...{ iss: settings.issuer, aud: settings.clientId, iat, exp: iat + 60, nonce },
      ...{ sub: user.id, name: user.name, email: user.email },
      [`${CLAIM}version`]: '1.3.0',
      [`${CLAIM}message_type`]: 'LtiResourceLinkRequest',
      [`${CLAIM}deployment_id`]: settings.deployments[0],
      [`${CLAIM}target_link_uri`]: platform.tool.launch,
      [`${CLAIM}roles`]: rolesOf(visit),
      [`${CLAIM}context`]: context,
      [`${CLAIM}resource_link`]: visit.resourceLink ?? { id: 'link-1', title: 'Badges' },
      [`${CLAIM}custom`]: custom,
      [ROSTER_CLAIM]:
        visit.roster === false
          ? undefined
          : {
              context_memberships_url: `${origin}/members?course=${encodeURIComponent(context.id)}`,
              service_versions: ['2.0'],
            },
      ...visit.claims,
    };
  }

  /** Answers an authentication request with the fields to post. As in Moodle, a hint works once. */
  platform.authorize = async (url) => {
    const asked = Object.fromEntries(new URL(url, origin).searchParams);
    const visit = visits.get(asked.lti_message_hint);
    visits.delete(asked.lti_message_hint);
    const wanted = {
      ...{ scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' },
      ...{ client_id: settings.clientId, redirect_uri: platform.tool.launch, login_hint: 'a-user' },
    };
    if (!visit || !asked.nonce || Object.entries(wanted).some(([name, value]) => asked[name] !== value))
      return { state: asked.state, error: 'invalid_request' };
    const { key = platform.keys[0], alg = 'RS256' } = visit;
    const token = new SignJWT(claimsOf(visit, asked.nonce)).setProtectedHeader({ alg, kid: key.kid });
    return { state: asked.state, id_token: await token.sign(key.privateKey) };
  };

  /** A course's page for a browser, with the tool in its frame named "tool". */
  platform.pageWith = (action, fields) => {
    const path = `/course/${randomUUID()}`;
    host.routes[path] = (_, response) => sendPage(response, postingPage(action, fields, 'tool'));
    return origin + path;
  };
  platform.coursePage = (visit) => platform.pageWith(platform.tool.login, platform.initiation(visit));

  async function isGranted(asked) {
    const { clientId, tokenUrl, tokenAudience = tokenUrl } = settings;
    const { payload } = await jwtVerify(
      asked.client_assertion,
      createRemoteJWKSet(new URL(platform.tool.keys)),
      {
        ...{ algorithms: ['RS256'], subject: clientId, audience: tokenAudience, currentDate: platform.now() },
        requiredClaims: ['iss', 'iat', 'exp', 'jti'],
      },
    );
    return (
      asked.grant_type === 'client_credentials' &&
      asked.client_assertion_type === 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer' &&
      asked.scope === ROSTER_SCOPE &&
      !assertions.has(payload.jti) &&
      assertions.add(payload.jti)
    );
  }

  Object.assign(host.routes, {
    '/keys': (_, response) =>
      sendJson(response, {
        keys: platform.keys.map(({ kid, publicKey }) => ({ kid, ...publicKey.export({ format: 'jwk' }) })),
      }),
    '/auth': async (request, response) =>
      sendPage(response, postingPage(platform.tool.launch, await platform.authorize(request.url))),
    async '/token'(request, response) {
      const asked = Object.fromEntries(new URLSearchParams(await text(request)));
      if (!(await isGranted(asked).catch(() => false))) return response.writeHead(400).end();
      const token = randomUUID();
      accessTokens.add(`Bearer ${token}`);
      sendJson(response, { access_token: token, token_type: 'Bearer', expires_in: 3600, scope: asked.scope });
    },
    '/members'({ url, headers }, response) {
      if (!accessTokens.has(headers.authorization)) return response.writeHead(401).end();
      if (headers.accept !== ROSTER_TYPE) return response.writeHead(406).end();
      const at = new URL(url, origin);
      const [course, from] = [at.searchParams.get('course'), Number(at.searchParams.get('from'))];
      const [all, to] = [platform.rosters[course] ?? [], from + platform.pageSize];
      const members = all.slice(from, to).map(({ id: user_id, role, roles, ...rest }) => ({
        ...{ user_id, roles: rolesOf({ role, roles }), ...rest },
      }));
      const next = new URL(at);
      next.searchParams.set('from', to);
      const link = to < all.length && { Link: `<${next}>; rel="next"` };
      sendJson(
        response,
        { id: at, context: { id: course }, members },
        { 'Content-Type': ROSTER_TYPE, ...link },
      );
    },
  });
  return platform;
}

export const serviceYaml = (...platforms) => stringify({ platforms }, { aliasDuplicateObjects: false });

/** As `openService`, with a `platform` that may award `badges`. `others` are more entries of `platforms`. */
export async function openWithPlatform({ badges, platform, others = [], files, ...options } = {}) {
  platform ??= await startPlatform({ badges });
  const settings = { 'content/service.yaml': serviceYaml(platform.settings, ...others) };
  const running = await openService({ files: { ...settings, ...files }, ...options });
  platform.register(running.url);
  if (options.now) platform.now = options.now;
  return { ...running, platform };
}

/** Posts a form from the platform's page, and follows no redirect. */
export const postFrom = (platform, visitor, path, fields, headers) =>
  visitor.request(path, {
    method: 'POST',
    body: new URLSearchParams(fields),
    headers: { origin: platform.origin, ...headers },
  });

/** Logs in, and gives the fields that the platform would post to the launch URL. */
export async function logIn(platform, visitor, visit) {
  const login = await postFrom(platform, visitor, platform.tool.login, platform.initiation(visit));
  if (!login.headers.has('location'))
    throw new Error(`The login answered ${login.status}: ${await login.text()}`);
  return platform.authorize(login.headers.get('location'));
}

/**
 * A whole launch. `visit` may have `role` (teacher, student, observer), `user` {id, name, email}, `context` {id, title},
 * `resourceLink`, `custom`, `roster: false`, raw `claims`, another `platform`, and the `visitor` whose browser it is.
 * Gives the `page` that it ends on, and `get` and `post`, which add the launch to a path that lacks one.
 */
export async function launch(running, { platform = running.platform, visitor, ...visit } = {}) {
  visitor ??= visitorAt(running.url);
  platform.register(running.url);
  const answer = await postFrom(platform, visitor, 'lti/launch', await logIn(platform, visitor, visit));
  if (answer.status !== 303) throw new Error(`The launch answered ${answer.status}: ${await answer.text()}`);
  const first = new URL(answer.headers.get('location'), running.url);
  const id = first.searchParams.get('launch');
  const within = (path) =>
    /[?&]launch=/.test(path) ? path : `${path}${path.includes('?') ? '&' : '?'}launch=${id}`;
  return {
    id,
    visitor,
    page: await visitor.get(first),
    get: (path = 'course', headers) => visitor.get(within(path), headers),
    post: (path, fields, headers) => visitor.post(within(path), fields, headers),
  };
}
