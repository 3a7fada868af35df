/** Finds the awards that a later one has renewed. */
import type { Award } from '../model/catalog.ts';
import { personKey } from '../model/people.ts';
import { isInForce } from '../model/standing.ts';

/** `awards` are newest first. A sealed entry without an earner key can be compared with no other. */
export function linkRenewals(awards: Award[]): void {
  const newest = new Map<string, Award>();
  for (const award of awards) {
    const person = personKey(award);
    if (person === undefined) continue;
    const key = `${award.badge.slug} ${person}`;
    const renewal = newest.get(key);
    if (!renewal && isInForce(award)) newest.set(key, award);
    if (!renewal || renewal.issued.instant === award.issued.instant) continue;
    const { id, listed, issued, expires } = renewal;
    award.renewedBy = { id, listed, issued, expires };
  }
}
