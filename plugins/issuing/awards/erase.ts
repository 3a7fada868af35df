/**
 * Erases awards. Once an entry is a stub, its address no longer leads to it, so the ids are noted first and the
 * note is dropped last: whenever the process dies, the next run knows what to finish.
 */
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { eraseInLedger } from '../../content/ledger/index.ts';
import { personKey, type Award, type Catalog, type Site } from '../../content/model/index.ts';
import { parseMailbox } from '../../content/values/index.ts';
import { awardPaths } from '../../formats/addresses.ts';
import { identityMatches } from '../../formats/identity.ts';
import {
  refusal,
  saveFile,
  stateFolder,
  UsageError,
  type Place,
  type Workspace,
} from '../../storage/index.ts';
import { forgetAddresses } from '../address-book.ts';
import { editSite } from '../catalog.ts';
import { removeCodes } from '../codes/delete.ts';
import {
  editLists,
  isGiven,
  isInherited,
  saveLists,
  type ListChanges,
  type ListValues,
} from '../list-editor/index.ts';
import { applicantsIn, eraseSubmissions } from '../reviews/erase.ts';
import { awardsByEmail } from './earners.ts';
import { eraseFromOwnService, notPulled, subjectOf, type Subject } from './erase-from-service.ts';
import { findAward, idIn, refuseSeveralPeople } from './find.ts';
import { mentionsInContent } from './mentions.ts';

const UNFINISHED = 'erasing';

function removeState({ root }: Workspace, path: string): void {
  rmSync(join(root, '.badgewright', path), { recursive: true, force: true });
}

/** A running preview is built again only when the content changes, so one that has the stub must stay. */
function isInPreview(workspace: Workspace, id: string): boolean {
  const file = join(workspace.root, '.badgewright/preview', awardPaths(id).assertion);
  return existsSync(file) && readFileSync(file, 'utf8').includes('"recipient"');
}

const personalKeys = [
  'email',
  'person',
  'name',
  'handle',
  'language',
  'narrative',
  'result',
  'evidence',
  'extensions',
  'endorsements',
  'revoked',
];

function stubEntries(awards: Award[], { defaults, entries }: ListValues): ListChanges {
  const changes = new Map(
    awards.map(({ id, code, entryIndex }) => [
      entryIndex,
      // Without `code`, the claim code could be used again.
      { replace: { id, erased: true, ...(code !== undefined && { code }) } },
    ]),
  );
  const live = entries.flatMap((entry, index) => (entry && !isGiven(entry.erased) ? [{ entry, index }] : []));
  const allGo = (group: typeof live): boolean =>
    group.length > 0 && group.every(({ index }) => changes.has(index));
  const isTheirsAlone = (key: string): boolean =>
    allGo(live) || allGo(live.filter(({ entry }) => isInherited(entry, key)));
  return {
    entries: changes,
    unsetDefaults: personalKeys.filter((key) => key in defaults && isTheirsAlone(key)),
  };
}

function unfinishedIds(workspace: Workspace): string[] {
  const folder = join(workspace.root, '.badgewright', UNFINISHED);
  return existsSync(folder) ? readdirSync(folder) : [];
}

export interface EraseOptions {
  /** Everyone on an email address that several people share. */
  all?: boolean;
}

/** Erases what the service keeps of them, and says how many of its records that was. */
type ServiceEraser = (subject: Subject) => number | Promise<number>;

/** Runs a change to the content, with the workspace to make it in. */
export type Editor = <T>(change: (workspace: Workspace) => Promise<T>) => Promise<T>;

function idsMeantBy(typed: string, catalog: Catalog, { all }: EraseOptions): string[] {
  const email = parseMailbox(typed)?.email;
  if (email === undefined)
    return [catalog.erased.includes(idIn(typed)) ? idIn(typed) : findAward(catalog, typed).id];
  const awards = awardsByEmail(catalog)(email);
  const remedy =
    'To erase one person, give their ids in place of the email address. To erase them all, add --all.';
  if (!all) refuseSeveralPeople(catalog, email, awards, remedy);
  return awards.map(({ id }) => id);
}

export interface Erasure<Output> {
  erased: string[];
  /** How many applications went, with their reviews and images. */
  submissions: number;
  /** Ids of the claim codes that went, since they held a hash of the address. */
  codes: string[];
  /** How many sign-ins, roster rows and other records went from the service's database, where there were any. */
  serviceRecords?: number;
  /** Ids of their awards and applications that the service in this folder has made, and that were not pulled. */
  notPulled?: string[];
  files: string[];
  /** Ids of the same person's awards that were not asked for. */
  otherAwards: string[];
  /** Lines of the content that still show the address or the name. */
  mentions: Place[];
  output: Output;
}

/** What is left of the erased people. An email address that someone else on it still needs is no trace of them. */
function tracesOf(
  workspace: Workspace,
  site: Site,
  erased: Award[],
  staying: Award[],
  email?: string,
): Pick<Erasure<never>, 'otherAwards' | 'mentions'> {
  const people = new Set(erased.flatMap((award) => personKey(award) ?? []));
  const isTheirs = (award: Award): boolean => people.has(personKey(award) ?? '');
  const earners = new Set(erased.map(({ earner }) => earner));
  const shared = new Set(
    staying.flatMap((award) => (earners.has(award.earner) && !isTheirs(award) ? (award.earner ?? []) : [])),
  );
  const unsharedOf = awardsByEmail({ site, awards: erased.filter(({ earner = '' }) => !shared.has(earner)) });
  return {
    otherAwards: staying.filter(isTheirs).map(({ id }) => id),
    mentions: mentionsInContent(workspace, {
      names: [...new Set(erased.flatMap(({ name, handle }) => [name ?? [], handle ?? []].flat()))],
      hasAddress: (address) => address === email || unsharedOf(address).length > 0,
    }),
  };
}

async function eraseRecords(
  workspace: Workspace,
  typed: string[],
  catalog: Catalog,
  options: EraseOptions,
  eraseFromService: ServiceEraser,
): Promise<Omit<Erasure<never>, 'output'>> {
  const email = parseMailbox(typed[0] ?? '')?.email;
  const known = new Set([...catalog.erased, ...catalog.awards.map(({ id }) => id)]);
  const unfinished = unfinishedIds(workspace).filter((id) => known.has(id));
  const ids = [
    ...new Set([...typed.flatMap((each) => idsMeantBy(each, catalog, options)), ...unfinished]),
  ].sort();
  const going = new Set(ids);
  const awards = catalog.awards.filter(({ id }) => going.has(id));
  const staying = catalog.awards.filter(({ id }) => !going.has(id));
  const lists = editLists(workspace.root, awards, stubEntries);

  // These go before the entries, which lead to them.
  const applicants = applicantsIn(workspace);
  const subject = subjectOf(workspace, { catalog, applicants }, { awards: staying, applicants }, ids, email);
  const missing = await notPulled(workspace, new Set([...known, ...applicants.keys()]), subject);
  const serviceRecords = await eraseFromService(subject);
  const reserved = catalog.codes.filter(
    ({ recipient, claims }) =>
      recipient &&
      (claims.some((id) => going.has(id)) || (email !== undefined && identityMatches(recipient, email))),
  );
  const codeFiles = removeCodes(workspace.root, reserved, catalog.codes);
  const submissions = eraseSubmissions(workspace, { ids, email });
  forgetAddresses(workspace.root, ids, email);
  if (ids.length + submissions + reserved.length + serviceRecords + missing.length === 0) {
    const remedy =
      'Check the spelling, and try their other email addresses. An award that was erased earlier is no longer found.';
    throw refusal({
      file: `${workspace.content}/awards`,
      code: 'unknown-earner',
      message: `No award is for ${email ?? ''}.`,
      remedy,
    });
  }

  for (const id of ids) saveFile(join(stateFolder(workspace.root, UNFINISHED), id), '');
  saveLists(workspace.root, lists);
  eraseInLedger(workspace, ids);
  removeState(workspace, 'cache');
  if (lists.length + unfinished.length > 0 || ids.some((id) => isInPreview(workspace, id)))
    removeState(workspace, 'preview');

  return {
    erased: ids,
    submissions,
    codes: reserved.map(({ id }) => id),
    ...(serviceRecords > 0 && { serviceRecords }),
    ...(missing.length > 0 && { notPulled: missing }),
    files: [...lists.map(({ file }) => file), ...codeFiles],
    ...tracesOf(workspace, catalog.site, awards, staying, email),
  };
}

/** `typed` is one email address, or ids. `cleanOutput` runs outside `edit` and the lock, since a build takes it too. */
export async function erase<Output>(
  workspace: Workspace,
  typed: string | string[],
  cleanOutput: (ids: string[], siteUrl: string) => Promise<Output>,
  options: EraseOptions = {},
  edit: Editor = (change) => change(workspace),
  eraseFromService: ServiceEraser = (subject) => eraseFromOwnService(workspace, subject),
): Promise<Erasure<Output>> {
  const who = [typed].flat();
  if (who.length > 1 && who.some((each) => parseMailbox(each)))
    throw new UsageError('Give one email address, or any number of ids.');
  const { records, site } = await edit((shared) =>
    editSite(shared, async (catalog) => ({
      records: await eraseRecords(shared, who, catalog, options, eraseFromService),
      site: catalog.site,
    })),
  );
  const output = await cleanOutput(records.erased, site.url);
  for (const id of records.erased) removeState(workspace, `${UNFINISHED}/${id}`);
  return { ...records, output };
}
