/** Finds the code that an issuer means, and says whether it can still be claimed. */
import type { ClaimCode, Moment } from '../../content/model/index.ts';
import { codeMatcher } from '../../formats/claim-code.ts';
import { quote, type ContentError } from '../../storage/index.ts';
import { refusal } from '../awards/find.ts';

export function codeRefusal(code: string, message: string, remedy: string): ContentError {
  return refusal(code, message, remedy, 'content/codes');
}

/** An instant stands for the whole of its second. */
export function hasPassed(end: Moment | undefined, now: Date): boolean {
  return end !== undefined && Date.parse(end.instant) + 1000 <= now.getTime();
}

export interface CodeSummary {
  id: string;
  badge: string;
  status: 'open' | 'used' | 'expired';
  claimed: boolean;
  multiuse: boolean;
  limit: number | null;
  /** The last day. */
  expires: string | null;
  /** Only one address may claim it. */
  reserved: boolean;
  awards: string[];
  file: string;
}

export function summarise(code: ClaimCode, now: Date): CodeSummary {
  const { id, badge, limit, claims, expires, recipient, place } = code;
  return {
    id,
    badge: badge.slug,
    status: claims.length >= (limit ?? Infinity) ? 'used' : hasPassed(expires, now) ? 'expired' : 'open',
    claimed: claims.length > 0,
    multiuse: limit !== 1,
    limit: limit ?? null,
    expires: expires?.day ?? null,
    reserved: recipient !== undefined,
    awards: claims,
    file: place.file,
  };
}

/** Ids are no secret, so this is for looking after codes and never for claiming them. */
export async function findByIdOrCode(codes: ClaimCode[], typed: string): Promise<ClaimCode> {
  const found =
    codes.find(({ id }) => id === typed.trim().toLowerCase()) ?? (await codeMatcher(codes)(typed));
  if (found) return found;
  throw codeRefusal(
    'unknown-code',
    `The code ${quote(typed)} is unknown.`,
    'Check the spelling. "badgewright codes list" shows the id of every code.',
  );
}
