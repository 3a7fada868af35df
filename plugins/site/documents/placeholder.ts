/** What a signed document says in place of an award that is not in force. */
import type { Award } from '../../content/model/index.ts';
import { ALWAYS } from './dates.ts';

const revoked = {
  name: 'Revoked award',
  description: 'The issuer has withdrawn the award that was at this address.',
};

const suspended = {
  name: 'Suspended award',
  description: 'The issuer has suspended the award at this URL.',
};

export function placeholderBadge(award: Award): { name: string; description: string; criteria: object } {
  return {
    ...(award.revoked ? revoked : suspended),
    criteria: { narrative: 'None. This certifies nothing.' },
  };
}

/**
 * The end of a suspension must not make a saved placeholder valid. A revoked one has no expiry, at which other
 * verifiers would stop before they can say "revoked".
 */
export const placeholderExpiry = (award: Award): string | undefined => (award.revoked ? undefined : ALWAYS);
