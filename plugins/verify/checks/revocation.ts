import { isObject } from '../../formats/json.ts';
import { textOf } from '../details.ts';
import { toInput } from '../inputs/input.ts';
import type { Session } from '../session.ts';

/** `notice` is whatever announced the revocation: it may have a `revocationReason`. */
export function recordRevoked(notice: unknown, session: Session): void {
  const reason = isObject(notice) ? textOf(notice.revocationReason) : undefined;
  if (reason) session.fail('revocation', 'revocation.revoked-because', { reason });
  else session.fail('revocation', 'revocation.revoked');
}

/** Every version of Open Badges lets a host revoke a badge by answering 410 Gone. */
export function recordGone(body: Uint8Array | undefined, session: Session): void {
  recordRevoked(body && toInput(body).json, session);
}
