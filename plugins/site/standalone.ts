/** A build with no Eleventy site around it: the plugin's two steps, one after the other. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildCommand, embeddedBy, openWorkspace, refusal, type Workspace } from '../storage/index.ts';
import { readDraft, writeDraft, type BuildOptions } from './build.ts';
import type { BuildSummary } from './build-summary.ts';
import { pathHash, readRecord } from './output/record.ts';

/** An embedded site's badges may be built alone only into another folder, as for a preview or a former url. */
function refuseToOverwrite(workspace: Workspace, output: string): void {
  const { root } = workspace;
  const file = embeddedBy(workspace);
  if (!file) return;
  const hasOthersPage =
    existsSync(join(output, 'index.html')) && !readRecord(output).has(pathHash('index.html'));
  if (!hasOthersPage && output !== resolve(root, openWorkspace({ root }).output)) return;
  const otherwise = file === 'package.json' ? 'remove the script that runs Eleventy' : 'delete this file';
  throw refusal({
    file,
    code: 'embedded-site',
    message:
      "The badges are part of an Eleventy site. Built alone, they would overwrite that site's home page.",
    remedy: `Run "${buildCommand(workspace)}", which builds both. If there is no such site any more, ${otherwise}.`,
  });
}

export async function buildStandalone(workspace: Workspace, options?: BuildOptions): Promise<BuildSummary> {
  const output = resolve(workspace.root, workspace.output);
  refuseToOverwrite(workspace, output);
  return writeDraft(await readDraft(workspace, options), { output, taken: new Set() });
}
