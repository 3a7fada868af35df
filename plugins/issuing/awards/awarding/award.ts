/** What `award` does: one person or a spreadsheet in, with the flags filling in what a row leaves empty. */
import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '../../../content/model/index.ts';
import { refusal, UsageError, type Workspace } from '../../../storage/index.ts';
import type { SourceFile } from '../../tables/files/table.ts';
import type { ReadingOptions, RosterOptions } from '../../tables/roster/index.ts';
import { addAwards, type AddOptions, type AddResult, type AwardRequest, type Skipped } from '../add.ts';
import { findBadgeBySlug } from '../find.ts';
import { detailKeys, type DetailKey, type Details } from './details.ts';

export type { Details };

/** Without a badge, the file is another platform's export, whose rows name their own. */
export type Earners = { badge: string; email: string } | { badge?: string; from: SourceFile };

/** The details fill in what a row leaves empty. */
export interface AwardOptions extends Details, Omit<AddOptions, 'isExport' | 'source'>, ReadingOptions {}

/** A default that did not reach some rows: they have another value, or were skipped with an award that has. */
export interface UnusedDefault {
  key: DetailKey;
  reason: 'column' | 'skipped';
  /** Empty for one person. */
  rows: number[];
}

export interface Awarding extends AddResult {
  unused: UnusedDefault[];
}

const forOnePerson = {
  name: '. Give the file a "Name" column.',
  handle: '. Give the file a "Handle" column.',
  did: ', so it cannot go with --from.',
};

async function rowsOf(
  catalog: Catalog,
  typed: string | undefined,
  { file, bytes }: SourceFile,
  options: RosterOptions,
): Promise<AwardRequest[]> {
  const forBadge = typed === undefined ? undefined : findBadgeBySlug(catalog, typed);
  if (forBadge && 'code' in forBadge) throw refusal({ file, ...forBadge });
  const { readRoster } = await import('../../tables/roster/index.ts');
  let ignoreValidFor = false;
  const rows = await readRoster(bytes, file, {
    ...options,
    forBadge,
    badgeColumn: !forBadge,
    onColumns(mapping) {
      // An export without the column says nothing about expiry, and leaves it to the badge.
      ignoreValidFor = !forBadge && mapping.columns.some(({ role }) => role === 'expires');
      options.onColumns?.(mapping);
    },
  });
  return rows.map((row) => ({ ...row, badge: forBadge?.slug ?? row.badge ?? '', ignoreValidFor }));
}

function unusedDefault(key: DetailKey, value: unknown, requests: AwardRequest[], skipped: Skipped[]) {
  const rows = requests.flatMap((each) => (isDeepStrictEqual(each[key], value) ? [] : (each.row ?? [])));
  const withOwnValue = new Set<number | undefined>(rows);
  const missed = skipped.filter(
    ({ request, differences }) =>
      !withOwnValue.has(request.row) && differences?.some((each) => each.key === key),
  );
  const unused: UnusedDefault[] = rows.length > 0 ? [{ key, reason: 'column', rows }] : [];
  if (missed.length > 0)
    unused.push({ key, reason: 'skipped', rows: missed.flatMap(({ request }) => request.row ?? []) });
  return unused;
}

/**
 * Awards a badge to one person, or to those in a spreadsheet: all or none. People who have it are skipped.
 *
 * @example
 * const { added } = await award(workspace, { badge: 'first-robot', email: 'bo@example.org' }, { name: 'Bo' });
 */
export async function award(
  workspace: Workspace,
  earners: Earners,
  options: AwardOptions = {},
): Promise<Awarding> {
  const from = 'from' in earners ? earners.from : undefined;
  const personal = (['name', 'handle', 'did'] as const).find((key) => from && options[key] !== undefined);
  if (personal) throw new UsageError(`--${personal} is for one person${forOnePerson[personal]}`, personal);

  const given = detailKeys.filter((key) => options[key] !== undefined);
  const withDefaults = (row: AwardRequest): AwardRequest => ({
    ...row,
    ...Object.fromEntries(given.map((key) => [key, row[key] ?? options[key]])),
  });
  let requests = 'from' in earners ? [] : [withDefaults(earners)];
  // Read under the lock, so that the site is loaded only once.
  const readRows = (file: SourceFile) => async (catalog: Catalog) => {
    const rows = await rowsOf(catalog, earners.badge, file, { ...options, now: workspace.now() });
    return (requests = rows.map(withDefaults));
  };
  const wanted = 'from' in earners ? readRows(earners.from) : requests;
  const addOptions = { ...options, source: from?.file, isExport: earners.badge === undefined };
  const result = await addAwards(workspace, wanted, addOptions);
  const unused = given.flatMap((key) => unusedDefault(key, options[key], requests, result.skipped));
  return { ...result, unused };
}
