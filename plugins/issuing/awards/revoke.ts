/** What only revoking has: whole imports at once, and endorsements. */
import { restoreEndorsementInLedger, withdrawnInLedger } from '../../content/ledger/index.ts';
import type { Award, Catalog, Endorsement } from '../../content/model/index.ts';
import { endorsementPath, urlOf } from '../../formats/addresses.ts';
import { count } from '../../formats/text.ts';
import { ContentError, quote, refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { editSite } from '../catalog.ts';
import { dateIn } from '../options.ts';
import { asReason } from '../stored-text.ts';
import type { ReadingOptions, RosterStop, SourceFile } from '../tables/index.ts';
import { asFlags } from '../tables/roster/where.ts';
import { findAward, findBadge, idIn } from './find.ts';
import { awardsInList, awardsOfRows, type Narrowing, type Selection } from './select.ts';
import { withdrawAwards, type WithdrawalResult, type WithdrawOptions } from './withdraw.ts';

export interface EndorsementResult {
  endorsement: string;
  url: string;
  revoked: false;
  changed: boolean;
}

/** Endorsements are written by hand, so this only confirms that the line was removed on purpose. */
function restoreEndorsement(
  workspace: Workspace,
  { site }: Catalog,
  { slug, revoked }: Endorsement,
  dryRun: boolean,
): EndorsementResult {
  if (revoked) {
    const message = `The file of the endorsement "${slug}" still says "revoked:".`;
    throw refusal({
      file: `${workspace.content}/endorsements`,
      code: 'revoked-endorsement',
      message,
      remedy: 'Delete that line, and run this again.',
    });
  }
  const changed = withdrawnInLedger(workspace, 'endorsement', 'revoked').has(slug);
  if (!dryRun) restoreEndorsementInLedger(workspace, slug);
  return { endorsement: slug, url: urlOf(site, endorsementPath(slug)), revoked: false, changed };
}

/**
 * Takes back the revocation of one award, or of an endorsement. Where both have that name, the award comes first.
 *
 * @example
 * const { changed } = await undoRevocation(workspace, 'ada');
 */
export function undoRevocation(
  workspace: Workspace,
  typedId: string,
  { dryRun = false } = {},
): Promise<WithdrawalResult | EndorsementResult> {
  return editSite(workspace, async (catalog) => {
    const name = idIn(typedId);
    const endorsement = catalog.endorsements.find(({ slug }) => slug === name);
    if (endorsement && !catalog.awards.some(({ id }) => id === name))
      return restoreEndorsement(workspace, catalog, endorsement, dryRun);
    const awards = [findAward(catalog, typedId)];
    const results = await withdrawAwards(workspace, catalog, 'revoked', awards, { undo: true, dryRun });
    const [result] = results as [WithdrawalResult];
    if (result.changed || !endorsement || endorsement.revoked) return result;
    const namesake = restoreEndorsement(workspace, catalog, endorsement, dryRun);
    return namesake.changed ? namesake : result;
  });
}

/** One of them may have been revoked on its own, for a cause that still holds. */
function revokedTogether({ content }: Workspace, awards: Award[], typed: string | undefined): Award[] {
  const counts = new Map<string | undefined, number>();
  for (const { revoked } of awards)
    if (revoked) counts.set(revoked.reason, (counts.get(revoked.reason) ?? 0) + 1);
  const reason = asReason(typed ?? '');
  if (counts.size === 0 || (typed === undefined && counts.size === 1)) return awards;
  if (typed !== undefined && counts.has(reason))
    return awards.filter(({ revoked }) => revoked && revoked.reason === reason);
  const choices = [...counts].map(
    ([each = '', number]) => `--reason ${JSON.stringify(each)} (${count(number, 'award')})`,
  );
  throw refusal({
    file: `${content}/awards`,
    code: 'several-reasons',
    message:
      typed === undefined
        ? 'These awards were revoked for different reasons.'
        : `None of these awards was revoked for ${quote(typed)}.`,
    remedy: ['Say which to take back:', ...choices].join('\n'),
    options: [...counts.keys()].map((each = '') => ({ reason: each })),
  });
}

export interface BulkResult extends Omit<Selection, 'awards'> {
  awards: WithdrawalResult[];
}

/** The reader advises taking the rows that earned the badge, which here would revoke the wrong people. */
function rewordForRevoking(error: unknown): never {
  if (!(error instanceof ContentError)) throw error;
  throw new ContentError(
    error.problems.map((problem) => {
      if (problem.code !== 'status-column') return problem;
      const { heading, column, values = [] } = problem as RosterStop;
      const where = values.flatMap(({ value, against }) =>
        against ? `${heading || (column ?? '')}=${value}` : [],
      );
      const remedy = `To revoke only those, add ${asFlags(where)}\nTo revoke every row's award, add --all-rows`;
      return { ...problem, remedy, where, options: [{ where }, { allRows: true }] };
    }),
  );
}

/** With `undo`, the reason says which revocations to take back. */
export interface RevokeFromOptions extends WithdrawOptions, Narrowing, ReadingOptions {}

/**
 * Revokes a whole import, by the path of the award list that it wrote, or by a spreadsheet and its `badge`.
 *
 * @example
 * const { awards } = await revokeFrom(workspace, 'content/awards/spring.yaml', { dryRun: true });
 */
export async function revokeFrom(
  workspace: Workspace,
  from: string | SourceFile,
  options: RevokeFromOptions = {},
): Promise<BulkResult> {
  const { badge: typed, undo, reason } = options;
  const issued = dateIn('issued', options.issued);
  if (typeof from !== 'string' && typed === undefined)
    throw new UsageError('Say which badge to revoke, with --badge.', 'badge');

  async function select(catalog: Catalog): Promise<Selection> {
    const forBadge = typed === undefined ? undefined : findBadge(catalog, typed);
    const narrowing = { badge: forBadge?.slug, issued };
    if (typeof from === 'string') return awardsInList(workspace.root, catalog, from, narrowing);
    const { readRoster } = await import('../tables/roster/index.ts');
    const rows = await readRoster(from.bytes, from.file, {
      ...options,
      forBadge,
      now: workspace.now(),
    }).catch(rewordForRevoking);
    return awardsOfRows(catalog, rows, from.file, narrowing);
  }

  return editSite(workspace, async (catalog) => {
    const { awards: selected, unmatched } = await select(catalog);
    const awards = undo ? revokedTogether(workspace, selected, reason) : selected;
    return { unmatched, awards: await withdrawAwards(workspace, catalog, 'revoked', awards, options, true) };
  });
}
