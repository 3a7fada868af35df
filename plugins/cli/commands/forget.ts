import { forget, type ForgetResult } from '../../issuing/awards/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { nextBuild, paragraphs, titled } from '../output.ts';

const warning = `If it was deployed after all, the next deployment removes its address: links break, and verifiers can
no longer tell what became of it. In that case restore these files from git, and revoke or archive instead.`;

function describe(workspace: Workspace, result: ForgetResult): string {
  const { forgotten, files, stillInContent, stillListed } = result;
  return paragraphs(
    `Forgot ${forgotten.join(', ')}. ${titled('Changed:', files) || 'Nothing was changed.'}`,
    stillInContent.length > 0 &&
      `Delete ${stillInContent.join(', ')} from ${workspace.content}/ too, or the next build records it again.`,
    stillListed.length > 0 &&
      `The ledger and the public revocations.json keep the id of ${stillListed.join(', ')}, since nothing else\n` +
        'revokes a saved assertion.jws. A new award needs another id.',
    warning,
    nextBuild(workspace, `which also takes it out of ${workspace.output}/.`),
  );
}

export default defineSiteCommand({
  operands: '<id>...',
  details: `Takes an award out of the ledger, and out of its list if it is still there. The slug of a badge or an
endorsement works too, and the name of a key. For an award that has been deployed, use "revoke" or "erase".`,
  flags: jsonFlag,
  async run({ json }, ids, workspace) {
    const result = await forget(workspace, ids);
    return answer(json, { ...result, warning: warning.replace('\n', ' ') }, describe(workspace, result));
  },
});
