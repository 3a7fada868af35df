import type { JsonObject } from '../../../formats/json.ts';
import type { Finding, Outcome } from '../../finding.ts';
import type { Key } from './keys/find.ts';

/** What came of one proof. It is not recorded at once, since another proof may do better. */
export interface Attempt {
  signature: Outcome;
  context?: Outcome;
  /** Terms of the signer’s own whose names the signature does not cover. */
  renamed?: string[];
  /** Present when the proof is past an end date of its own. */
  expired?: Finding;
  /** Present when the signature is intact. */
  signed?: { key: Key; proof: JsonObject };
}
