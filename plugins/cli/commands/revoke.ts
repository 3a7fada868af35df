import type { Catalog } from '../../content/model/index.ts';
import { count } from '../../formats/text.ts';
import {
  awardsInList,
  awardsOfRows,
  findBadge,
  revokeSelection,
  undoRevocation,
  withdrawByIds,
  type BulkResult,
  type EndorsementResult,
  type Selection,
} from '../../issuing/awards/index.ts';
import { asFlags, type RosterStop } from '../../issuing/tables/index.ts';
import { ContentError } from '../../storage/index.ts';
import { dateFrom, loadRoster, rosterFlags, rosterName, type RosterFlags } from '../arguments/roster.ts';
import { defineCommand } from '../command.ts';
import {
  describeWithdrawal,
  nextStep,
  refuseReasonWithUndo,
  withdrawalAsJson,
  withdrawalFlags,
} from '../describe/withdrawal.ts';
import { answer, firstFew, personLabel, titled } from '../output.ts';
import { UsageError } from '../usage-error.ts';

const narrowingFlags = {
  badge: { value: 'SLUG', help: 'With --from: the badge to revoke. An award list needs none' },
  issued: { value: 'DATE', help: 'With --from: only awards of this day' },
} as const;

type FromFlags = RosterFlags & { badge?: string; issued?: string };

function refuseUnused(flags: object, names: string[], why: string): void {
  const [given] = Object.entries(flags).filter(
    ([name, value]) =>
      names.includes(name) && [value].flat().some((each) => each !== undefined && each !== false),
  );
  if (given) throw new UsageError(`--${given[0]} ${why}.`);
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
      return { ...problem, remedy, where };
    }),
  );
}

const isAwardList = (path: string): boolean => /\.ya?ml$/i.test(path);

function selector(from: string, flags: FromFlags): (catalog: Catalog) => Selection | Promise<Selection> {
  const issued = dateFrom('issued', flags.issued, flags);
  const typed = flags.badge;
  if (isAwardList(from)) {
    const names = Object.keys(rosterFlags).filter((name) => name !== 'date-order');
    refuseUnused(flags, names, 'is for a spreadsheet, and this is an award list');
    return (catalog) =>
      awardsInList(process.cwd(), catalog, from, {
        badge: typed === undefined ? undefined : findBadge(catalog, typed).slug,
        issued,
      });
  }
  if (typed === undefined) throw new UsageError('Say which badge to revoke, with --badge.');
  return async (catalog) => {
    const badge = findBadge(catalog, typed);
    const rows = await loadRoster(from, flags, { forBadge: badge }).catch(rewordForRevoking);
    return awardsOfRows(catalog, rows, rosterName(from), { badge: badge.slug, issued });
  };
}

function asidesOn({ awards, unmatched }: BulkResult): string[] {
  const rows = unmatched.map((person) => `row ${person.row}: ${personLabel(person)}`);
  const lists = new Set(awards.map(({ file }) => file));
  return [
    titled(`No such award was found for ${count(rows.length, 'row')}:`, firstFew(rows, 20)),
    lists.size > 1
      ? `These awards are in ${lists.size} lists, so some may be older than the import. To take one import alone, give --from its list.`
      : '',
  ];
}

function describeEndorsement({ endorsement, url, changed }: EndorsementResult, dryRun: boolean): string {
  if (!changed) return `The endorsement ${endorsement} is not revoked. Nothing was changed.`;
  return `The endorsement ${endorsement} ${dryRun ? 'would no longer be' : 'is no longer'} revoked.\n${nextStep(dryRun, url)}`;
}

export default defineCommand({
  operands: '[id]...',
  details: `An award keeps its URL, which then says that it was withdrawn. That URL works as an id.
Several awards are revoked all or none. To take back a whole import, give --from the award list that it wrote.

  badgewright revoke k3v9x2m7q4w8r5tb --reason "Issued in error"
  badgewright revoke --from content/awards/first-robot/2026-05-04-7h2m9x4c.yaml --dry-run
  badgewright revoke --from event.csv --badge first-robot --where "Attended=No"`,
  flags: {
    ...withdrawalFlags('Take the revocation back, also that of an endorsement'),
    from: { value: 'FILE', help: 'An award list, or a spreadsheet of earners; - is standard input' },
    ...narrowingFlags,
    ...rosterFlags,
  },
  async run(flags, ids) {
    const { from, reason, undo, 'dry-run': dryRun, json } = flags;
    const [root, options, [id, second]] = [process.cwd(), { reason, undo, dryRun }, ids];
    if (from !== undefined) {
      if (id !== undefined) throw new UsageError('Give ids or --from, not both.');
      const result = await revokeSelection(root, selector(from, flags), options);
      return answer(
        json,
        { dryRun, ...result },
        describeWithdrawal('revoked', result.awards, options, ...asidesOn(result)),
      );
    }
    if (id === undefined) throw new UsageError('Missing <id>. Give ids, or a file with --from.');
    refuseUnused(flags, Object.keys({ ...narrowingFlags, ...rosterFlags }), 'goes with --from');
    refuseReasonWithUndo(options);
    const isOneId = second === undefined;
    const undone = undo && isOneId ? await undoRevocation(root, id, { dryRun }) : undefined;
    if (undone && 'endorsement' in undone)
      return answer(json, { ...undone, ...(dryRun && { dryRun }) }, describeEndorsement(undone, dryRun));
    const awards = undone ? [undone] : await withdrawByIds(root, 'revoked', ids, options);
    return answer(
      json,
      withdrawalAsJson(awards, isOneId, dryRun),
      describeWithdrawal('revoked', awards, options),
    );
  },
});
