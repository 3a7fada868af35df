/** A wallet's proof of its key. The packages check its type, signature and audience, but neither nonce nor age. */
import type { Service } from '../service.ts';
import type { CredentialRequest } from './credential-request.ts';
import { OauthError } from './errors.ts';
import { librariesOf } from './libraries.ts';
import { metadataOf } from './metadata.ts';

/** Either way, since a phone's clock may be ahead. */
const AGE_SECONDS = 300;

export interface Proved {
  did: string;
  /** The caller checks and spends it. */
  nonce: string;
}

const invalidProof = (description: string): OauthError => new OauthError('invalid_proof', description);

export async function provedBy(service: Service, { proofs }: CredentialRequest): Promise<Proved> {
  const [jwt, ...more] = proofs?.jwt ?? [];
  if (!jwt) throw invalidProof('A key proof of the type jwt is needed.');
  if (more.length > 0)
    throw new OauthError('invalid_credential_request', 'A token gives one copy, for one proof.');
  const [{ issuer }, { issuerMetadata }] = [await librariesOf(service)(), await metadataOf(service)()];
  const now = service.home.now();
  const { payload, signer } = await issuer
    .verifyCredentialRequestJwtProof({ issuerMetadata, jwt, now })
    .catch(() => {
      const { credential_issuer: audience } = issuerMetadata.credentialIssuer;
      throw invalidProof(
        `A proof has the typ openid4vci-proof+jwt, an iat and the aud ${audience}, and is signed by an Ed25519 or P-256 did:key, did:jwk or jwk.`,
      );
    });
  if (Math.abs(now.getTime() / 1000 - payload.iat) > AGE_SECONDS)
    throw invalidProof(`iat is more than ${AGE_SECONDS} seconds from now.`);
  if (!payload.nonce) throw invalidProof('The proof has no nonce.');
  const did =
    signer.method === 'did'
      ? signer.didUrl.replace(/#.*/, '')
      : `did:jwk:${Buffer.from(JSON.stringify(signer.publicJwk)).toString('base64url')}`;
  return { did, nonce: payload.nonce };
}
