/** A compact JWS, which goes to the format of its payload. */
import type { JsonObject } from '../../formats/json.ts';
import { decodeJws, type Jws } from '../../formats/jws.ts';
import type { Session } from '../session.ts';
import { toInput, type Input } from './input.ts';
import { isCredential, isOpenBadges2, isPresentation, legacyVersion } from './sniff.ts';
import { recordNoBadge } from './unrecognised.ts';

interface Row {
  matches: (payload: JsonObject) => boolean;
  load: () => Promise<{ verifySigned: (jws: Jws, session: Session) => Promise<void> }>;
}

const formats: Row[] = [
  {
    matches: (payload) => isPresentation(payload.vp ?? payload),
    load: () => import('../standards/vp/index.ts'),
  },
  {
    matches: (payload) => isCredential(payload.vc ?? payload),
    load: () => import('../standards/vc/index.ts'),
  },
  {
    matches: (payload) => isOpenBadges2(toInput(payload)),
    load: () => import('../standards/ob2/index.ts'),
  },
  {
    matches: (payload) => legacyVersion(payload) !== undefined,
    load: () => import('../standards/legacy/signed.ts'),
  },
];

export async function read(input: Input, session: Session): Promise<undefined> {
  const jws = decodeJws(input.text);
  const format = jws && formats.find(({ matches }) => matches(jws.payload));
  if (!jws) recordNoBadge(input, session, 'signature.garbled');
  else if (!format) session.undetermined('input', 'input.unsupported');
  else await (await format.load()).verifySigned(jws, session);
}
