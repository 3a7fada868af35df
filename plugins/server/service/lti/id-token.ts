/** Checks the signed message of an LTI 1.3 launch, by section 5.1.3 of the 1EdTech Security Framework. */
import { createRemoteJWKSet, customFetch, decodeJwt, errors, jwtVerify, type JWTPayload } from 'jose';
import type { RegisteredPlatform } from '../../../content/index.ts';
import { memoize } from '../../../formats/memoize.ts';
import { Refusal, unavailable } from '../refusal.ts';
import type { Service } from '../service.ts';
import { ask } from './ask.ts';
import type { Message } from './launches.ts';
import { fieldsOf, messageOf, textOf } from './message.ts';

/** What the login asked for. */
export interface Login {
  issuer: string;
  clientId: string;
  nonce: string;
  target: string;
}

const ROSTER_CLAIM = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';
const CLOCK_SECONDS = 60;
const OLDEST_SECONDS = 600;
/** An unknown key has the set fetched again, but not more often than this. */
const COOLDOWN_MS = 1000;

const claim = (claims: JWTPayload, name: string): unknown =>
  claims[`https://purl.imsglobal.org/spec/lti/claim/${name}`];

const unauthorized = (why: string): Refusal => new Refusal(401, `lti-${why}`);

function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const isClaim = error instanceof errors.JWTClaimValidationFailed || error instanceof errors.JWTExpired;
  if (!isClaim) return unauthorized('signature');
  return unauthorized(['iss', 'aud'].includes(error.claim) ? 'registration' : 'clock');
}

/** Unverified, and only to choose among the platforms that share a client id. */
export function deploymentIn(token: string): string | undefined {
  try {
    return textOf(claim(decodeJwt(token), 'deployment_id'));
  } catch {
    throw unauthorized('signature');
  }
}

function checkAgainst(login: Login, claims: JWTPayload): void {
  const { aud, azp = [aud].flat().length === 1 ? login.clientId : undefined } = claims;
  if (azp !== login.clientId) throw unauthorized('registration');
  if (claims.nonce !== login.nonce) throw unauthorized('spent');
  if (claim(claims, 'version') !== '1.3.0' || claim(claims, 'message_type') !== 'LtiResourceLinkRequest')
    throw new Refusal(400, 'lti-message-type');
  if (claim(claims, 'target_link_uri') !== login.target) throw new Refusal(400, 'lti-target');
}

export function idTokenReader(
  service: Service,
): (token: string, platform: RegisteredPlatform, login: Login) => Promise<Message> {
  async function fetchKeys(url: string): Promise<Response> {
    const { keys } = fieldsOf((await ask(service, url))?.json);
    if (!Array.isArray(keys)) throw unavailable('lti-keys');
    return Response.json({ keys });
  }
  const keysAt = memoize((url: string) =>
    createRemoteJWKSet(new URL(url), { cooldownDuration: COOLDOWN_MS, [customFetch]: fetchKeys }),
  );

  return async (token, { id, issuer, clientId, keySetUrl }, login) => {
    const { payload: claims } = await jwtVerify(token, keysAt(keySetUrl), {
      algorithms: ['RS256'],
      issuer,
      audience: clientId,
      requiredClaims: ['exp'],
      maxTokenAge: OLDEST_SECONDS,
      clockTolerance: CLOCK_SECONDS,
      currentDate: service.home.now(),
    }).catch((error: unknown) => {
      throw refusalFor(error);
    });
    checkAgainst(login, claims);
    const rosterUrl = textOf(fieldsOf(claims[ROSTER_CLAIM]).context_memberships_url);
    return messageOf({
      platform: id,
      issuer,
      deployment: textOf(claim(claims, 'deployment_id')),
      user: claims,
      roles: claim(claims, 'roles'),
      context: fieldsOf(claim(claims, 'context')),
      resourceLink: fieldsOf(claim(claims, 'resource_link')),
      custom: fieldsOf(claim(claims, 'custom')),
      roster: rosterUrl === undefined ? undefined : { url: rosterUrl },
    });
  };
}
