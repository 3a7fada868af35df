/** The credential endpoint. Token and nonce are spent last, so that a wallet can try again after any other answer. */
import type { JsonObject } from '../../../formats/json.ts';
import type { PageContext } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { issueCopy } from '../wallets/copy.ts';
import { readCredentialRequest, type CredentialRequest } from './credential-request.ts';
import { answerOauthError, OauthError, oauthErrorIn } from './errors.ts';
import { grantsOf } from './grants.ts';
import { provedBy } from './key-proof.ts';
import { librariesOf } from './libraries.ts';
import { noncesOf } from './nonces.ts';
import type { Offered } from './offers.ts';

export function credentialEndpoint(service: Service): (c: PageContext) => Promise<Response> {
  const [grants, nonces, libraries] = [grantsOf(service), noncesOf(service), librariesOf(service)];

  function offeredTo(token: string | undefined): Offered {
    const offered = grants.find(token);
    if (!offered) throw new OauthError('invalid_token', 'The access token is missing, used or expired.', 401);
    return offered;
  }

  function checkNonce(nonce: string): void {
    if (!nonces.isGood(nonce))
      throw new OauthError('invalid_nonce', 'The nonce is unknown, used or expired.');
  }

  /** Its type and text. `proofs` is answered with `credentials`, and the older `proof` with `credential`. */
  async function responseTo(request: CredentialRequest, credential: JsonObject): Promise<[string, string]> {
    const { credentialResponseEncryption } = request;
    const { credentialResponse, credentialResponseJwt: jwe } = await (
      await libraries()
    ).issuer
      .createCredentialResponse({
        credentialRequest: request,
        credentialResponseEncryption,
        ...(request.credentialRequest.proofs ? { credentials: [{ credential }] } : { credential }),
      })
      .catch((error: unknown) => {
        if (!credentialResponseEncryption) throw error;
        throw new OauthError('invalid_encryption_parameters', 'The jwk is no public key for that alg.');
      });
    return jwe ? ['application/jwt', jwe] : ['application/json', JSON.stringify(credentialResponse)];
  }

  async function issue(c: PageContext): Promise<Response> {
    const token = /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
    const offered = offeredTo(token);
    const request = await readCredentialRequest(service, c, offered);
    const { did, nonce } = await provedBy(service, request);
    checkNonce(nonce);
    const credential = await issueCopy(service, offered.award, did).catch((error: unknown) => {
      if (!(error instanceof Refusal) || error.status >= 500) throw error;
      grants.end(token);
      throw new OauthError('credential_request_denied', error.message);
    });
    const [type, text] = await responseTo(request, credential);
    service.database.transaction(() => {
      // Another request, or an erasure, may have come meanwhile.
      offeredTo(token);
      checkNonce(nonce);
      grants.end(token);
      nonces.spend(nonce);
    });
    return c.body(text, 200, { 'Content-Type': type });
  }

  return (c) =>
    issue(c).catch((thrown: unknown) => {
      const error = oauthErrorIn(thrown);
      // Wallets from before 1.0 know no nonce endpoint.
      return answerOauthError(c, error, /^invalid_(proof|nonce)$/.test(error.code) ? nonces.issue() : {});
    });
}
