/** Stands in for the verifier's messages in the award page's script, which shows a verdict and no sentence of theirs. */
import type { Message, MessageArguments } from '../../verify/messages/index.ts';

export function message(...[code, params]: MessageArguments): Message {
  return { message: code, code, params: params ?? {} };
}
