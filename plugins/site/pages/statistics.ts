import { isInForce, type Award, type Badge } from '../../content/model/index.ts';

export interface BadgeStatistics {
  /** Revoked awards do not count. */
  awards: number;
  /** Of all this issuer's earners, from 0 to 1. Absent unless every award tells its earner from the others. */
  share?: number;
}

export function countAwards(allAwards: Award[]): (badge: Badge) => BadgeStatistics {
  const everyone = new Set<string | undefined>();
  const tallies = new Map<string, { awards: number; earners: Set<string | undefined> }>();
  for (const { badge, earner } of allAwards.filter(isInForce)) {
    const tally = tallies.get(badge.slug) ?? { awards: 0, earners: new Set() };
    tallies.set(badge.slug, tally);
    tally.awards += 1;
    tally.earners.add(earner);
    everyone.add(earner);
  }
  const countable = everyone.size > 0 && !everyone.has(undefined);

  return ({ slug }) => {
    const tally = tallies.get(slug);
    const share = Number(((tally?.earners.size ?? 0) / everyone.size).toPrecision(4));
    return { awards: tally?.awards ?? 0, share: countable ? share : undefined };
  };
}
