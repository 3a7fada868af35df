/** What `revoke` and `suspend` both take and say. */
import type { Withdrawal } from '../../content/ledger/index.ts';
import { count } from '../../formats/text.ts';
import type { WithdrawalResult, WithdrawOptions } from '../../issuing/awards/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { jsonFlag } from '../command.ts';
import { AFTER_DRY_RUN, entryLabel, firstFew, lines, nextBuild, paragraphs, titled } from '../output.ts';
import { printable } from '../terminal.ts';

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

function describeChanged(
  key: Withdrawal,
  changed: WithdrawalResult[],
  { undo, dryRun }: WithdrawOptions,
): string {
  const { verb, done } = wording[key];
  const isOne = changed.length === 1;
  const files = [...new Set(changed.map(({ file }) => file))];
  return files
    .slice(0, 20)
    .map((file) => {
      const labels = changed.filter((award) => award.file === file).map(entryLabel);
      const what = isOne ? labels.join() : count(labels.length, 'award');
      const is = dryRun ? 'would no longer be' : `${labels.length === 1 ? 'is' : 'are'} no longer`;
      const sentence = undo
        ? `${what} ${is} ${key} in ${file}`
        : `${dryRun ? `Would ${verb}` : done} ${what} in ${file}`;
      return isOne ? `${sentence}.` : titled(`${sentence}:`, firstFew(labels, 20));
    })
    .concat(
      files.length > 20
        ? `And awards in ${files.length - 20} more lists, ${changed.length} in all, which --json names.`
        : [],
    )
    .join('\n');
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
    ...firstFew(
      stillRevoked.map(({ id }) => `${id} is still revoked.`),
      20,
    ),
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
export function withdrawalAsJson(awards: WithdrawalResult[], isOneId: boolean, dryRun: boolean): object {
  return isOneId ? { ...awards[0], ...(dryRun && { dryRun }) } : { dryRun, awards };
}
