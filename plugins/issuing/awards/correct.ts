/** Corrects awards in place: all or none, and each keeps its id, its URL and its salt. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Findings } from '../../content/files/index.ts';
import { askInLedger, readdressedByHand, type Asked } from '../../content/ledger/index.ts';
import type { Award, Catalog, Moment } from '../../content/model/index.ts';
import { identityMatches } from '../../formats/identity.ts';
import type { Workspace } from '../../storage/index.ts';
import { addressFinder, rememberAddresses } from '../address-book.ts';
import { despiteDefaults, editLists } from '../list-editor/index.ts';
import { markNotTold } from '../notify/record.ts';
import { saveTogether } from '../recovery.ts';
import { tryOut } from '../try-out.ts';
import type { Difference, Value } from './awarding/details.ts';
import { spreadHandles, tidyChanges, type Changes, type Correction } from './corrections/changes.ts';
import { keyChanges, onlyNew, type EntryValues } from './corrections/entries.ts';
import { personsAfter } from './corrections/moves.ts';
import { resultFor, type AwardResult } from './list.ts';

/** The day in the site's time zone, unless the entry names a time. */
const dateOf = ({ day }: Moment, written = ''): string => (/T[\d:]+Z?$/.test(written) ? written : day);

function detailsOf(award: Award): Record<Exclude<keyof Changes, 'email'>, Value | undefined> {
  const { name, issued, expires, written, listed, narrative, result, handle, language } = award;
  const evidence = award.evidence.map(
    (work) => work.url ?? work.name ?? work.description ?? work.narrative ?? '',
  );
  return {
    name,
    issued: dateOf(issued, written.issued),
    expires: expires && dateOf(expires, written.expires),
    listed,
    evidence: evidence.length > 0 ? evidence : null,
    narrative,
    result,
    handle,
    language,
  };
}

/** Also what follows from a change, such as the expiry from a new date. */
function differencesBetween(before: Award, after: Award): Difference[] {
  const [old, now] = [detailsOf(before), detailsOf(after)];
  return (Object.keys(old) as (keyof typeof old)[])
    .map((key) => ({ key, from: old[key] ?? null, to: now[key] ?? null }))
    .filter(({ from, to }) => !isDeepStrictEqual(from, to));
}

/** For new dates that keep an award from verifying today. */
function dateWarnings(before: Award, { id, issued, expires }: Award, now: Date): string[] {
  const isPast = (moment?: Moment): boolean =>
    moment !== undefined && Date.parse(moment.instant) <= now.getTime();
  if (!isPast(issued) && issued.instant !== before.issued.instant)
    return [`${id} is dated in the future, and will not verify before ${issued.day}.`];
  return isPast(expires) && !isPast(before.expires)
    ? [`${id} has now expired, on ${expires?.day ?? ''}.`]
    : [];
}

export interface Corrected extends AwardResult {
  /** May be empty where only the spelling in the entry changed, as from `validFor` to the same day. */
  differences: Difference[];
}

export interface CorrectionResult {
  /** Only the awards that changed, under their new names. */
  corrected: Corrected[];
  files: string[];
  /** What is allowed, but more often a slip. */
  warnings: string[];
}

export interface CorrectOptions {
  /** Decide everything and write nothing. */
  dryRun?: boolean;
  /** An award may move to an email address that has awards under another name, as those of another person. */
  sharedAddresses?: boolean;
}

function changesToMake(
  workspace: Workspace,
  catalog: Catalog,
  corrections: Correction[],
  sharedAddresses: boolean,
): Map<Award, EntryValues> {
  const findings = new Findings();
  const tidied = corrections.map((each) => ({ award: each.award, changes: tidyChanges(each, findings) }));
  findings.stopAtProblems();
  const withEmail = tidied.flatMap(({ award, changes }) => (changes.email === undefined ? [] : award));
  const unconfirmed = new Set(readdressedByHand(workspace, withEmail));
  for (const { award, changes } of tidied) {
    if (changes.email && identityMatches(award.recipient, changes.email) && !unconfirmed.has(award))
      changes.email = undefined;
  }
  const persons = personsAfter(catalog, tidied, sharedAddresses);
  return new Map(
    spreadHandles(catalog, tidied)
      .map(
        ({ award, changes }) => [award, onlyNew(award, { ...changes, person: persons.get(award) })] as const,
      )
      .filter(([, changes]) => Object.keys(changes).length > 0),
  );
}

/** Without `expires` an entry would keep its published expiry, and removing it asks for the badge's. */
function withBadgeExpiry(award: Award, { expires }: Changes): Award {
  const expiry = expires === null ? award.expiryFromBadge : undefined;
  return expiry
    ? { ...award, expires: expiry.moment, written: { ...award.written, expires: expiry.written } }
    : award;
}

function ledgerChanges(changes: Changes, { written, issued, expires, recipient }: Award): Asked {
  const isRedated = changes.issued !== undefined;
  return {
    ...(isRedated && { issued: { written: written.issued, moment: issued } }),
    ...((isRedated || changes.expires !== undefined) && {
      expiry: { written: written.expires, moment: expires },
    }),
    ...(changes.email !== undefined && { recipient }),
  };
}

/**
 * Call it under the lock that `catalog` was read under, with one correction for each award. Throws a ContentError
 * where the result would not load, and then has written nothing.
 */
export async function correctAwards(
  workspace: Workspace,
  catalog: Catalog,
  corrections: Correction[],
  { dryRun = false, sharedAddresses = false }: CorrectOptions = {},
): Promise<CorrectionResult> {
  const { site } = catalog;
  const wanted = changesToMake(workspace, catalog, corrections, sharedAddresses);
  if (wanted.size === 0) return { corrected: [], files: [], warnings: [] };
  const lists = editLists(workspace.root, [...wanted.keys()], (awards, values) => {
    const changesTo = (award: Award) => keyChanges(site, award, wanted.get(award) ?? {}, values);
    return despiteDefaults(new Map(awards.map((award) => [award.entryIndex, changesTo(award)])), values);
  }).filter(({ file, bytes }) => !readFileSync(resolve(workspace.root, file)).equals(bytes));

  const tried = new Map((await tryOut(workspace, catalog, lists)).awards.map((award) => [award.id, award]));
  const addressOf = addressFinder(workspace.root, site);
  const foundBy = new Map(corrections.map((each) => [each.award, each.foundBy]));
  const steps = [...wanted].map(([before, changes]) => {
    const loaded = tried.get(before.id);
    if (!loaded) throw new Error(`The correction would change the id of ${before.id}.`);
    const after = withBadgeExpiry(loaded, changes);
    const differences = differencesBetween(before, after);
    const { email } = changes;
    if (email !== undefined) {
      const from = foundBy.get(before) ?? addressOf(before);
      differences.unshift({ key: 'email', from: from === email ? null : (from ?? null), to: email });
    }
    return { before, after, changes, differences };
  });
  const files = lists.map(({ file }) => file);
  const corrected = steps
    .filter(
      ({ before, after, differences }) =>
        differences.length > 0 || before.written.expires !== after.written.expires,
    )
    .map(({ after, differences }) => ({ ...resultFor(catalog, after), differences }));
  const warnings = steps.flatMap(({ before, after }) => dateWarnings(before, after, workspace.now()));
  if (dryRun) return { corrected, files, warnings };

  // The lists come last: until they are saved, the same command finds its work undone and does it again.
  const readdressed = steps.flatMap(({ after: { id }, changes: { email } }) => (email ? { id, email } : []));
  markNotTold(
    workspace,
    readdressed.map(({ id }) => id),
  );
  if (readdressed.length > 0) rememberAddresses(workspace.root, site, readdressed);
  askInLedger(
    workspace,
    steps.map(({ before, after, changes }) => [before, ledgerChanges(changes, after)]),
  );
  saveTogether(workspace.root, lists);
  return { corrected, files, warnings };
}
