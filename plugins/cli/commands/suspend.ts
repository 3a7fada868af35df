import { suspend, undoSuspension, type SuspensionResult } from '../../issuing/suspend.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { deployNext, describeReason } from '../describe-withdrawal.ts';
import { answer, entryLabel } from '../output.ts';
import { UsageError } from '../usage-error.ts';

function describe(result: SuspensionResult): string {
  const { id, url, file, suspended, revoked, reason, changed } = result;
  const award = entryLabel(result);
  if (!changed) return `${award} is ${suspended ? 'already' : 'not'} suspended. Nothing was changed.`;
  if (revoked) return `${award} is no longer suspended in ${file}, but it is still revoked.`;
  const next = deployNext(url);
  if (!suspended) return `${award} is no longer suspended in ${file}.\n${next}`;
  return [
    `Suspended ${award} in ${file}.`,
    describeReason(reason),
    'Open Badges 2.0 knows no pause, so its verifiers will say "revoked" meanwhile.',
    `To end the suspension: badgewright suspend ${id} --undo`,
    next,
  ].join('\n');
}

export default defineCommand({
  operands: '<id>',
  details: `The award does not verify until you undo this; then every saved copy is good again. Its url works as <id>.

  badgewright suspend k3v9x2m7q4w8r5tb --reason "Under review"`,
  flags: {
    reason: { value: 'TEXT', help: 'Why. This is published' },
    undo: { help: 'End the suspension' },
    ...jsonFlag,
  },
  async run({ reason, undo, json }, [id = '']) {
    if (undo && reason !== undefined) throw new UsageError('Give --reason or --undo, not both.');
    const result = await (undo ? undoSuspension(process.cwd(), id) : suspend(process.cwd(), id, reason));
    return answer(json, result, describe(result));
  },
});
