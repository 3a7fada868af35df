import { isObject } from '../formats/json.ts';
import type { Input } from './input.ts';
import { message, type Said } from './messages/index.ts';
import type { Session } from './session.ts';
import { startsWithBytes } from './sniff.ts';

/** What was handed in is plainly no badge. What a host sent may be its error page, so that settles nothing. */
export function recordNoBadge(input: Input, session: Session, ...said: Said): void {
  session.record('input', input.url ? 'undetermined' : 'failed', message(...said));
}

/** Names the likeliest reason why no reader took the input. */
export function explainUnrecognised(input: Input, session: Session): void {
  const { text, json, url } = input;
  const isCredential = isObject(json) && ['@context', 'recipient', 'proof'].some((key) => key in json);
  const isPhoto = ['\xff\xd8\xff', 'GIF8', 'RIFF'].some((signature) => startsWithBytes(input, signature));

  if (isCredential) session.undetermined('input', 'input.unsupported');
  else if (isPhoto) recordNoBadge(input, session, 'image.not-baked');
  else if (url) recordNoBadge(input, session, 'input.nothing-at', { url });
  else if (text === '') recordNoBadge(input, session, 'input.empty');
  else if (json === undefined && /^[{[]/.test(text)) recordNoBadge(input, session, 'input.broken-json');
  else recordNoBadge(input, session, 'input.unrecognised');
}
