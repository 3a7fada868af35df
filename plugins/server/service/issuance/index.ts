/** Puts an award into a wallet by OpenID4VCI 1.0. The service is its own authorization server. */
import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { authorization } from './authorization.ts';
import { credentialEndpoint } from './credential.ts';
import { metadataOf, serverMetadata } from './metadata.ts';
import { noncesOf } from './nonces.ts';
import { endpoints } from './paths.ts';
import { tokenEndpoint } from './token.ts';

export { forWallets } from './errors.ts';
export const walletEndpoints = Object.values(endpoints);

export const issuance: Area = (service) => {
  const [metadata, nonces] = [metadataOf(service), noncesOf(service)];
  const routes = new Hono<Env>();
  routes
    .get(endpoints.issuerMetadata, async (c) =>
      c.body((await metadata()).text, 200, { 'Content-Type': 'application/json' }),
    )
    .get(endpoints.serverMetadata, (c) => c.json(serverMetadata(service.url)))
    .post(endpoints.token, tokenEndpoint(service))
    .post(endpoints.nonce, (c) => c.json({ c_nonce: nonces.issue().c_nonce }))
    .post(endpoints.credential, credentialEndpoint(service))
    .route('/', authorization(service));
  return routes;
};
