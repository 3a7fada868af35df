import { idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';

/** Warns if the copy handed in and the hosted assertion disagree on who earned what, or when. */
export function warnIfCopyDiffers(given: JsonObject, hosted: JsonObject, session: Session): void {
  if (facts(given) !== facts(hosted)) session.warn('ob2.copy-differs');
}

function facts({ recipient, salt, badge, issuedOn, issued_on, expires }: JsonObject): string {
  const who = isObject(recipient) ? [recipient.identity, recipient.salt] : [recipient, salt];
  const what = idOf(badge) ?? (isObject(badge) ? badge.name : undefined);
  return JSON.stringify([who, what, issuedOn ?? issued_on, expires]);
}
