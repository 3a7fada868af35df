/** The one way that awards are added, however they were earned: sealed, all or none, in a file of their own. */
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { base32crockford } from '@scure/base';
import { Calendar } from '../content/dates.ts';
import { deriveRecipient } from '../content/derivations.ts';
import { ContentError, type Award, type Catalog, type Problem } from '../content/index.ts';
import type { Entry } from '../content/schemas/awards.ts';
import { awardPaths } from '../formats/addresses.ts';
import { formatHmailto } from '../formats/identity.ts';
import { requestChecker, type AwardRequest, type CheckedRequest } from './award-request.ts';
import { awardsByEmail } from './earners.ts';
import { editSite } from './find-award.ts';
import { saveYaml } from './stored-text.ts';
import { problemAt } from './table/table.ts';

export type { AwardRequest };

export interface AddOptions {
  /** Award people who already hold the badge, unless they hold it for the same day. */
  renew?: boolean;
  /** Decide everything and write nothing. The ids are not the ones that a real run will draw. */
  dryRun?: boolean;
  now?: Date;
  /** Where the requests came from, for messages. */
  source?: string;
  onProgress?: (done: number, total: number) => void;
}

export interface Added {
  request: AwardRequest;
  id: string;
  url: string;
  badge: string;
  email: string;
  name?: string;
  /** The day, in the site's time zone. */
  issued: string;
}

export interface Skipped {
  request: AwardRequest;
  /** `repeated` is a person whom an earlier request named; the others describe the award that they have. */
  reason: 'held' | 'expired' | 'revoked' | 'same-day' | 'repeated';
  /** That award, or the one added for the earlier request. */
  award: { id: string; url: string; issued: string };
}

export interface AddResult {
  added: Added[];
  skipped: Skipped[];
  /** The new list, relative to the root. None where nothing was written. */
  file?: string;
  /** In the site's time zone. */
  today: string;
}

/** A function runs under the lock, so what it saw in the catalog still holds when the awards are written. */
export type Requests = AwardRequest[] | ((catalog: Catalog) => AwardRequest[] | Promise<AwardRequest[]>);

const randomId = (): string => base32crockford.encode(randomBytes(10)).toLowerCase();

function checkAll(
  requests: AwardRequest[],
  catalog: Catalog,
  today: string,
  file = 'award',
): CheckedRequest[] {
  const check = requestChecker(catalog, new Calendar(catalog.site.timezone), today);
  const problems = new Map<string, Problem>();
  const checked = requests.flatMap((request) => {
    const outcome = check(request);
    if (!Array.isArray(outcome)) return outcome;
    for (const finding of outcome) {
      // A wrong badge is no row's fault, and is told once.
      const row = finding.code.endsWith('-badge') ? undefined : request.row;
      const problem = problemAt(file, { row }, finding);
      problems.set(problem.message, problem);
    }
    return [];
  });
  if (problems.size > 0) throw new ContentError([...problems.values()]);
  return checked;
}

/** `held` is newest first. */
function obstacleAmong(
  held: Award[],
  day: string,
  now: Date,
  renew = false,
): [Skipped['reason'], Award] | undefined {
  if (renew) {
    // An award that was revoked in error may be made again for its day.
    const twin = held.find(({ issued, revoked }) => issued.day === day && !revoked);
    return twin && ['same-day', twin];
  }
  const valid = held.find(
    ({ expires, revoked }) => !revoked && !(expires && Date.parse(expires.instant) < now.getTime()),
  );
  const [newest] = held;
  return valid ? ['held', valid] : newest && [newest.revoked ? 'revoked' : 'expired', newest];
}

function decide(
  requests: CheckedRequest[],
  { site, awards }: Catalog,
  now: Date,
  { renew, onProgress }: AddOptions,
) {
  const badges = new Set(requests.map(({ badge }) => badge));
  const related = awards.filter(({ badge }) => badges.has(badge));
  const awardsOf = awardsByEmail({ site, awards: related });
  const link = (id: string, issued: string) => ({ id, url: site.url + awardPaths(id).page, issued });
  const added = new Map<string, Added>();
  const skipped: Skipped[] = [];
  const entries: Entry[] = [];

  for (const [index, { request, badge, email, earner, issued, keys }] of requests.entries()) {
    const { sealed } = request;
    onProgress?.(index + 1, requests.length);
    const occasion = `${badge.slug} ${earner} ${renew ? issued.day : ''}`;
    const earlier = added.get(occasion);
    const theirs = sealed
      ? related.filter((award) => award.earner === earner || award.id === sealed.id)
      : awardsOf(email);
    const held = theirs.filter((award) => award.badge === badge);
    const [reason, award] = obstacleAmong(held, issued.day, now, renew) ?? [];
    if (reason && award) skipped.push({ request, reason, award: link(award.id, award.issued.day) });
    else if (earlier) skipped.push({ request, reason: 'repeated', award: link(earlier.id, earlier.issued) });
    else {
      const id = sealed?.id ?? randomId();
      const recipient = sealed?.recipient ?? formatHmailto(deriveRecipient(site.idSeed, id, email));
      entries.push({ id, badge: badge.slug, recipient, earner, ...keys });
      added.set(occasion, { request, ...link(id, issued.day), badge: badge.slug, email, name: keys.name });
    }
  }
  return { added: [...added.values()], skipped, entries };
}

/**
 * A new file for each run, so that branches never conflict and nothing that exists can be damaged. An award with
 * a `fixedId` is filed under it, so that two branches that both make it merge into one.
 */
function saveList(root: string, entries: Entry[], today: string, fixedId?: string): string {
  const [first, second] = new Set(entries.map(({ badge }) => badge));
  const badge = second === undefined ? first : undefined;
  // The loader passes over anything called "readme".
  const folder = badge === undefined || badge === 'readme' ? 'content/awards' : `content/awards/${badge}`;
  const isFree = fixedId !== undefined && !existsSync(join(root, folder, `${fixedId}.yaml`));
  const file = `${folder}/${isFree ? fixedId : `${today}-${randomId().slice(0, 8)}`}.yaml`;
  const awards = badge === undefined ? entries : entries.map((entry) => ({ ...entry, badge: undefined }));
  saveYaml(root, file, { badge, awards });
  return file;
}

/** Throws a ContentError with the problems of all requests, or of the content, and then has written nothing. */
export function addAwards(root: string, requests: Requests, options: AddOptions = {}): Promise<AddResult> {
  return editSite(root, async (catalog) => {
    const { now = new Date(), source, dryRun } = options;
    const today = new Calendar(catalog.site.timezone).start(now.toISOString()).day;
    const wanted = typeof requests === 'function' ? await requests(catalog) : requests;
    const { added, skipped, entries } = decide(
      checkAll(wanted, catalog, today, source),
      catalog,
      now,
      options,
    );
    if (dryRun || entries.length === 0) return { added, skipped, today };

    const file = saveList(root, entries, today, added[0]?.request.sealed?.id);
    return { added, skipped, file, today };
  });
}
