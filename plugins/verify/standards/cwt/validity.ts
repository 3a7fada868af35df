/** The three checks that a reader may turn off. */
import { cwtClaim, statusKey } from '../../../formats/cbor/cwt.ts';
import { asArray, asString, type JsonObject } from '../../../formats/json.ts';
import type { Session, VerifyOptions } from '../../session.ts';
import { checkStatus } from '../vc/status/index.ts';
import { checkStart, recordExpiry } from '../../checks/dates.ts';
import type { Token } from './token.ts';

export function checkTokenDates({ from, until }: Token, session: Session): void {
  if (!skipIfAsked('not-before', session)) checkStart(from, session);
  // Unlike a badge, a token has expired at the very moment that it names (RFC 7519, section 4.1.4).
  if (!skipIfAsked('expiry', session))
    recordExpiry(until, until !== undefined && until <= session.now, session);
}

/** A status claim is short for an entry in a Bitstring Status List. A list in any other form is not understood. */
export async function checkRevocation({ claims, issuer, vc }: Token, session: Session): Promise<void> {
  if (skipIfAsked('revocation', session)) return;
  const entries = [...asArray(vc?.credentialStatus)];
  if (claims.has(cwtClaim.status)) entries.push(statusEntry('revocation', claims.get(cwtClaim.status)));
  // Another issuer may have a claim of its own by this name, which is then a plain value.
  const suspension = claims.get('suspension');
  if (suspension instanceof Map) entries.push(statusEntry('suspension', suspension));
  await checkStatus({ issuer, credentialStatus: entries }, session);
}

function statusEntry(statusPurpose: string, claim: unknown): JsonObject {
  const place: Map<unknown, unknown> = claim instanceof Map ? claim : new Map();
  return {
    type: 'BitstringStatusListEntry',
    statusPurpose,
    statusListIndex: place.get(statusKey.index),
    statusListCredential: asString(place.get(statusKey.url)),
  };
}

function skipIfAsked(id: NonNullable<VerifyOptions['skip']>[number], session: Session): boolean {
  const isOff = session.options.skip?.includes(id) ?? false;
  if (isOff) session.skip(id, 'cwt.skipped');
  return isOff;
}
