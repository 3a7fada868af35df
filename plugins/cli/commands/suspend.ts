import { suspend, undoSuspension, type SuspensionResult } from '../../issuing/suspend.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { printable } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

function describe(result: SuspensionResult): string {
  const { id, badge, name, url, file, suspended, revoked, reason, changed } = result;
  const award = `${id} (${printable([badge, name].filter(Boolean).join(', '))})`;
  if (!changed) return `${award} is ${suspended ? 'already' : 'not'} suspended. Nothing was changed.`;
  if (revoked) return `${award} is no longer suspended in ${file}, but it is still revoked.`;
  const next = `Next: run "badgewright build" and deploy. Until then nothing changes at ${url}`;
  if (!suspended) return `${award} is no longer suspended in ${file}.\n${next}`;
  return [
    `Suspended ${award} in ${file}.`,
    reason === undefined
      ? 'No reason is given. To publish one, run this again with --reason.'
      : `The reason will be public: ${printable(reason)}`,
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
    if (json) printJson({ ok: true, ...result });
    else console.log(describe(result));
    return exit.done;
  },
});
