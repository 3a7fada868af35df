/** Makes claim codes, and stores their hashes in a new file so that branches never conflict. */
import { hash } from 'node:crypto';
import {
  deriveRecipient,
  type Badge,
  type Catalog,
  type Moment,
  type Site,
} from '../../content/model/index.ts';
import type { CodeEntry } from '../../content/schemas/index.ts';
import { Calendar } from '../../content/values/index.ts';
import {
  claimLink,
  codeMatcher,
  hashChosenCode,
  hashRandomCode,
  normaliseCode,
  randomCode,
  saltOf,
} from '../../formats/claim-code.ts';
import { formatHmailto } from '../../formats/identity.ts';
import { requestLimits } from '../../formats/request/fields.ts';
import { refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { findAwardableBadge } from '../awards/find.ts';
import { editSite } from '../catalog.ts';
import { addressIn, dateIn } from '../options.ts';
import { randomId, saveYaml, todayIn } from '../stored-text.ts';
import { hasPassed } from './state.ts';

export interface CodeOrder {
  badge: string;
  /** Default: 1. */
  count?: number;
  /** Text to use in place of a random code. */
  chosen?: string;
  /** Any number of people may claim each code. */
  multiuse?: boolean;
  /** At most this many may. */
  limit?: number;
  /** The last day on which it can be claimed. */
  expires?: string;
  /** Only this person may claim it. */
  email?: string;
}

export interface Batch {
  site: Site;
  badge: Badge;
  /** `url` opens the claim page with the code filled in. */
  codes: { id: string; code: string; url: string }[];
  expires?: Moment;
  expired: boolean;
  /** The chosen code is easy to guess. */
  weak: boolean;
  file: string;
}

const most = { count: 10_000, limit: 1_000_000 };

function checkOrder(order: CodeOrder): CodeOrder & { count: number } {
  const { badge, count = 1, limit } = order;
  for (const key of ['count', 'limit'] as const) {
    const number = order[key] ?? 1;
    if (!Number.isInteger(number) || number < 1 || number > most[key])
      throw new UsageError(`--${key} is a whole number from 1 to ${most[key]}.`, key);
  }
  const chosen = order.chosen?.trim();
  if (
    chosen !== undefined &&
    (!/[\p{L}\p{N}]/u.test(normaliseCode(chosen)) || chosen.length > requestLimits.code)
  )
    throw new UsageError(
      `--code needs letters or digits, and at most ${requestLimits.code} characters.`,
      'chosen',
    );
  if (chosen !== undefined && count > 1)
    throw new UsageError(
      '--code makes one code. For several people to share it, use --multiuse or --limit.',
      'count',
    );

  const email = addressIn('email', order.email);
  const multiuse = order.multiuse === true || (limit ?? 1) > 1;
  if (email && (multiuse || count > 1))
    throw new UsageError(
      '--email makes one code for one person, so it cannot go with --count, --multiuse or --limit.',
      'email',
    );
  const expires = /^never$/i.test(order.expires ?? '') ? undefined : dateIn('expires', order.expires);
  return { badge, count, limit, chosen, email, multiuse, expires };
}

const ENOUGH_CHARACTERS = 12;
const ENOUGH_VARIETY = 7;
const obviousWords = 'badge claim code password secret welcome qwerty abcdef 123456';

/**
 * The hash of a chosen code is public, so anyone can guess at it for as long as they like. This counts only what a
 * stranger could not read off the site. It is a rough guard, not a measure of strength.
 */
function isEasyToGuess(code: string, badge: Badge, site: Site): boolean {
  const words = `${badge.slug} ${badge.name} ${site.issuer.name} ${obviousWords}`.match(/[\p{L}\p{N}]{3,}/gu);
  const rest = (words ?? [])
    .reduce((text, word) => text.replaceAll(normaliseCode(word), ''), normaliseCode(code))
    .replace(/20\d\d/g, '');
  return rest.length < ENOUGH_CHARACTERS || new Set(rest).size < ENOUGH_VARIETY;
}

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
  throw refusal({
    file: `${catalog.folder}/codes`,
    code: 'duplicate-code',
    message: `This code exists already, as ${twin.id} for ${twin.badge.slug}. Case, spaces and hyphens make no difference.`,
    remedy: `Choose another, or first run "badgewright codes delete ${twin.id}".`,
    options: [{ chosen: null }],
    actions: [{ name: 'deleteCodes', id: twin.id }],
  });
}

function unusedIds(count: number, { codes }: Catalog): string[] {
  const ids = new Set(codes.map(({ id }) => id));
  const taken = ids.size;
  while (ids.size < taken + count) ids.add(randomId(5));
  return [...ids].slice(taken);
}

/** `beforeSaving` may throw, as when the sheet cannot be written; no codes then exist that nobody has seen. */
export async function createCodes(
  workspace: Workspace,
  typed: CodeOrder,
  beforeSaving?: (batch: Batch) => Promise<void>,
): Promise<Batch> {
  const order = checkOrder(typed);
  return editSite(workspace, async (catalog) => {
    const [{ site }, now] = [catalog, workspace.now()];
    const { chosen, email, limit, multiuse } = order;
    const badge = findAwardableBadge(catalog, order.badge);
    if ('code' in badge) throw refusal({ file: `${workspace.content}/codes`, ...badge });

    const slowHash = chosen === undefined ? undefined : await hashIfNew(chosen, catalog);
    const codes = unusedIds(order.count, catalog).map((id) => {
      const code = chosen ?? randomCode();
      return { id, code, url: claimLink(site.url, code) };
    });
    const entries = codes.map(({ id, code }): CodeEntry => ({
      id,
      badge: badge.slug,
      hash: slowHash ?? hashRandomCode(code),
      multiuse: multiuse ? true : undefined,
      limit,
      expires: order.expires,
      recipient: email && formatHmailto(deriveRecipient(site.idSeed, `code/${id}`, email)),
    }));

    const expires = order.expires === undefined ? undefined : new Calendar(site.timezone).end(order.expires);
    const file = `${workspace.content}/codes/${todayIn(site, now)}-${badge.slug}-${randomId(5)}.yaml`;
    const weak = chosen !== undefined && isEasyToGuess(chosen, badge, site);
    const batch = { site, badge, codes, expires, expired: hasPassed(expires, now), weak, file };
    await beforeSaving?.(batch);
    saveYaml(workspace.root, file, entries);
    return batch;
  });
}
