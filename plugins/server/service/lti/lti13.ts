/** LTI 1.3: the platform starts a login, we ask it for a message, and it posts one. */
import { isRegistered, type RegisteredPlatform } from '../../../content/index.ts';
import type { PageContext } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { randomToken } from '../tokens.ts';
import { browserKeys } from './browser-keys.ts';
import { isCookielessFrame, offerWindow, secondTry } from './frames.ts';
import { deploymentIn, idTokenReader, type Login } from './id-token.ts';
import { launchesOf, verifiedBy } from './launches.ts';

const MINUTES = 10;
/** Anyone can start a login, and its target is kept. */
const LONGEST_TARGET = 2000;

export type Step = (c: PageContext, sent: URLSearchParams) => Promise<Response>;

export function lti13(service: Service): { login: Step; launch: Step } {
  const { url, standing } = service;
  const [logins, keys] = [service.tokens<Login>('lti login', MINUTES), browserKeys(url)];
  const [launches, readToken] = [launchesOf(service), idTokenReader(service)];

  /** Each deployment may be a platform of its own, with its own badges. */
  const platformsOf = async (
    issuer?: string,
    clientId?: string,
    deployment?: string,
  ): Promise<RegisteredPlatform[]> =>
    (await standing()).settings.platforms
      .filter(isRegistered)
      .filter((each) => each.issuer === issuer && each.clientId === (clientId ?? each.clientId))
      .filter((each) => deployment === undefined || each.deployments.includes(deployment));

  const login: Step = async (c, sent) => {
    const fields: Record<string, string | undefined> = Object.fromEntries(
      [...sent].filter(([, value]) => value),
    );
    const {
      iss,
      client_id,
      login_hint,
      lti_message_hint,
      lti_deployment_id,
      target_link_uri: target,
    } = fields;
    if (!iss || !login_hint || !target) throw new Refusal(400, 'lti-missing-data');
    if (!`${target}/`.startsWith(url) || target.length > LONGEST_TARGET) throw new Refusal(400, 'lti-target');
    if ((await platformsOf(iss, client_id)).length === 0) throw new Refusal(401, 'lti-registration');
    const platforms = await platformsOf(iss, client_id, lti_deployment_id);
    const [platform] = platforms;
    if (!platform) throw new Refusal(401, 'lti-deployment');
    const { issuer, clientId } = platform;
    if (platforms.some((each) => each.clientId !== clientId)) throw new Refusal(400, 'lti-missing-data');
    if (isCookielessFrame(c, keys)) {
      const again = {
        iss,
        client_id,
        login_hint,
        lti_message_hint,
        lti_deployment_id,
        target_link_uri: target,
      };
      return secondTry(c, keys) ?? offerWindow(c, platforms, '/lti/login', again);
    }

    const [state, nonce] = [randomToken(), randomToken()];
    logins.keep(`${state} ${keys.give(c)}`, { issuer, clientId, nonce, target });
    const request = new URL(platform.loginUrl);
    for (const [name, value] of Object.entries({
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: clientId,
      redirect_uri: `${url}lti/launch`,
      login_hint,
      lti_message_hint,
      state,
      nonce,
    }))
      if (value !== undefined) request.searchParams.set(name, value);
    return c.redirect(request.href, 303);
  };

  const launch: Step = async (c, sent) => {
    const [asked] = keys.all(c).flatMap((key) => logins.spend(`${sent.get('state') ?? ''} ${key}`) ?? []);
    if (!asked) throw new Refusal(401, keys.all(c).length > 0 ? 'lti-spent' : 'lti-cookies');
    const token = sent.get('id_token');
    if (!token) throw new Refusal(401, 'lti-declined');
    const [platform] = await platformsOf(asked.issuer, asked.clientId, deploymentIn(token) ?? '');
    if (!platform) throw new Refusal(401, 'lti-deployment');
    return launches.begin(c, verifiedBy(platform, await readToken(token, platform, asked)));
  };

  return { login, launch };
}
