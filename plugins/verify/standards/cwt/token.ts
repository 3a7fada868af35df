/** The parts of a token that the checks use, and whether they are all there. */
import { coseHeader } from '../../../formats/cbor/cose.ts';
import { compactPrefix, cwtClaim, type CompactCredential } from '../../../formats/cbor/cwt.ts';
import { printableMap } from '../../../formats/cbor/printable.ts';
import { asString, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { parseNumericDate } from '../../checks/dates.ts';
import { checkFields, looseDate, numericDate, type Rules } from '../../checks/structure.ts';
import type { Session } from '../../session.ts';
import { validityOf } from '../vc/terms.ts';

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

export function readToken(compact: CompactCredential): Token {
  const { message, claims } = compact;
  const kid = message.protectedHeaders.get(coseHeader.kid) ?? message.unprotectedHeaders.get(coseHeader.kid);
  // Whatever the prefix, which is not signed: another one must not hide the credential's status or expiry.
  const inner = claims.get('vc');
  const vc = inner instanceof Map ? printableMap(inner) : undefined;
  return {
    ...compact,
    issuer: asString(claims.get(cwtClaim.iss)),
    subject: asString(claims.get(cwtClaim.sub)),
    kid: kid instanceof Uint8Array ? new TextDecoder().decode(kid) : asString(kid),
    vc,
    ...validityOf(vc ?? {}, {
      from: parseNumericDate(claims.get(cwtClaim.nbf)),
      until: parseNumericDate(claims.get(cwtClaim.exp)),
    }),
  };
}

const anyToken: Rules = {
  required: { iss: Boolean, kid: Boolean },
  optional: {
    nbf: numericDate,
    exp: numericDate,
    iat: numericDate,
    'vc.validFrom': looseDate,
    'vc.issuanceDate': looseDate,
    'vc.validUntil': looseDate,
    'vc.expirationDate': looseDate,
  },
  // A date that cannot be read must not pass for none at all.
  severity: { '*': 'undetermined', iss: 'failed', vc: 'failed', iat: 'warning', 'vc.@context': 'warning' },
};

const semantic: Rules['required'] = { vc: isObject, 'vc.@context': Boolean, 'vc.credentialSubject': Boolean };

/** Returns whether there is enough to check its signature. */
export function checkStructure(token: Token, session: Session): token is CompleteToken {
  const { prefix, claims, issuer, kid, vc, from, until } = token;
  const dates = (['nbf', 'exp', 'iat'] as const).map((name) => [name, claims.get(cwtClaim[name])] as const);
  const document = { iss: issuer, kid, vc, ...Object.fromEntries(dates) };
  const required = { ...anyToken.required, ...(prefix !== compactPrefix.compact && semantic) };
  checkFields('CWT', [{ name: 'CWT', document, rules: { ...anyToken, required } }], session);

  if (vc?.issuer !== undefined && idOf(vc.issuer) !== issuer) {
    session.undetermined('structure', 'credential.jwt-differs', { claims: 'iss' });
  }
  if (from && until && until < from) session.warn('dates.backwards');
  return Boolean(issuer && kid);
}
