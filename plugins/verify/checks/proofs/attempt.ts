import type { JsonObject } from '../../../formats/json.ts';
import { message, type Message, type MessageArguments } from '../../messages/index.ts';
import type { Key } from './keys/find.ts';

export interface Outcome {
  status: 'passed' | 'failed' | 'undetermined';
  finding: Message;
}

/** What came of one proof. It is not recorded at once, since another proof may do better. */
export interface Attempt {
  signature: Outcome;
  context?: Outcome;
  /** Terms of the signer’s own whose names the signature does not cover. */
  renamed?: string[];
  /** Present when the proof is past an end date of its own. */
  lapse?: Message;
  /** Present when the signature is intact. */
  signed?: { key: Key; proof: JsonObject };
}

export function outcome(status: Outcome['status'], ...args: MessageArguments): Outcome {
  return { status, finding: message(...args) };
}
