/** What a stranger may be told of a claim before they have proved their email address. */
import type { Catalog, ClaimCode } from '../../content/model/index.ts';
import { readForAnyone } from '../awards/for-anyone.ts';
import { hasPassed } from './state.ts';

/** The code of a problem that it would have whoever made it. Whom a code is for, or who holds the badge, plays no part. */
export function foreseeClaim(
  catalog: Catalog,
  code: ClaimCode,
  name: string | undefined,
  now: Date,
): string | undefined {
  if (code.claims.length >= (code.limit ?? Infinity)) return 'used-code';
  if (hasPassed(code.expires, now)) return 'expired-code';
  const checked = readForAnyone(catalog, { badge: code.badge.slug, name }, now);
  return Array.isArray(checked) ? checked[0]?.code : undefined;
}
