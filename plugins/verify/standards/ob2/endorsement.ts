/** One endorsement, in a session of its own. Those that it or its endorser carry in turn are not followed. */
import { asArray, idOf, type JsonObject } from '../../../formats/json.ts';
import { decodeJws, type Jws } from '../../../formats/jws.ts';
import { checkLooseDates, isUnreadableDate } from '../../checks/dates.ts';
import { toInput } from '../../inputs/input.ts';
import type { Session } from '../../session.ts';
import { webAddress } from '../../web-address.ts';
import { claimedIssuer } from './details.ts';
import { fetchAssertion, fetchIssuer, recordVoucher, type HostedDocument } from './documents.ts';
import { checkRevocationList } from './revocation-list.ts';
import { checkScope } from './scope.ts';
import { checkSignature } from './signed.ts';
import { withId } from './terms.ts';

/** Returns the copy that was judged, if there was one. An embedded copy only says where the real one is. */
export async function judgeEndorsement(link: unknown, session: Session): Promise<JsonObject | undefined> {
  const embedded = typeof link === 'string' ? decodeJws(link) : undefined;
  if (embedded) return judgeSigned(embedded, session);

  const address = webAddress(idOf(link));
  if (!address) {
    session.undetermined('hosted', 'ob2.no-address');
    return undefined;
  }
  const answer = await session.fetcher.get(address);
  const linked = answer.ok ? decodeJws(toInput(answer.bytes).text) : undefined;
  return linked ? judgeSigned(linked, session) : judgeHosted(address, session);
}

async function judgeSigned(jws: Jws, session: Session): Promise<JsonObject> {
  // Where a signed document was found says nothing about who made it.
  const endorser = await fetchIssuer({ json: jws.payload }, session);
  const isTied = await checkSignature(jws, endorser, session);
  await checkContent(jws.payload, endorser, isTied, session);
  return jws.payload;
}

async function judgeHosted(address: string, session: Session): Promise<JsonObject | undefined> {
  const endorsement = await fetchAssertion(address, session);
  if (!endorsement) return undefined;
  const endorser = await fetchIssuer(endorsement, session);
  const isTied = !!endorser && checkScope(endorsement, endorser, session);
  await checkContent(endorsement.json, endorser, isTied, session);
  return withId(endorsement.json, endorsement.id);
}

/** It must say what it endorses, in whose name and for how long. Its other slips are passed over. */
async function checkContent(
  endorsement: JsonObject,
  endorser: HostedDocument | undefined,
  isTied: boolean,
  session: Session,
): Promise<void> {
  session.issuer = claimedIssuer(endorser?.json);
  if (endorser && isTied) {
    recordVoucher(endorser, session);
    await checkRevocationList(endorsement, endorser.json, session);
  }
  const { claim, issuedOn, expires } = endorsement;
  const isUnknown = {
    'claim.id': !asArray(claim).some(idOf),
    'issuer.name': endorser && !session.issuer.name,
    issuedOn: isUnreadableDate(issuedOn),
    expires: isUnreadableDate(expires),
  };
  const fields = Object.entries(isUnknown).flatMap(([field, unknown]) => (unknown ? field : []));
  if (fields.length > 0)
    session.undetermined('structure', 'endorsement.incomplete', { fields: fields.join(', ') });
  checkLooseDates({ from: issuedOn, until: expires }, session);
}
