/** Whether an award counts, and whether a site signs. */
import type { Award, Site } from './catalog.ts';

export type Standing = 'in force' | 'suspended' | 'revoked';

/** Revocation outranks suspension. Dates play no part, since a build has no clock. */
export function standingOf({ revoked, suspended }: Award): Standing {
  if (revoked) return 'revoked';
  return suspended ? 'suspended' : 'in force';
}

export function isInForce(award: Award): boolean {
  return standingOf(award) === 'in force';
}

export function signsCredentials({ keys }: Pick<Site, 'keys'>): boolean {
  return keys.some(({ type }) => type === 'ed25519');
}
