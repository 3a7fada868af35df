/** Holds a person's awards against a badge's pathway. */
import type { Award, Badge } from '../../content/catalog.ts';
import { statusOf } from '../list.ts';
import type { Shortfall } from './judge.ts';

/** `awards` are one person's, newest first. */
export function pathwayShortfall(
  { badges, needed }: NonNullable<Badge['pathway']>,
  awards: Award[],
  now: Date,
): Shortfall | undefined {
  const lacking = badges.flatMap((badge) => {
    const standings = awards.filter((award) => award.badge === badge).map((award) => statusOf(award, now));
    if (standings.includes('valid')) return [];
    return standings[0] ? `${badge.slug} (${standings[0].replaceAll('-', ' ')})` : badge.slug;
  });
  const held = badges.length - lacking.length;
  if (held >= needed) return undefined;
  return { code: 'pathway', message: `holds ${held} of the ${needed} needed; lacks ${lacking.join(', ')}` };
}

/** Entries of one earner share a key. One without a key can only be counted by itself. */
export function countUnnamed(badge: Badge, awards: Award[], now: Date): number {
  const { pathway } = badge;
  if (!pathway) return 0;
  const byEarner = new Map<string | Award, Award[]>();
  for (const award of awards)
    byEarner.set(award.earner ?? award, [...(byEarner.get(award.earner ?? award) ?? []), award]);
  return [...byEarner.values()].filter(
    (own) => !own.some((award) => award.badge === badge) && !pathwayShortfall(pathway, own, now),
  ).length;
}
