/** Holds a person's awards against a badge's pathway. */
import { personKey, type Award, type Badge } from '../../content/model/index.ts';
import { groupBy } from '../../formats/group-by.ts';
import { quote } from '../../storage/index.ts';
import { statusOf } from '../awards/list.ts';
import { mayBeOnePerson } from './holders.ts';
import type { Shortfall } from './judge.ts';

type Pathway = NonNullable<Badge['pathway']>;

/** The name on the newest step. */
export const nameOnPathway = (pathway: Pathway | undefined, awards: Award[]): string | undefined =>
  awards.find(({ badge, name, revoked }) => name && !revoked && pathway?.badges.includes(badge))?.name;

/** `awards` count as one person's, newest first. Those that are in quite another name may be a sibling's even so. */
export function pathwayShortfall(
  pathway: Pathway,
  awards: Award[],
  now: Date,
  name = nameOnPathway(pathway, awards),
): Shortfall | undefined {
  const { badges, needed } = pathway;
  const lacking = badges.flatMap((badge) => {
    const steps = awards.filter((award) => award.badge === badge);
    const valid = steps.filter((award) => statusOf(award, now) === 'valid');
    if (valid.some((award) => mayBeOnePerson(award.name, name))) return [];
    if (valid[0])
      return `${badge.slug} (${valid[0].id} is in the name of ${quote(valid[0].name ?? '')}; "badgewright edit" fixes a wrong name)`;
    return steps[0] ? `${badge.slug} (${statusOf(steps[0], now).replaceAll('-', ' ')})` : badge.slug;
  });
  const held = badges.length - lacking.length;
  if (held >= needed) return undefined;
  return { code: 'pathway', message: `holds ${held} of the ${needed} needed; lacks ${lacking.join(', ')}` };
}

/** Entries of one person share a key. One without a key can only be counted by itself. */
export function countUnnamed(badge: Badge, awards: Award[], now: Date): number {
  const { pathway } = badge;
  if (!pathway) return 0;
  return [...groupBy(awards, (award) => personKey(award) ?? award).values()].filter(
    (own) => !own.some((award) => award.badge === badge) && !pathwayShortfall(pathway, own, now),
  ).length;
}
