/** What the service answers to a form. Pages that were built long ago rely on these codes. */
import { isObject } from '../json.ts';

/** In bytes, as it is posted. */
export const largestPost = 8_000_000;

/** After `check-email`, a link is on its way. The others are refusals that the person can do something about. */
const answerCodes = [
  'check-email',
  'unknown-code',
  'used-code',
  'expired-code',
  'closed-badge',
  'bad-email',
  'address-in-text',
  'bad-evidence',
  'too-large',
  'too-many',
] as const;

export interface Answer {
  code: (typeof answerCodes)[number];
  /** The service's own words, for a page that has none. */
  detail?: string;
}

/** Undefined for what a proxy or any other form service answers. */
export function readAnswer(json: unknown): Answer | undefined {
  if (!isObject(json)) return undefined;
  const code = answerCodes.find((known) => known === json.code);
  return code && { code, detail: typeof json.detail === 'string' ? json.detail : undefined };
}
