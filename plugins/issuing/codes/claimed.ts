/** A code that was claimed elsewhere. Its award is the only record of a use, so the two are made together. */
import { ContentError, refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { claimAll } from './claim.ts';
import { createCodes, type Batch, type CodeOrder } from './create.ts';
import { deleteCodes } from './delete.ts';

/** If the claim gives no award, no code is left. */
export async function createClaimedCode(workspace: Workspace, order: CodeOrder): Promise<Batch> {
  const { email } = order;
  if (email === undefined)
    throw new UsageError('A claimed code needs the email address that claimed it.', 'claimed');
  const batch = await createCodes(workspace, order);
  const { added, problems } = await claimAll(
    workspace,
    batch.codes.map(({ code }) => ({ code, email })),
  );
  if (added.length > 0) return batch;
  await deleteCodes(
    workspace,
    batch.codes.map(({ id }) => id),
  );
  if (problems.length > 0) throw new ContentError(problems);
  throw refusal({
    file: `${workspace.content}/codes`,
    code: 'already-held',
    message: 'This person has the badge already, so a code would give them nothing.',
    remedy: 'Make the code unclaimed, or none.',
  });
}
