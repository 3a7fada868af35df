/** Which endorsements count. One that does not is a warning: it takes nothing from an award that its issuer made. */
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { textOf, withoutBlanks } from '../../details.ts';
import type { CheckId, EndorsementDetails, UnwordedReport } from '../../report.ts';
import type { Session } from '../../session.ts';
import { reasonFor } from '../../verdict.ts';
import { isSameId } from '../../web-address.ts';
import { formatDateTime, parseLooseDate } from '../dates.ts';
import type { FoundEndorsement } from './find.ts';

/** Checks one endorsement in the session given, and returns its `id`, `claim` and `issuedOn` as 2.0 writes them. */
type Judge = (link: unknown, session: Session) => Promise<JsonObject | undefined>;

/** At about three fetches each, these fit into what a badge leaves of the default cap. */
const maxEndorsements = 8;

const authorshipChecks: CheckId[] = ['scope', 'signature', 'issuer-key'];

export async function checkEachEndorsement(
  found: FoundEndorsement[],
  judge: Judge,
  issuerId: string | undefined,
  session: Session,
): Promise<void> {
  const distinct = withoutRepeats(found, (one) => keyOf(one, one.link));
  // Side by side, so that endorsers who do not answer cost one wait between them.
  const judged = await Promise.all(
    distinct.slice(0, maxEndorsements).map(async (one) => {
      const nested = session.forAddition();
      const endorsement = await judge(one.link, nested).catch((error: unknown) => {
        nested.undetermined('input', 'input.interrupted');
        session.options.onError?.(error);
        return undefined;
      });
      return { one, endorsement, report: nested.report() };
    }),
  );
  // Only a confirmed id is known to be its own: a forgery must not hide behind the id of a real one.
  const shown = withoutRepeats(judged, ({ one, endorsement, report }) =>
    report.verdict === 'valid' ? `${keyOf(one, endorsement)} ${report.vouchedBy}` : undefined,
  );
  session.endorsements = shown.map(({ one, endorsement = {}, report }) => {
    const details = recordEndorsement(one, endorsement, report, session);
    if (details.verdict === 'valid' && isSameId(report.issuer.id, issuerId)) session.warn('endorsement.self');
    return details;
  });
  if (distinct.length > maxEndorsements) {
    session.warn('endorsement.too-many', { count: distinct.length, limit: maxEndorsements });
  }
}

/** Listing an endorsement twice, in whatever form, must not make it look like two. */
function withoutRepeats<T>(items: T[], identify: (item: T) => string | undefined): T[] {
  return [...new Map(items.map((item, index) => [identify(item) ?? index, item])).values()];
}

function keyOf({ about }: FoundEndorsement, endorsement: unknown): string | undefined {
  const id = idOf(endorsement);
  return id && `${about} ${id}`;
}

function recordEndorsement(
  { about, subjects }: FoundEndorsement,
  endorsement: JsonObject,
  report: UnwordedReport,
  session: Session,
): EndorsementDetails {
  const claims = asArray(endorsement.claim);
  const subjectOf = (claim: unknown) => subjects.find(({ id }) => isSameId(idOf(claim), id));
  const claim = claims.find(subjectOf);
  const otherSubject = claim === undefined ? claims.map(idOf).find(Boolean) : undefined;

  if (otherSubject) session.warn('endorsement.about-other', { subject: otherSubject });
  else recordVerdict(report, session);

  return {
    about: subjectOf(claim)?.about ?? about,
    verdict: otherSubject ? 'invalid' : report.verdict,
    ...withoutBlanks({
      name: report.issuer.name,
      vouchedBy: otherSubject ? undefined : report.vouchedBy,
      comment: isObject(claim) ? textOf(claim.endorsementComment) : undefined,
      issuedOn: formatDateTime(parseLooseDate(endorsement.issuedOn)),
    }),
  };
}

function recordVerdict({ verdict, checks, issuer, vouchedBy }: UnwordedReport, session: Session): void {
  if (checks.some(({ id, status }) => status === 'failed' && authorshipChecks.includes(id))) {
    session.warn('endorsement.not-by-endorser');
  } else if (verdict === 'valid') {
    session.pass('endorsement', 'endorsement.confirmed', { name: issuer.name ?? '', url: vouchedBy ?? '' });
  } else if (verdict === 'invalid' || verdict === 'undetermined') {
    const reason = reasonFor(verdict, checks) ?? '';
    session.warn('endorsement.unconfirmed', { reason });
  } else {
    session.warn(`endorsement.${verdict}`);
  }
}
