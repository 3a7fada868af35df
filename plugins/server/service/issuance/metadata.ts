/** The two well-known documents. Each badge is a credential configuration, under its slug. */
import type { AuthorizationServerMetadata } from '@openid4vc/oauth2';
import type { IssuerMetadataResult, Openid4vciVersion } from '@openid4vc/openid4vci';
import { editionsOf, signsCredentials, type Badge, type Catalog } from '../../../content/model/index.ts';
import { badgePaths } from '../../../formats/addresses.ts';
import { CONTEXT } from '../../../formats/json-ld/ob3-context.ts';
import { memoize } from '../../../formats/memoize.ts';
import { perService } from '../service.ts';
import { SIGNING_ALGORITHMS } from '../wallets/callbacks.ts';
import { requestKeyOf } from './libraries.ts';
import { PRE_AUTHORIZED } from './offers.ts';
import { AUTHORIZE, endpoints, identifierOf } from './paths.ts';

export const FORMAT = 'ldp_vc' as const;
export const TYPES: [string, string] = ['VerifiableCredential', 'OpenBadgeCredential'];

export const scopeOf = (slug: string): string => `${FORMAT}:${slug}`;

const encryption = {
  enc_values_supported: ['A128GCM', 'A256GCM', 'A128CBC-HS256'],
  encryption_required: false,
};

function configurationOf(url: string, badge: Badge) {
  // The service's own picture, since the site may not be deployed yet.
  const uri = `${url}claim/${badgePaths(badge.slug).png}`;
  const display = editionsOf(badge).map(({ name, description, language }) => ({
    name,
    description,
    locale: language,
    logo: { uri, alt_text: name },
  }));
  return {
    format: FORMAT,
    scope: scopeOf(badge.slug),
    credential_definition: { '@context': [...CONTEXT], type: TYPES },
    cryptographic_binding_methods_supported: ['did:key', 'did:jwk', 'jwk'],
    credential_signing_alg_values_supported: ['eddsa-rdfc-2022'],
    proof_types_supported: { jwt: { proof_signing_alg_values_supported: SIGNING_ALGORITHMS } },
    credential_metadata: { display },
    // Where wallets from before 1.0 look.
    display,
  };
}

export function serverMetadata(url: string): AuthorizationServerMetadata {
  const issuer = identifierOf(url);
  return {
    issuer,
    authorization_endpoint: issuer + AUTHORIZE,
    token_endpoint: issuer + endpoints.token,
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    grant_types_supported: ['authorization_code', PRE_AUTHORIZED],
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: ['none'],
    authorization_details_types_supported: ['openid_credential'],
    authorization_response_iss_parameter_supported: true,
    'pre-authorized_grant_anonymous_access_supported': true,
  };
}

export interface Metadata {
  /** As the packages take it. */
  issuerMetadata: IssuerMetadataResult;
  /** As it is sent. */
  text: string;
}

/** Made once for each state of the content. */
export const metadataOf = perService((service) => {
  const { url, standing } = service;
  const id = identifierOf(url);
  const describe = memoize(({ site, badges }: Catalog): Metadata => {
    const configurations = Object.fromEntries(
      (signsCredentials(site) ? badges : []).map((badge) => [badge.slug, configurationOf(url, badge)]),
    );
    const credentialIssuer = {
      credential_issuer: id,
      credential_endpoint: id + endpoints.credential,
      nonce_endpoint: id + endpoints.nonce,
      // By 1.0, a wallet that wants an encrypted answer encrypts its request too.
      credential_request_encryption: { ...encryption, jwks: { keys: [requestKeyOf(service).jwk] } },
      credential_response_encryption: {
        ...encryption,
        alg_values_supported: ['ECDH-ES', 'ECDH-ES+A128KW', 'ECDH-ES+A256KW', 'RSA-OAEP-256'],
      },
      display: [{ name: site.issuer.name, locale: site.language }],
      credential_configurations_supported: configurations,
    };
    return {
      text: JSON.stringify(credentialIssuer),
      issuerMetadata: {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the enum would load the package
        originalDraftVersion: 'V1' as Openid4vciVersion,
        credentialIssuer,
        authorizationServers: [serverMetadata(url)],
        knownCredentialConfigurations: configurations,
      },
    };
  }, new WeakMap());
  return async (): Promise<Metadata> => describe((await standing()).catalog);
});
