/** The awards of a site as rows, each with its status at a given time. */
import type { Award, Badge, Catalog } from '../../content/model/index.ts';
import { Calendar } from '../../content/values/index.ts';
import { awardPaths, urlOf } from '../../formats/addresses.ts';
import { awardsByEmail } from './earners.ts';
import { findBadge } from './find.ts';

export const statuses = ['valid', 'expired', 'not-yet-valid', 'suspended', 'revoked', 'erased'] as const;
export type Status = (typeof statuses)[number];

/** Null, not absent, so that every row has the same columns. Dates are days in the site's time zone. */
export interface Row {
  id: string;
  badge: string | null;
  name: string | null;
  issued: string | null;
  expires: string | null;
  status: Status;
  url: string;
}

export interface Filter {
  badge?: string;
  status?: Status;
  email?: string;
  /** Valid now, but not beyond the day that lies this far ahead, and not yet renewed. */
  expiring?: NonNullable<Badge['validFor']>;
}

export function statusOf({ revoked, suspended, issued, expires }: Award, now: Date): Status {
  if (revoked) return 'revoked';
  if (suspended) return 'suspended';
  if (now.getTime() < Date.parse(issued.instant)) return 'not-yet-valid';
  return expires && now.getTime() > Date.parse(expires.instant) ? 'expired' : 'valid';
}

function selectAwards(catalog: Catalog, { badge, email, expiring }: Filter, now: Date): Award[] {
  let awards = email === undefined ? catalog.awards : awardsByEmail(catalog)(email);
  if (badge !== undefined) {
    const slug = findBadge(catalog, badge).slug;
    awards = awards.filter((award) => award.badge.slug === slug);
  }
  if (!expiring) return awards;
  const calendar = new Calendar(catalog.site.timezone);
  const limit = calendar.endAfter(calendar.start(now.toISOString()).day, expiring).instant;
  return awards.filter(
    (award) =>
      !award.renewedBy && award.expires && award.expires.instant <= limit && statusOf(award, now) === 'valid',
  );
}

export function listAwards(catalog: Catalog, filter: Filter, now: Date): Row[] {
  const urlFor = (id: string): string => urlOf(catalog.site, awardPaths(id).page);
  const rows = selectAwards(catalog, filter, now).map((award): Row => ({
    id: award.id,
    badge: award.badge.slug,
    name: award.name ?? null,
    issued: award.issued.day,
    expires: award.expires?.day ?? null,
    status: statusOf(award, now),
    url: urlFor(award.id),
  }));
  // An erased award has nothing left that these filters could match.
  const erased = (filter.badge ?? filter.email ?? filter.expiring) === undefined ? catalog.erased : [];
  for (const id of erased) {
    rows.push({
      id,
      badge: null,
      name: null,
      issued: null,
      expires: null,
      status: 'erased',
      url: urlFor(id),
    });
  }
  return rows.filter(({ status }) => status === (filter.status ?? status));
}
