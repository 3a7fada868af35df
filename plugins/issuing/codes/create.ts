/** Makes claim codes, and stores their hashes in a new file so that branches never conflict. */
import { hash, randomBytes } from 'node:crypto';
import { base32crockford } from '@scure/base';
import {
  deriveRecipient,
  type Badge,
  type Catalog,
  type Moment,
  type Site,
} from '../../content/model/index.ts';
import type { CodeEntry } from '../../content/schemas/index.ts';
import { Calendar } from '../../content/values/index.ts';
import { codeMatcher, hashChosenCode, hashRandomCode, randomCode, saltOf } from '../../formats/claim-code.ts';
import { formatHmailto } from '../../formats/identity.ts';
import { editSite } from '../awards/find.ts';
import { findAwardableBadge } from '../awards/request.ts';
import { saveYaml } from '../stored-text.ts';
import { codeRefusal, hasPassed } from './state.ts';

export interface CodeOrder {
  badge: string;
  count: number;
  /** Text to use in place of a random code. */
  chosen?: string;
  multiuse?: boolean;
  limit?: number;
  /** As `parseDate` returns it. */
  expires?: string;
  /** Normalised. */
  email?: string;
}

export interface Batch {
  site: Site;
  badge: Badge;
  codes: { id: string; code: string }[];
  expires?: Moment;
  expired: boolean;
  file: string;
}

const shortId = (): string => base32crockford.encode(randomBytes(5)).toLowerCase();

/** One for the whole site, and the same on every branch, so that a code chosen twice is noticed after a merge. */
function siteSalt({ site, codes }: Catalog): string {
  const [inUse] = codes.flatMap((code) => saltOf(code.hash) ?? []);
  return (
    inUse ?? hash('sha256', JSON.stringify(['badgewright/code-salt/1', site.idSeed, site.url])).slice(0, 32)
  );
}

async function hashIfNew(chosen: string, catalog: Catalog): Promise<string> {
  const twin = await codeMatcher(catalog.codes)(chosen);
  if (!twin) return hashChosenCode(chosen, siteSalt(catalog));
  throw codeRefusal(
    'duplicate-code',
    `This code exists already, as ${twin.id} for ${twin.badge.slug}. Case, spaces and hyphens make no difference.`,
    `Choose another, or first run "badgewright codes delete ${twin.id}".`,
  );
}

function unusedIds(count: number, { codes }: Catalog): string[] {
  const ids = new Set(codes.map(({ id }) => id));
  const taken = ids.size;
  while (ids.size < taken + count) ids.add(shortId());
  return [...ids].slice(taken);
}

/** `beforeSaving` may throw, as when the sheet cannot be written; no codes then exist that nobody has seen. */
export function createCodes(
  root: string,
  order: CodeOrder,
  now: Date,
  beforeSaving?: (batch: Batch) => Promise<void>,
): Promise<Batch> {
  return editSite(root, async (catalog) => {
    const { site } = catalog;
    const { chosen, email, limit, multiuse } = order;
    const badge = findAwardableBadge(catalog, order.badge);
    if ('code' in badge) throw codeRefusal(badge.code, badge.message, badge.remedy);

    const slowHash = chosen === undefined ? undefined : await hashIfNew(chosen, catalog);
    const codes = unusedIds(order.count, catalog).map((id) => ({ id, code: chosen ?? randomCode() }));
    const entries = codes.map(({ id, code }): CodeEntry => ({
      id,
      badge: badge.slug,
      hash: slowHash ?? hashRandomCode(code),
      multiuse: multiuse ? true : undefined,
      limit,
      expires: order.expires,
      recipient: email && formatHmailto(deriveRecipient(site.idSeed, `code/${id}`, email)),
    }));

    const calendar = new Calendar(site.timezone);
    const expires = order.expires === undefined ? undefined : calendar.end(order.expires);
    const file = `content/codes/${calendar.start(now.toISOString()).day}-${badge.slug}-${shortId()}.yaml`;
    const batch = { site, badge, codes, expires, expired: hasPassed(expires, now), file };
    await beforeSaving?.(batch);
    saveYaml(root, file, entries);
    return batch;
  });
}
