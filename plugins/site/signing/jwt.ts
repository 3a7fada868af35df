/** The two formats that an RSA key signs. RS256 uses no random number, so the same award gives the same token. */
import { sign } from 'node:crypto';
import type { SigningKey } from '../../content/keys/index.ts';
import type { Site } from '../../content/model/index.ts';
import { urlOf } from '../../formats/addresses.ts';
import { idOf, isObject, type JsonObject } from '../../formats/json.ts';
import { cryptographicKeyPath, jwkPath } from './key-documents.ts';

const encode = (part: JsonObject): string => Buffer.from(JSON.stringify(part)).toString('base64url');

function compactJws(header: JsonObject, payload: JsonObject, { privateKey }: SigningKey): string {
  const input = `${encode({ alg: 'RS256', ...header })}.${encode(payload)}`;
  return `${input}.${sign('sha256', Buffer.from(input), privateKey).toString('base64url')}`;
}

const seconds = (instant: unknown): number | undefined =>
  typeof instant === 'string' ? Math.floor(Date.parse(instant) / 1000) : undefined;

/** An Open Badges 3.0 VC-JWT. Any embedded proof is left out. */
export function signCredentialJwt(credential: JsonObject, site: Site, signer: SigningKey): string {
  const subject = isObject(credential.credentialSubject) ? credential.credentialSubject : {};
  // `sub` is required and must equal the subject's id. An earner known only by a hashed address has none, and
  // gets one that belongs to this credential alone and so tells nothing about them.
  const sub = idOf(subject) ?? `${idOf(credential) ?? ''}#subject`;
  const payload = {
    ...credential,
    credentialSubject: { ...subject, id: sub },
    proof: undefined,
    iss: idOf(credential.issuer),
    jti: credential.id,
    sub,
    nbf: seconds(credential.validFrom),
    exp: seconds(credential.validUntil),
  };
  return compactJws({ kid: urlOf(site, jwkPath(signer.key)), typ: 'JWT' }, payload, signer);
}

/** A signed Open Badges 2.0 assertion. It keeps the hosted one's id, which is what revocations.json lists. */
export function signAssertionJws(assertion: JsonObject, site: Site, signer: SigningKey): string {
  const verification = { type: 'SignedBadge', creator: urlOf(site, cryptographicKeyPath(signer.key)) };
  return compactJws({}, { ...assertion, verification }, signer);
}
