/** One endorsement, in a session of its own. Those that it or its endorser carry in turn are not followed. */
import { asArray, hasType, idOf, type JsonObject } from '../../formats/json.ts';
import { textOf } from '../details.ts';
import { toInput } from '../input.ts';
import { decodeJws, type Jws } from '../jws/token.ts';
import { issuerDetails } from '../ob2/details.ts';
import { fetchAssertion, fetchIssuer } from '../ob2/documents.ts';
import { checkRevocationList } from '../ob2/revocation-list.ts';
import { checkScope } from '../ob2/scope.ts';
import { checkSignature } from '../ob2/signed.ts';
import { verificationOf } from '../ob2/terms.ts';
import type { Session } from '../session.ts';
import { checkDates, parseDateTime } from '../steps/dates.ts';
import { recordRevoked } from '../steps/revocation.ts';
import { webAddress } from '../web-address.ts';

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
  const endorsement = jws.payload;
  // Where a signed document was found says nothing about who made it.
  const endorser = await fetchIssuer({ json: endorsement, id: '', url: '' }, session);
  if ((await checkSignature(jws, endorser, session)) && endorser) {
    session.vouchedBy = endorser.url;
    if (endorsement.revoked === true) recordRevoked(endorsement, session);
    else await checkRevocationList(endorsement, endorser.json, session);
  }
  checkContent(endorsement, endorser?.json, session);
  return endorsement;
}

async function judgeHosted(address: string, session: Session): Promise<JsonObject | undefined> {
  const endorsement = await fetchAssertion(address, session);
  if (!endorsement) return undefined;
  const endorser = await fetchIssuer(endorsement, session);
  // An endorsement has no badge class, so the rule for one falls on the endorsement as well.
  if (endorser && checkScope({ assertion: endorsement, badge: endorsement, issuer: endorser }, session)) {
    session.vouchedBy = endorser.url;
    await checkRevocationList(endorsement.json, endorser.json, session);
  }
  checkContent(endorsement.json, endorser?.json, session);
  return endorsement.json;
}

function checkContent(endorsement: JsonObject, endorser: JsonObject | undefined, session: Session): void {
  session.issuer = issuerDetails(endorser ?? {});
  const from = parseDateTime(endorsement.issuedOn);
  const until = parseDateTime(endorsement.expires);
  const sound = {
    id: idOf(endorsement),
    type: hasType(endorsement, 'Endorsement'),
    'claim.id': asArray(endorsement.claim).some(idOf),
    issuer: idOf(endorsement.issuer),
    'issuer.type': !endorser || hasType(endorser, 'Issuer', 'Profile'),
    'issuer.name': !endorser || textOf(endorser.name),
    issuedOn: from,
    expires: until ?? (endorsement.expires ?? undefined) === undefined,
    verification: verificationOf(endorsement),
  };
  const faulty = Object.entries(sound).flatMap(([field, isSound]) => (isSound ? [] : field));
  if (faulty.length > 0) session.fail('structure', 'endorsement.incomplete', { fields: faulty.join(', ') });
  if (from) checkDates({ from, until }, session);
}
