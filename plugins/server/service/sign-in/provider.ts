/** Signing in by OpenID Connect, where service.yaml names a provider. */
import { Hono } from 'hono';
import type { Configuration } from 'openid-client';
import { isLoopback, parseMailbox } from '../../../content/values/index.ts';
import type { Env } from '../../web/index.ts';
import { cookieFor } from '../access/cookie.ts';
import { sessionsOf } from '../access/sessions.ts';
import { rateLimit } from '../limits.ts';
import { Refusal, unavailable } from '../refusal.ts';
import type { Area } from '../service.ts';
import { randomToken } from '../tokens.ts';
import { pathIn } from './destination.ts';

interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
  then?: string;
}

const MINUTES = 15;
const TIMEOUT_SECONDS = 10;

const loadClient = () => import('openid-client');

/** Some providers say that an address is verified only when asked about the user. */
async function provenEmail(
  provider: Configuration,
  answer: URL,
  attempt: Attempt,
): Promise<string | undefined> {
  const client = await loadClient();
  const granted = await client.authorizationCodeGrant(provider, answer, {
    expectedState: attempt.state,
    expectedNonce: attempt.nonce,
    pkceCodeVerifier: attempt.verifier,
  });
  const inToken = granted.claims();
  const asksAgain = inToken?.email_verified === undefined && provider.serverMetadata().userinfo_endpoint;
  const claims = asksAgain
    ? await client.fetchUserInfo(provider, granted.access_token, inToken?.sub ?? '')
    : inToken;
  // Amazon Cognito and Apple send it as text.
  const isVerified = claims?.email_verified === true || claims?.email_verified === 'true';
  return isVerified && typeof claims.email === 'string' ? parseMailbox(claims.email)?.email : undefined;
}

export const providerRoutes: Area = (service) => {
  const { url, home, log } = service;
  const [attempts, cookie] = [service.tokens<Attempt>('login', MINUTES), cookieFor(url, 'login', MINUTES)];
  const [sessions, byClient] = [sessionsOf(service), rateLimit(1000, 60)];
  const callback = `${url}sign-in/callback`;

  async function discover(): Promise<Configuration> {
    const { login } = (await service.standing()).settings;
    if (!login) throw new Refusal(404, 'not-found');
    const [client, secret] = [await loadClient(), home.env.BADGEWRIGHT_LOGIN_SECRET];
    const authentication = secret ? client.ClientSecretBasic(secret) : client.None();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is marked only to stand out
    const execute = isLoopback(login.issuer) ? [client.allowInsecureRequests] : [];
    return client
      .discovery(new URL(login.issuer), login.clientId, {}, authentication, {
        execute,
        timeout: TIMEOUT_SECONDS,
      })
      .catch((error: unknown) => {
        log.fault('the discovery of the login provider', error);
        throw unavailable('provider-down');
      });
  }

  const routes = new Hono<Env>();
  routes
    .get('/sign-in/provider', async (c) => {
      await byClient.take(c.var.visitor?.client);
      const [provider, client] = [await discover(), await loadClient()];
      const [state, nonce, verifier] = [randomToken(), randomToken(), randomToken()];
      cookie.set(c, attempts.issue({ state, nonce, verifier, then: pathIn(c.req.query('then')) }));
      const destination = client.buildAuthorizationUrl(provider, {
        redirect_uri: callback,
        scope: 'openid email',
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
      });
      return c.redirect(destination.href, 303);
    })

    .get('/sign-in/callback', async (c) => {
      const attempt = attempts.spend(cookie.get(c));
      cookie.clear(c);
      if (!attempt) throw new Refusal(400, 'provider-refused');
      const answer = new URL(callback + new URL(c.req.url).search);
      const email = await provenEmail(await discover(), answer, attempt).catch((error: unknown) => {
        log.fault('a sign-in with the login provider', error);
        throw new Refusal(400, 'provider-refused');
      });
      if (!email) throw new Refusal(403, 'unverified-email');
      await sessions.begin(c, email);
      return c.redirect(attempt.then ?? '/', 303);
    });
  return routes;
};
