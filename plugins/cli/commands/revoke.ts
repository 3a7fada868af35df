import { revoke, undoRevocation, type RevocationResult } from '../../issuing/revoke.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { printable } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

function describe({ id, badge, name, url, file, revoked, reason, changed }: RevocationResult): string {
  const award = `${id} (${printable([badge, name].filter(Boolean).join(', '))})`;
  if (!changed) return `${award} is ${revoked ? 'already' : 'not'} revoked. Nothing was changed.`;
  const next = `Next: run "badgewright build" and deploy. Until then nothing changes at ${url}`;
  if (!revoked) return `${award} is no longer revoked in ${file}.\n${next}`;
  return [
    `Revoked ${award} in ${file}.`,
    reason === undefined
      ? 'No reason is given. To publish one, run this again with --reason.'
      : `The reason will be public: ${printable(reason)}`,
    `To take this back: badgewright revoke ${id} --undo`,
    next,
  ].join('\n');
}

export default defineCommand({
  operands: '<id>',
  details: `The award keeps its address, which then says that it was withdrawn. Its url works as <id>.

  badgewright revoke k3v9x2m7q4w8r5tb --reason "Issued in error"`,
  flags: {
    reason: { value: 'TEXT', help: 'Why. This is published' },
    undo: { help: 'Take the revocation back' },
    ...jsonFlag,
  },
  async run({ reason, undo, json }, [id = '']) {
    if (undo && reason !== undefined) throw new UsageError('Give --reason or --undo, not both.');
    const result = await (undo ? undoRevocation(process.cwd(), id) : revoke(process.cwd(), id, reason));
    if (json) printJson({ ok: true, ...result });
    else console.log(describe(result));
    return exit.done;
  },
});
