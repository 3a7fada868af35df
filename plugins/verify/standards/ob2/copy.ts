import { idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { parseLooseDate } from '../../checks/dates.ts';
import type { Session } from '../../session.ts';
import { earnerNameOf, recipientOf } from './terms.ts';

/** Warns if the copy handed in and the hosted assertion disagree on who earned what, or when. */
export function warnIfCopyDiffers(given: JsonObject, hosted: JsonObject, session: Session): void {
  const [shown, recorded] = [given, hosted].map((assertion) => earnerNameOf(assertion)?.normalize());
  // A copy without a name claims none: it may have been saved before the issuer published names.
  const isRenamed = shown !== undefined && shown !== recorded;
  if (isRenamed || facts(given) !== facts(hosted)) session.warn('ob2.copy-differs');
}

function facts(assertion: JsonObject): string {
  const { badge, issuedOn, issued_on, expires } = assertion;
  const { identity, salt } = recipientOf(assertion);
  const what = idOf(badge) ?? (isObject(badge) ? badge.name : undefined);
  const when = [issuedOn ?? issued_on, expires].map((date) => parseLooseDate(date)?.getTime() ?? date);
  return JSON.stringify([identity, salt, what, when]);
}
