/** The one way that awards are added, however they were earned: sealed, all or none, in a file of their own. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  deriveEarner,
  deriveRecipient,
  foldName,
  type Award,
  type Catalog,
  type Site,
} from '../../content/model/index.ts';
import type { Entry } from '../../content/schemas/index.ts';
import { parseMailbox } from '../../content/values/index.ts';
import { formatHmailto } from '../../formats/identity.ts';
import type { Workspace } from '../../storage/index.ts';
import { rememberAddresses } from '../address-book.ts';
import { editSite, type Scope } from '../catalog.ts';
import { randomId, saveYaml, todayIn } from '../stored-text.ts';
import type { Difference } from './awarding/details.ts';
import type { SkipReason } from './awarding/match.ts';
import { planAwards, type Step } from './awarding/plan.ts';
import { applyUpdates, type Updated } from './awarding/update.ts';
import { awardUrl } from './list.ts';
import type { AddOptions, AwardRequest, CheckedRequest } from './request.ts';

export type { AddOptions, AwardRequest, Difference, Updated };

export interface Added {
  request: AwardRequest;
  id: string;
  url: string;
  badge: string;
  email: string;
  name?: string;
  /** The day, in the site's time zone. */
  issued: string;
  /** It came revoked, from another platform's export. */
  revoked?: true;
  /** The name on the person's earlier awards, where none of them has this one. */
  knownAs?: string;
}

export interface Skipped {
  request: AwardRequest;
  reason: SkipReason;
  /** The award that they have, or the one that another request for them gave. */
  award: { id: string; url: string; issued: string };
  /** Where the request says something else than that award does. None of it was applied. */
  differences?: Difference[];
}

export interface AddResult {
  added: Added[];
  updated: Updated[];
  skipped: Skipped[];
  /** The new list, relative to the root. None where nothing was written. */
  file?: string;
  /** In the site's time zone. */
  today: string;
  /** The site has erased awards. Nothing tells whose, so any new earner could be one of those people. */
  hasErased: boolean;
}

/** A function runs under the lock, so what it saw in the catalog still holds when the awards are written. */
type Requests = AwardRequest[] | ((catalog: Catalog) => AwardRequest[] | Promise<AwardRequest[]>);

type NewEntry = Omit<Entry, 'revoked'> & { revoked?: true | string };
type NewAward = { checked: CheckedRequest; entry: NewEntry; added: Added };

function otherName(awards: Award[], name: string | undefined): string | undefined {
  const names = awards.flatMap((award) => (award.revoked ? [] : (award.name ?? [])));
  return name === undefined || names.map(foldName).includes(foldName(name)) ? undefined : names[0];
}

function newAward(site: Site, { checked, person }: Step): NewAward {
  const { request, badge, email, earner, issued, keys } = checked;
  const id = request.sealed?.id ?? randomId(10);
  const recipient = request.sealed?.recipient ?? formatHmailto(deriveRecipient(site.idSeed, id, email));
  const revoked = keys.revoked === 'true' || keys.revoked;
  const knownAs = otherName(person.awards, keys.name);
  return {
    checked,
    entry: { id, badge: badge.slug, recipient, earner, person: person.key, ...keys, revoked },
    added: {
      request,
      id,
      url: awardUrl(site, id),
      issued: issued.day,
      badge: badge.slug,
      email,
      name: keys.name,
      ...(revoked && { revoked: true }),
      ...(knownAs && { knownAs }),
    },
  };
}

/**
 * A new file for each run, so that branches never conflict and nothing that exists can be damaged. An award with
 * a `fixedId` is filed under it, so that two branches that both make it merge into one.
 */
function saveList(workspace: Workspace, entries: NewEntry[], today: string, fixedId?: string): string {
  const [first, second] = new Set(entries.map(({ badge }) => badge));
  const badge = second === undefined ? first : undefined;
  // The loader passes over anything called "readme".
  const folder = `${workspace.content}/awards${badge === undefined || badge === 'readme' ? '' : `/${badge}`}`;
  const isFree = fixedId !== undefined && !existsSync(join(workspace.root, folder, `${fixedId}.yaml`));
  const file = `${folder}/${isFree ? fixedId : `${today}-${randomId(5)}`}.yaml`;
  const awards = badge === undefined ? entries : entries.map((entry) => ({ ...entry, badge: undefined }));
  saveYaml(workspace.root, file, { badge, awards });
  return file;
}

/** A handle must be free among all earners, and a code's uses are counted among them. */
function scopeOf(requests: Requests, { update }: AddOptions): Scope<AddResult> | undefined {
  if (typeof requests === 'function' || update || requests.some(({ handle, code }) => handle ?? code))
    return undefined;
  const emails = requests.map(({ email }) => parseMailbox(email)?.email);
  return {
    earners: ({ site }) => emails.map((email) => email && deriveEarner(site.idSeed, email)),
    files: ({ file }) => (file ? [file] : []),
  };
}

/** Each request's award: the one that it gave, or the one that its person has. */
function awardsFor(site: Site, steps: Step[], made: NewAward[]): Map<CheckedRequest, Skipped['award']> {
  const summary = (id: string, issued: string) => ({ id, url: awardUrl(site, id), issued });
  const awards = new Map(made.map(({ checked, added }) => [checked, summary(added.id, added.issued)]));
  for (const step of steps)
    if ('award' in step) awards.set(step.checked, summary(step.award.id, step.award.issued.day));
  return awards;
}

function skippedIn(steps: Step[], awards: Map<CheckedRequest, Skipped['award']>): Skipped[] {
  return steps.flatMap((step): Skipped | [] => {
    const { request } = step.checked;
    const award = awards.get(step.action === 'repeat' ? step.of : step.checked);
    if (!award || step.action === 'add' || step.action === 'update') return [];
    if (step.action === 'repeat') return { request, reason: 'repeated', award };
    const { reason, differences } = step;
    return { request, reason, award, ...(differences.length > 0 && { differences }) };
  });
}

/**
 * Adds awards that each have their own badge and details, all or none, in one new list.
 *
 * @example
 * await addAwards(workspace, [
 *   { badge: 'first-robot', email: 'bo@example.org', name: 'Bo Example' },
 *   { badge: 'first-robot', email: 'cy@example.org', issued: '2026-05-04' },
 * ]);
 */
export function addAwards(
  workspace: Workspace,
  requests: Requests,
  options: AddOptions = {},
): Promise<AddResult> {
  async function add(catalog: Catalog): Promise<AddResult> {
    const { site, erased } = catalog;
    const now = workspace.now();
    const today = todayIn(site, now);
    const wanted = typeof requests === 'function' ? await requests(catalog) : requests;
    const steps = planAwards(catalog, wanted, today, { ...options, now });
    const made = steps.filter(({ action }) => action === 'add').map((step) => newAward(site, step));
    const added = made.map((award) => award.added);
    const awards = awardsFor(site, steps, made);
    // The last step that can refuse, and so the first that writes.
    const updated = await applyUpdates(workspace, catalog, steps, options.dryRun);
    const result = { added, updated, skipped: skippedIn(steps, awards), today, hasErased: erased.length > 0 };
    if (options.dryRun) return result;

    const entries = made.map(({ entry }) => entry);
    const file = added[0] && saveList(workspace, entries, today, added[0].request.sealed?.id);
    const seen = [...awards].map(([{ email }, { id }]) => ({ id, email }));
    rememberAddresses(workspace.root, site, seen);
    return file === undefined ? result : { ...result, file };
  }
  return editSite(workspace, add, scopeOf(requests, options));
}
