/** The parts of a token that the checks use, and whether they are all there. */
import { coseHeader } from '../../formats/cose.ts';
import { compactPrefix, cwtClaim, type CompactCredential } from '../../formats/cwt.ts';
import { asArray, asString, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { parseNumericDate } from '../steps/dates.ts';
import { parseMoment, validityOf } from '../vc/terms.ts';
import { printable } from './printable.ts';

export interface Token extends CompactCredential {
  issuer?: string;
  subject?: string;
  kid?: string;
  /** The credential in a semantic token. */
  vc?: JsonObject;
  from?: Date;
  until?: Date;
}

export type CompleteToken = Token & { issuer: string; kid: string };

const credentialDates = ['validFrom', 'issuanceDate', 'validUntil', 'expirationDate'];

export function readToken(compact: CompactCredential): Token {
  const { prefix, message, claims } = compact;
  const kid = message.protectedHeaders.get(coseHeader.kid) ?? message.unprotectedHeaders.get(coseHeader.kid);
  const inner = claims.get('vc');
  const vc = prefix !== compactPrefix.compact && inner instanceof Map ? printable(inner) : undefined;
  // Where the token and its credential both give dates, both hold.
  const stated = validityOf(isObject(vc) ? vc : {});
  return {
    ...compact,
    issuer: asString(claims.get(cwtClaim.iss)),
    subject: asString(claims.get(cwtClaim.sub)),
    kid: kid instanceof Uint8Array ? new TextDecoder().decode(kid) : asString(kid),
    vc: isObject(vc) ? vc : undefined,
    from: inOrder(parseNumericDate(claims.get(cwtClaim.nbf)), stated.from).at(-1),
    until: inOrder(parseNumericDate(claims.get(cwtClaim.exp)), stated.until).at(0),
  };
}

function inOrder(...dates: (Date | undefined)[]): Date[] {
  return dates.filter((date) => date !== undefined).sort((one, other) => +one - +other);
}

export function checkStructure(token: Token, session: Session): token is CompleteToken {
  const { issuer, vc, from, until } = token;
  const missing = missingFrom(token).join(', ');
  const malformed = malformedIn(token).join(', ');
  if (missing) session.fail('structure', 'structure.missing', { fields: missing });
  else if (malformed) session.fail('structure', 'structure.malformed', { fields: malformed });
  else if (vc?.issuer !== undefined && idOf(vc.issuer) !== issuer) {
    session.fail('structure', 'credential.jwt-differs', { claims: 'iss' });
  } else if (from && until && until < from) session.fail('structure', 'dates.backwards');
  else {
    session.pass('structure', 'structure.complete', { standard: 'CWT' });
    return true;
  }
  return false;
}

function missingFrom({ prefix, issuer, kid, vc }: Token): string[] {
  const semantic = vc
    ? { 'vc.@context': vc['@context'], 'vc.credentialSubject': vc.credentialSubject }
    : { vc };
  const required = { iss: issuer, kid, ...(prefix !== compactPrefix.compact && semantic) };
  return Object.entries(required).flatMap(([name, value]) => (value ? [] : name));
}

/** A date or status that cannot be read must not pass for none at all. */
function malformedIn({ claims, vc = {} }: Token): string[] {
  return [
    ...(['nbf', 'exp', 'iat'] as const).filter(
      (name) => claims.has(cwtClaim[name]) && !parseNumericDate(claims.get(cwtClaim[name])),
    ),
    ...credentialDates.filter((name) => name in vc && !parseMoment(vc[name])).map((name) => `vc.${name}`),
    ...(asArray(vc.credentialStatus).every(isObject) ? [] : ['vc.credentialStatus']),
  ];
}
