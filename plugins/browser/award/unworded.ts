/** Stands in for the verifier's messages in the award page's script, which shows a verdict and no sentence of theirs. */
import type { Message, Said } from '../../verify/messages/index.ts';

export function message(...[code, params]: Said): Message {
  return { message: code, code, params: params ?? {} };
}
