/** What `revoke` and `suspend` both take and say. */
import type { Withdrawal } from '../../content/ledger/index.ts';
import { groupBy } from '../../formats/group-by.ts';
import { count } from '../../formats/text.ts';
import type { WithdrawalResult, WithdrawOptions } from '../../issuing/awards/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { jsonFlag } from '../command.ts';
import {
  AFTER_DRY_RUN,
  entryLabel,
  firstFew,
  lines,
  nextBuild,
  paragraphs,
  printable,
  titled,
} from '../output.ts';

export const withdrawalFlags = (undoHelp: string) =>
  ({
    reason: { value: 'TEXT', help: 'Why. This is published' },
    undo: { help: undoHelp },
    'dry-run': { help: 'Show what would change, and write nothing' },
    ...jsonFlag,
  }) as const;

const wording = {
  revoked: { verb: 'revoke', done: 'Revoked', back: 'To take this back', aside: undefined },
  suspended: {
    verb: 'suspend',
    done: 'Suspended',
    back: 'To end the suspension',
    aside: 'Open Badges 2.0 knows no pause, so its verifiers will say "revoked" meanwhile.',
  },
};

export const nextStep = (workspace: Workspace, dryRun: boolean | undefined, where: string): string =>
  dryRun
    ? AFTER_DRY_RUN
    : nextBuild(workspace, `commit ${workspace.content}/ and deploy. Until then nothing changes at ${where}`);

function describeChanged(key: Withdrawal, changed: WithdrawalResult[], options: WithdrawOptions): string {
  const { undo, dryRun } = options;
  const { verb, done } = wording[key];
  const isOne = changed.length === 1;
  const lists = [...groupBy(changed, ({ file }) => file)];
  const shown = lists.slice(0, 20).map(([file, awards]) => {
    const labels = awards.map(entryLabel);
    const what = isOne ? labels.join() : count(labels.length, 'award');
    const is = dryRun ? 'would no longer be' : `${labels.length === 1 ? 'is' : 'are'} no longer`;
    const sentence = undo ? `${what} ${is} ${key}` : `${dryRun ? `Would ${verb}` : done} ${what}`;
    return isOne ? `${sentence} in ${file}.` : titled(`${sentence} in ${file}:`, firstFew(labels));
  });
  const more = lists.length - shown.length;
  return lines(
    ...shown,
    more > 0 && `And awards in ${more} more lists, ${changed.length} in all, which --json names.`,
  );
}

/** `asides` stand before the next step. */
export function describeWithdrawal(
  workspace: Workspace,
  key: Withdrawal,
  awards: WithdrawalResult[],
  options: WithdrawOptions,
  ...asides: string[]
): string {
  const { undo, dryRun } = options;
  const { verb, back, aside } = wording[key];
  const changed = awards.filter((award) => award.changed);
  const same = awards.filter((award) => !award.changed);
  const state = `${undo ? 'not' : 'already'} ${key}`;
  const unchanged =
    same.length === 1
      ? `${same.map(entryLabel).join()} is ${state}.`
      : same.length > 0 && `${same.length} awards are ${state}.`;
  const [first, second] = changed;
  if (!first) return paragraphs(`${unchanged || ''} Nothing was changed.`, ...asides);

  const stillRevoked = key === 'suspended' ? changed.filter(({ revoked }) => revoked) : [];
  const reason = options.reason?.trim() || !second ? first.reason : undefined;
  const toUndo = second
    ? 'run this again with --undo in place of any --reason'
    : `badgewright ${verb} ${first.id} --undo`;
  return lines(
    describeChanged(key, changed, options),
    unchanged,
    ...firstFew(stillRevoked.map(({ id }) => `${id} is still revoked.`)),
    ...asides,
    !undo &&
      lines(
        reason === undefined
          ? 'No reason is given. To publish one, run this again with --reason.'
          : `The reason will be public: ${printable(reason)}`,
        aside,
        !dryRun && `${back}: ${toUndo}`,
      ),
    nextStep(workspace, dryRun, second ? 'their URLs.' : first.url),
  );
}

/** One id answers with its award's own keys. */
export const withdrawalAsJson = (awards: WithdrawalResult[], ids: string[], dryRun: boolean): object =>
  ids.length === 1 ? { ...awards[0], ...(dryRun && { dryRun }) } : { dryRun, awards };
