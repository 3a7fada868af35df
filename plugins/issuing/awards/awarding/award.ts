/** What `award` does: one person or a spreadsheet in, with the flags filling in what a row leaves empty. */
import type { Catalog } from '../../../content/model/index.ts';
import { ContentError } from '../../../storage/index.ts';
import type { RosterOptions } from '../../tables/roster/index.ts';
import { addAwards, type AddOptions, type AddResult, type AwardRequest } from '../add.ts';
import { findBadgeBySlug } from '../request.ts';
import { fillIn, type DetailKey, type Details, type Overridden } from './details.ts';

export type { Details };

export interface RosterFile {
  bytes: Uint8Array;
  /** For messages. */
  name: string;
  options: RosterOptions;
}

/** Without a badge, the file is another platform's export, whose rows name their own. */
export type Earners = { badge: string; email: string } | { badge?: string; file: RosterFile };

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

async function rowsOf(
  catalog: Catalog,
  typed: string | undefined,
  file: RosterFile,
): Promise<AwardRequest[]> {
  const forBadge = typed === undefined ? undefined : findBadgeBySlug(catalog, typed);
  if (forBadge && 'code' in forBadge) throw new ContentError([{ file: file.name, ...forBadge }]);
  const { readRoster } = await import('../../tables/roster/index.ts');
  const { onColumns } = file.options;
  let ignoreValidFor = false;
  const rows = await readRoster(file.bytes, file.name, {
    ...file.options,
    forBadge,
    badgeColumn: !forBadge,
    onColumns(mapping) {
      // An export without the column says nothing about expiry, and leaves it to the badge.
      ignoreValidFor = !forBadge && mapping.columns.some(({ role }) => role === 'expires');
      onColumns?.(mapping);
    },
  });
  return rows.map((row) => ({ ...row, badge: forBadge?.slug ?? row.badge ?? '', ignoreValidFor }));
}

function unusedAmong(defaults: Details, overridden: Overridden[], { skipped }: AddResult): UnusedDefault[] {
  const keys = (Object.keys(defaults) as DetailKey[]).filter((key) => defaults[key] !== undefined);
  return keys.flatMap((key): UnusedDefault[] => {
    const rows = overridden.find((each) => each.key === key)?.rows ?? [];
    const withOwnValue = new Set<number | undefined>(rows);
    const missed = skipped.filter(
      ({ request, differences }) =>
        !withOwnValue.has(request.row) && differences?.some((each) => each.key === key),
    );
    return [
      ...(rows.length > 0 ? [{ key, reason: 'column' as const, rows }] : []),
      ...(missed.length > 0
        ? [{ key, reason: 'skipped' as const, rows: missed.flatMap(({ request }) => request.row ?? []) }]
        : []),
    ];
  });
}

/** Throws a ContentError with every problem, and then has written nothing. */
export async function award(
  root: string,
  earners: Earners,
  defaults: Details,
  options: AddOptions = {},
): Promise<Awarding> {
  const isExport = earners.badge === undefined;
  const source = 'file' in earners ? earners.file.name : undefined;
  let overridden: Overridden[] = [];
  // Read under the lock, so that the site is loaded only once.
  async function requests(catalog: Catalog): Promise<AwardRequest[]> {
    const rows: AwardRequest[] =
      'file' in earners ? await rowsOf(catalog, earners.badge, earners.file) : [earners];
    const outcome = fillIn(rows, defaults);
    ({ overridden } = outcome);
    return outcome.filled;
  }
  const result = await addAwards(root, requests, { ...options, source, isExport });
  return { ...result, unused: unusedAmong(defaults, overridden, result) };
}
