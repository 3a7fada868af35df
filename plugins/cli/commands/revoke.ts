import { count } from '../../formats/text.ts';
import {
  revoke,
  revokeFrom,
  undoRevocation,
  type BulkResult,
  type EndorsementResult,
} from '../../issuing/awards/index.ts';
import { UsageError, type Workspace } from '../../storage/index.ts';
import { readSource } from '../arguments/files.ts';
import { dateFrom, givenAmong, rosterFlags, rosterOptions } from '../arguments/roster.ts';
import { answer, defineSiteCommand } from '../command.ts';
import { describeWithdrawal, nextStep, withdrawalAsJson, withdrawalFlags } from '../describe/withdrawal.ts';
import { firstFew, personLabel, titled } from '../output.ts';

const narrowingFlags = {
  badge: { value: 'SLUG', help: 'With --from: the badge to revoke. An award list needs none' },
  issued: { value: 'DATE', help: 'With --from: only awards of this day' },
} as const;

function asidesOn({ awards, unmatched }: BulkResult): string[] {
  const rows = unmatched.map((person) => `row ${person.row}: ${personLabel(person)}`);
  const lists = new Set(awards.map(({ file }) => file));
  return [
    titled(`No such award was found for ${count(rows.length, 'row')}:`, firstFew(rows)),
    lists.size > 1
      ? `These awards are in ${lists.size} lists, so some may be older than the import. To take one import alone, give --from its list.`
      : '',
  ];
}

function describeEndorsement(workspace: Workspace, result: EndorsementResult, dryRun: boolean): string {
  const { endorsement, url, changed } = result;
  if (!changed) return `The endorsement ${endorsement} is not revoked. Nothing was changed.`;
  return `The endorsement ${endorsement} ${dryRun ? 'would no longer be' : 'is no longer'} revoked.\n${nextStep(workspace, dryRun, url)}`;
}

export default defineSiteCommand({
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
  async run(flags, ids, workspace) {
    const { from, reason, undo, 'dry-run': dryRun, json } = flags;
    const options = { reason, undo, dryRun };
    const [id] = ids;
    if (from !== undefined) {
      if (id !== undefined) throw new UsageError('Give ids or --from, not both.');
      const isList = /\.ya?ml$/i.test(from);
      const [needless] = isList ? givenAmong(flags, rosterFlags) : [];
      if (needless) throw new UsageError(`--${needless} is for a spreadsheet, and this is an award list.`);
      const result = await revokeFrom(workspace, isList ? from : await readSource(from), {
        ...options,
        ...rosterOptions(flags),
        badge: flags.badge,
        issued: dateFrom('issued', flags.issued, flags),
      });
      const words = describeWithdrawal(workspace, 'revoked', result.awards, options, ...asidesOn(result));
      return answer(json, { dryRun, ...result }, words);
    }
    if (id === undefined) throw new UsageError('Missing <id>. Give ids, or a file with --from.');
    const [needless] = givenAmong(flags, { ...narrowingFlags, ...rosterFlags });
    if (needless) throw new UsageError(`--${needless} goes with --from.`);
    const isPlainUndo = undo && ids.length === 1 && reason === undefined;
    const undone = isPlainUndo ? await undoRevocation(workspace, id, { dryRun }) : undefined;
    if (undone && 'endorsement' in undone) {
      const words = describeEndorsement(workspace, undone, dryRun);
      return answer(json, { ...undone, ...(dryRun && { dryRun }) }, words);
    }
    const awards = undone ? [undone] : await revoke(workspace, ids, options);
    const words = describeWithdrawal(workspace, 'revoked', awards, options);
    return answer(json, withdrawalAsJson(awards, ids, dryRun), words);
  },
});
