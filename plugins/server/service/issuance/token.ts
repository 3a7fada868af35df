/** The token endpoint. The packages read the request and check PKCE, but keep no state and compare no client. */
import type { Oauth2AuthorizationServer } from '@openid4vc/oauth2';
import type { PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { answerOauthError, OauthError, oauthErrorIn, parametersIn } from './errors.ts';
import { grantsOf, TOKEN_MINUTES } from './grants.ts';
import { librariesOf } from './libraries.ts';
import { scopeOf, serverMetadata } from './metadata.ts';
import { noncesOf } from './nonces.ts';
import { offersOf, type Offered } from './offers.ts';
import { endpoints, identifierOf } from './paths.ts';

type Parsed = ReturnType<Oauth2AuthorizationServer['parseAccessTokenRequest']>;
type Granted = Offered & { token: string; hasDetails?: boolean };

const invalidGrant = (description: string): OauthError => new OauthError('invalid_grant', description);

export function tokenEndpoint(service: Service): (c: PageContext) => Promise<Response> {
  const [grants, offers, nonces] = [grantsOf(service), offersOf(service), noncesOf(service)];
  const [libraries, authorizationServerMetadata] = [librariesOf(service), serverMetadata(service.url)];
  // Without the headers of DPoP and of attestations, which are not offered.
  const url = identifierOf(service.url) + endpoints.token;
  const request = { method: 'POST' as const, url, headers: new Headers() };

  function byOffer(code: string, txCode: string | undefined): Granted {
    if (!txCode) throw new OauthError('invalid_request', 'tx_code is missing.');
    // With the transaction code, so that someone who only saw the QR code cannot end the token.
    const granted = grants.exchange(`${code} ${txCode}`, () => offers.redeem(code, txCode));
    if (!granted) throw invalidGrant('The transaction code is wrong, or the offer is used, void or expired.');
    return granted;
  }

  async function byConsent(code: string, { accessTokenRequest, pkceCodeVerifier }: Parsed): Promise<Granted> {
    // Spent before it is checked, so that there is one try.
    const granted = grants.exchange(code, () => grants.codes.spend(code));
    if (!granted) throw invalidGrant('The code is unknown, used or expired.');
    if (accessTokenRequest.client_id !== granted.clientId)
      throw invalidGrant('client_id is not that of the authorization request.');
    if (accessTokenRequest.redirect_uri !== granted.redirectUri)
      throw invalidGrant('redirect_uri is not that of the authorization request.');
    const { server, S256 } = await libraries();
    await server
      .verifyAuthorizationCodeAccessTokenRequest({
        ...{ request, accessTokenRequest, authorizationServerMetadata },
        grant: { grantType: 'authorization_code', code },
        expectedCode: code,
        pkce: { codeChallenge: granted.challenge, codeChallengeMethod: S256, codeVerifier: pkceCodeVerifier },
      })
      .catch(() => {
        throw invalidGrant('code_verifier does not fit the code_challenge.');
      });
    return granted;
  }

  async function grantFor(body: string): Promise<object> {
    const accessTokenRequest = parametersIn(new URLSearchParams(body));
    const { server } = await libraries();
    const parsed = server.parseAccessTokenRequest({
      accessTokenRequest,
      request,
      authorizationServerMetadata,
    });
    const { grant } = parsed;
    if (grant.grantType === 'refresh_token')
      throw new OauthError('unsupported_grant_type', 'No token is renewed.');
    const { token, award, badge, hasDetails } =
      grant.grantType === 'authorization_code'
        ? await byConsent(grant.code, parsed)
        : byOffer(grant.preAuthorizedCode, grant.txCode);
    const detail = {
      type: 'openid_credential',
      credential_configuration_id: badge,
      credential_identifiers: [award],
    };
    return {
      access_token: token,
      token_type: 'Bearer',
      expires_in: TOKEN_MINUTES * 60,
      scope: scopeOf(badge),
      authorization_details: hasDetails || accessTokenRequest.authorization_details ? [detail] : undefined,
      ...nonces.issue(),
    };
  }

  return async (c) => {
    try {
      return c.json(await grantFor(await c.req.text()));
    } catch (error) {
      return answerOauthError(c, oauthErrorIn(error));
    }
  };
}
