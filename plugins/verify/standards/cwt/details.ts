import { hex } from '@scure/base';
import { Tagged } from 'cborg';
import { cwtClaim, type Claims } from '../../../formats/cbor/cwt.ts';
import { printableMap } from '../../../formats/cbor/printable.ts';
import { asArray, idOf } from '../../../formats/json.ts';
import { formatDateTime, parseNumericDate } from '../../checks/dates.ts';
import { textOf, withoutBlanks } from '../../details.ts';
import type { Session } from '../../session.ts';
import { badgeDetails, claimedIssuer } from '../ob2/details.ts';
import { earnerNameIn, personName } from '../vc/subject.ts';
import { achievementOf } from '../vc/terms.ts';
import type { Token } from './token.ts';

/** The token's id goes by its name in JWT, as the issuers of these credentials show it. */
const claimNames = new Map(
  Object.entries(cwtClaim).map(([name, key]) => [key, name === 'cti' ? 'jti' : name]),
);

/** Puts what the token says into the report, whether or not it turns out to hold. */
export function describe({ claims, vc = {}, from, until }: Token, session: Session): void {
  const uuid = uuidOf(claims);
  const achievement = badgeDetails({}, achievementOf(vc));
  const ownType = asArray(vc.type ?? claims.get(cwtClaim.type)).find(
    (type) => type !== 'VerifiableCredential',
  );
  const printed = printableMap(claims, claimNames);
  session.issuer = claimedIssuer(vc.issuer);
  // Without a credential inside, the token's own claims are those about its subject.
  session.earnerName = claims.has('vc') ? earnerNameIn(vc) : personName(printed);
  session.badge = {
    ...achievement,
    ...withoutBlanks({
      id: idOf(vc) ?? uuid,
      name: achievement.name ?? textOf(vc.name) ?? textOf(ownType),
      issuedOn: formatDateTime(from ?? parseNumericDate(claims.get(cwtClaim.iat))),
      expires: formatDateTime(until),
    }),
    claims: { ...printed, ...(uuid && { jti: uuid }) },
  };
}

function uuidOf(claims: Claims): string | undefined {
  const id = claims.get(cwtClaim.cti);
  const bytes: unknown = id instanceof Tagged ? id.value : id;
  if (!(bytes instanceof Uint8Array) || bytes.length !== 16) return undefined;
  return hex.encode(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, 'urn:uuid:$1-$2-$3-$4-');
}
