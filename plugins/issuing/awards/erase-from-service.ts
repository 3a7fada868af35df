/** Erases what the service keeps outside git: its database, its outbox and its address book. */
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { deriveEarner, type Award, type Catalog } from '../../content/model/index.ts';
import { addressesIn, parseMailbox } from '../../content/values/index.ts';
import type { Database, Erased } from '../../storage/database.ts';
import { DATABASE_FILE, settingsFile, type Workspace } from '../../storage/index.ts';
import { addressFinder, forgetAddresses, idsInBook } from '../address-book.ts';
import { loadAfresh } from '../catalog.ts';
import { OUTBOX } from '../notify/drafts.ts';
import { applicantsIn } from '../reviews/erase.ts';
import { currentKey } from './earners.ts';

export interface Subject extends Erased {
  /** What the earners' keys were made with. */
  idSeed: string;
}

/** Earners' keys, by the ids of their applications. */
type Applicants = Map<string, string>;

/**
 * An email address goes whole. Ids take their earner along only where no award or application is left on the
 * address, so that someone who gives up one badge keeps their sign-in and their place in a course.
 */
export function subjectOf(
  { root }: Workspace,
  before: { catalog: Catalog; applicants: Applicants },
  after: { awards: Award[]; applicants: Applicants },
  ids: string[],
  email?: string,
): Subject {
  const { site, awards } = before.catalog;
  const [{ idSeed }, going, addressOf] = [site, new Set(ids), addressFinder(root, site)];
  function keyOf(award: Award): string | undefined {
    const known = currentKey(award, idSeed) === undefined ? addressOf(award) : undefined;
    return known === undefined ? award.earner : deriveEarner(idSeed, known);
  }
  const earnersAmong = (held: Award[], applicants: Applicants, isGoing: boolean): string[] => [
    ...held.flatMap((award) => (going.has(award.id) === isGoing ? (keyOf(award) ?? []) : [])),
    ...[...applicants].flatMap(([id, key]) => (going.has(id) === isGoing ? key : [])),
  ];
  const staying = new Set(earnersAmong(after.awards, after.applicants, false));
  const earners = new Set(earnersAmong(awards, before.applicants, true).filter((key) => !staying.has(key)));
  if (email !== undefined) earners.add(deriveEarner(idSeed, email));
  const applications = [...before.applicants].flatMap(([id, key]) => (earners.has(key) ? id : []));
  return { idSeed, earner: [...earners], award: [...new Set([...ids, ...applications])] };
}

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

function recipientsOf(message: string): string[] {
  const [, header = ''] = /^To:(.*(?:\r?\n[ \t].*)*)/im.exec(message) ?? [];
  return [...addressesIn(header)].flatMap((address) => parseMailbox(address)?.email ?? []);
}

function eraseFiles(root: string, { award, earner, idSeed }: Subject): void {
  const earners = new Set(earner);
  const isTheirs = (email: string): boolean => earners.has(deriveEarner(idSeed, email));
  forgetAddresses(root, [...award, ...idsInBook(root, isTheirs)]);
  for (const name of namesIn(join(root, OUTBOX)).filter((each) => each.includes('.eml'))) {
    const path = join(root, OUTBOX, name);
    if (recipientsOf(readFileSync(path, 'utf8')).some(isTheirs)) rmSync(path, { force: true });
  }
  rmSync(join(root, '.badgewright/cache'), { recursive: true, force: true });
}

/** `root` is where the service was started. Call it under that site's lock. Returns how many rows went. */
export function eraseFromService(root: string, database: Database, subject: Subject): number {
  const rows = database.countRowsOf(subject);
  eraseFiles(root, subject);
  database.erase(subject);
  return rows;
}

/** From another process, whether or not the service runs. SQLite is loaded only where there is a database. */
export async function eraseFromOwnService({ root }: Workspace, subject: Subject): Promise<number> {
  if (!existsSync(join(root, DATABASE_FILE))) return 0;
  const database = new (await import('../../storage/database.ts')).Database(root);
  try {
    return eraseFromService(root, database, subject);
  } finally {
    database.close();
  }
}

/** The site in the service's copy of the remote. It lies as deep there as `root` does in its repository. */
function servedSite(workspace: Workspace): Workspace | undefined {
  const [copy, steps] = [join(workspace.root, dirname(DATABASE_FILE), 'read'), workspace.root.split(sep)];
  return steps
    .map((_, depth) => ({ ...workspace, root: join(copy, ...steps.slice(steps.length - depth)) }))
    .find((site) => settingsFile(site));
}

/** Ids of their awards and applications that the service has pushed, and that this folder lacks. */
export async function notPulled(
  workspace: Workspace,
  known: Set<string>,
  { earner }: Subject,
): Promise<string[]> {
  const served = earner.length > 0 ? servedSite(workspace) : undefined;
  // A running service may be changing it.
  const catalog = served && (await loadAfresh(served).catch(() => undefined));
  if (!served || !catalog) return [];
  const keys = new Map([
    ...applicantsIn(served),
    ...catalog.awards.map((award) => [award.id, award.earner] as const),
  ]);
  return [...keys].flatMap(([id, key = '']) => (earner.includes(key) && !known.has(id) ? id : [])).sort();
}
