/** A compact JWS, which goes to the format of its payload. */
import type { JsonObject } from '../../formats/json.ts';
import { decodeJws } from '../../formats/jws.ts';
import type { Session } from '../session.ts';
import { toInput, type Input } from './input.ts';
import { isCredential, isOpenBadges2, isPresentation, legacyVersion } from './sniff.ts';
import { recordNoBadge } from './unrecognised.ts';

function loadFormatOf(payload: JsonObject) {
  if (isPresentation(payload.vp ?? payload)) return import('../standards/vp/index.ts');
  if (isCredential(payload.vc ?? payload)) return import('../standards/vc/index.ts');
  if (isOpenBadges2(toInput(payload))) return import('../standards/ob2/index.ts');
  return legacyVersion(payload) && import('../standards/legacy/index.ts');
}

export async function read(input: Input, session: Session): Promise<undefined> {
  const jws = decodeJws(input.text);
  const format = jws && (await loadFormatOf(jws.payload));
  if (!jws) recordNoBadge(input, session, 'signature.garbled');
  else if (!format) session.undetermined('input', 'input.unsupported');
  else await format.verifySigned(jws, session);
}
