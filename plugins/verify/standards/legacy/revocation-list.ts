import type { JsonObject } from '../../../formats/json.ts';
import { revokedAssertionsOf } from '../ob2/revocation-list.ts';

/** In 1.x the list maps each revoked `uid` to a reason. An issuer that has moved on to 2.0 has that version's list. */
export function revokedUidsOf(list: JsonObject): unknown[] {
  return (
    revokedAssertionsOf(list) ??
    Object.entries(list).map(([uid, revocationReason]) => ({ uid, revocationReason }))
  );
}
