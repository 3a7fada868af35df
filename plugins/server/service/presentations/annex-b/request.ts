/** The signed request of ISO/IEC 18013-7, B.4.2: OpenID4VP as it was in draft 18. */
import { createPublicKey, type KeyObject } from 'node:crypto';
import type { Jwk } from '@openid4vc/oauth2';
import { calculateJwkThumbprint } from 'jose';
import type { Service } from '../../service.ts';
import { allowLoopback, callbacksWith } from '../../wallets/callbacks.ts';
import type { Exchange, MdocAsk, Question } from '../kind.ts';
import type { Reader } from './reader.ts';

/** All that one request is made from, and its answer judged by. */
export interface Asking {
  ask: MdocAsk;
  exchange: Exchange;
  reader: Reader;
  /** Private, and new for each request. The answer is encrypted for it, and a device's MAC made with it. */
  ephemeralKey: KeyObject;
  definitionId: string;
}

const SCHEME = 'mdoc-openid4vp://';
/** Those that the verifier knows. */
const formats = { mso_mdoc: { alg: ['ES256', 'ES384', 'ES512', 'EdDSA'] } };

const secondsOf = (date: Date): number => Math.floor(date.getTime() / 1000);
const publicJwkOf = (key: KeyObject): Jwk => createPublicKey(key).export({ format: 'jwk' }) as Jwk;

function definitionOf({ ask: { docType, claims }, definitionId }: Asking): Record<string, unknown> {
  const fields = Object.entries(claims).flatMap(([namespace, names]) =>
    Object.entries(names).map(([name, { intentToRetain = false }]) => ({
      path: [`$['${namespace}']['${name}']`],
      intent_to_retain: intentToRetain,
    })),
  );
  const constraints = { limit_disclosure: 'required', fields };
  return { id: definitionId, input_descriptors: [{ id: docType, format: formats, constraints }] };
}

export async function signRequest(service: Service, asking: Asking): Promise<Omit<Question, 'judge'>> {
  const { exchange, reader, ephemeralKey } = asking;
  const { createOpenid4vpAuthorizationRequest } = await import('@openid4vc/openid4vp');
  await allowLoopback(service.url);
  const [iat, exp] = [secondsOf(service.home.now()), secondsOf(exchange.expires)];
  const jwk = publicJwkOf(ephemeralKey);
  const kid = await calculateJwkThumbprint(jwk);
  const { authorizationRequest, jar } = await createOpenid4vpAuthorizationRequest({
    scheme: exchange.authorizationEndpoint ?? SCHEME,
    callbacks: callbacksWith({ signing: reader.key }),
    authorizationRequestPayload: {
      response_type: 'vp_token',
      client_id: reader.host,
      client_id_scheme: 'x509_san_dns',
      response_mode: 'direct_post.jwt',
      response_uri: exchange.responseUri,
      nonce: exchange.nonce,
      state: exchange.state,
      presentation_definition: definitionOf(asking),
      client_metadata: {
        authorization_encrypted_response_alg: 'ECDH-ES',
        authorization_encrypted_response_enc: 'A256GCM',
        jwks: { keys: [{ ...jwk, kid, use: 'enc', alg: 'ECDH-ES' }] },
        require_signed_request_object: true,
        vp_formats: formats,
      },
    },
    jar: {
      requestUri: exchange.requestUri,
      expiresInSeconds: exp - iat,
      // By the service's clock, in place of the library's.
      additionalJwtPayload: { iat, exp },
      jwtSigner: {
        method: 'x5c',
        alg: 'ES256',
        x5c: reader.chain.map(({ raw }) => raw.toString('base64')),
      },
    },
  });
  return { authorizationRequest, requestObject: jar?.authorizationRequestJwt };
}
