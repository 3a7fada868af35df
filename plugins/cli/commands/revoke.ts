import type { RevocationResult } from '../../issuing/entry-change.ts';
import { revoke, undoRevocation, type EndorsementResult } from '../../issuing/revoke.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { deployNext, describeReason } from '../describe-withdrawal.ts';
import { answer, entryLabel } from '../output.ts';
import { UsageError } from '../usage-error.ts';

function describeEndorsement({ endorsement, url, changed }: EndorsementResult): string {
  if (!changed) return `The endorsement ${endorsement} is not revoked. Nothing was changed.`;
  return `The endorsement ${endorsement} is no longer revoked.\n${deployNext(url)}`;
}

function describe(result: RevocationResult | EndorsementResult): string {
  if ('endorsement' in result) return describeEndorsement(result);
  const { id, url, file, revoked, reason, changed } = result;
  const award = entryLabel(result);
  if (!changed) return `${award} is ${revoked ? 'already' : 'not'} revoked. Nothing was changed.`;
  const next = deployNext(url);
  if (!revoked) return `${award} is no longer revoked in ${file}.\n${next}`;
  return [
    `Revoked ${award} in ${file}.`,
    describeReason(reason),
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
    undo: { help: 'Take the revocation back, also that of an endorsement' },
    ...jsonFlag,
  },
  async run({ reason, undo, json }, [id = '']) {
    if (undo && reason !== undefined) throw new UsageError('Give --reason or --undo, not both.');
    const result = await (undo ? undoRevocation(process.cwd(), id) : revoke(process.cwd(), id, reason));
    return answer(json, result, describe(result));
  },
});
