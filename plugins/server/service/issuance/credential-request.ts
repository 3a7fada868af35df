/** Reads a credential request of 1.0 or of the drafts before it, and holds it against what its token gives. */
import type { Openid4vciIssuer } from '@openid4vc/openid4vci';
import { isObject, type JsonObject } from '../../../formats/json.ts';
import type { PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { OauthError } from './errors.ts';
import { librariesOf } from './libraries.ts';
import { FORMAT, metadataOf, TYPES } from './metadata.ts';
import type { Offered } from './offers.ts';

export type CredentialRequest = ReturnType<Openid4vciIssuer['parseCredentialRequest']>;

const unreadable = (description: string): OauthError =>
  new OauthError('invalid_credential_request', description);

async function bodyOf(service: Service, c: PageContext): Promise<JsonObject> {
  let text = await c.req.text();
  if (c.req.header('content-type')?.startsWith('application/jwt')) {
    const opened = await (await librariesOf(service)()).callbacks.decryptJwe(text);
    if (!opened.decrypted) throw unreadable('It is not encrypted to the key in the present metadata.');
    text = opened.payload;
  }
  try {
    const body: unknown = JSON.parse(text);
    if (isObject(body)) return body;
  } catch {
    // As for any other body that is no object.
  }
  throw unreadable('The body is no JSON object.');
}

/** Two older spellings that the packages do not read. One asks for encryption, and must not be passed over. */
function withOlderSpellings(body: JsonObject): object {
  const { credential_definition: definition, credential_encryption_jwk: jwk } = body;
  const [alg, enc = 'A256GCM'] = [
    body.credential_response_encryption_alg,
    body.credential_response_encryption_enc,
  ];
  return {
    ...(jwk !== undefined && { credential_response_encryption: { jwk, alg, enc } }),
    ...body,
    ...(isObject(definition) && { credential_definition: { '@context': [], ...definition } }),
  };
}

function checkWish(request: CredentialRequest, { award, badge }: Offered): void {
  const { credentialConfigurationId: configuration, credentialIdentifier: identifier, format } = request;
  if (configuration !== undefined) {
    if (configuration !== badge)
      throw new OauthError('insufficient_scope', 'The token is for another badge.', 403);
  } else if (identifier !== undefined) {
    // Wallets of draft 13 send the configuration's id here.
    if (identifier !== award && identifier !== badge)
      throw new OauthError('unknown_credential_identifier', 'The token is for another credential.');
  } else if (format?.format !== FORMAT) {
    throw new OauthError('unsupported_credential_format', `The only format is ${FORMAT}.`);
  } else if (!format.credential_definition.type.every((type) => TYPES.includes(type))) {
    throw new OauthError('unsupported_credential_type', `The types are ${TYPES.join(' and ')}.`);
  }
}

export async function readCredentialRequest(
  service: Service,
  c: PageContext,
  offered: Offered,
): Promise<CredentialRequest> {
  const [{ issuer }, { issuerMetadata }] = [await librariesOf(service)(), await metadataOf(service)()];
  const credentialRequest = { ...withOlderSpellings(await bodyOf(service, c)) };
  const request = issuer.parseCredentialRequest({ issuerMetadata, credentialRequest });
  checkWish(request, offered);
  return request;
}
