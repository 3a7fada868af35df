/** A credential with what secures it: a proof inside it, or the JWT around it. */
import { asArray, hasType, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Jws } from '../jws/token.ts';
import type { Session } from '../session.ts';
import { credentialContexts } from '../sniff.ts';
import { parseNumericDate } from '../steps/dates.ts';
import { parseMoment, subjectsOf } from './terms.ts';

export interface SecuredCredential {
  document: JsonObject;
  jws?: Jws;
}

const registeredClaims = ['iss', 'sub', 'aud', 'jti', 'iat', 'nbf', 'exp'];

/** The credential is the `vc` claim or the payload itself. The JWT's claims stand in for terms that it leaves out. */
export function credentialInJws(jws: Jws): SecuredCredential {
  const { payload } = jws;
  const document = isObject(payload.vc)
    ? { ...payload.vc }
    : Object.fromEntries(Object.entries(payload).filter(([name]) => !registeredClaims.includes(name)));
  const { from, until } = dateTermsOf(document);
  const standIns = {
    id: payload.jti,
    issuer: payload.iss,
    [from]: parseNumericDate(payload.nbf)?.toISOString(),
    [until]: parseNumericDate(payload.exp)?.toISOString(),
  };
  for (const [term, value] of Object.entries(standIns)) {
    if (value !== undefined) document[term] ??= value;
  }
  for (const [term, id] of Object.entries({ issuer: payload.iss, credentialSubject: payload.sub })) {
    const node = document[term];
    const [only, ...others] = asArray(node);
    if (id === undefined || !isObject(only) || others.length > 0 || idOf(only) !== undefined) continue;
    document[term] = Array.isArray(node) ? [{ ...only, id }] : { ...only, id };
  }
  return { document, jws };
}

/** Otherwise a reader of the JWT and a reader of the credential would be told different things. */
export function checkJwtClaims({ document, jws }: SecuredCredential, session: Session): void {
  if (!jws) return;
  const { from, until } = dateTermsOf(document);
  const agrees: Record<string, (claim: unknown) => boolean> = {
    iss: (claim) => claim === idOf(document.issuer),
    sub: (claim) => subjectsOf(document).some((subject) => claim === idOf(subject)),
    jti: (claim) => claim === idOf(document),
    nbf: (claim) => isSameSecond(parseNumericDate(claim), parseMoment(document[from])),
    exp: (claim) => isSameSecond(parseNumericDate(claim), parseMoment(document[until])),
  };
  const claims = Object.entries(agrees)
    .filter(([name, test]) => jws.payload[name] !== undefined && !test(jws.payload[name]))
    .map(([name]) => name);
  if (claims.length > 0) session.fail('structure', 'credential.jwt-differs', { claims: claims.join(', ') });
}

/** Version 2.0 carries a JWT through JSON as a `data:` id. */
export function tokenInEnvelope(
  document: JsonObject,
  type = 'EnvelopedVerifiableCredential',
): string | undefined {
  if (!hasType(document, type)) return undefined;
  return /^data:application\/[\w+.-]*jwt,(.+)$/.exec(idOf(document) ?? '')?.[1];
}

function dateTermsOf(document: JsonObject): { from: string; until: string } {
  return asArray(document['@context'])[0] === credentialContexts.v1
    ? { from: 'issuanceDate', until: 'expirationDate' }
    : { from: 'validFrom', until: 'validUntil' };
}

function isSameSecond(one: Date | undefined, other: Date | undefined): boolean {
  return one !== undefined && other !== undefined && Math.abs(+one - +other) < 1000;
}
