import { move } from '../../issuing/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { lines, nextBuild } from '../output.ts';

function nextSteps(workspace: Workspace, url: string, formerUrls: string[]): string {
  const publish = nextBuild(
    workspace,
    `commit ${workspace.content}/ and publish ${workspace.output}/ at ${url}`,
  );
  if (formerUrls.length === 0) return publish;
  return lines(
    publish,
    'Badges that earners already hold name the old address. If you deployed there, keep serving it,',
    'and publish this there again after each revocation or erasure:',
    ...formerUrls.map(
      (former, index) =>
        `  badgewright build --url ${former} --output _site-former${index > 0 ? `-${index + 1}` : ''}`,
    ),
  );
}

export default defineSiteCommand({
  operands: '<url>',
  details:
    'Changes the url in site.yaml and records the former one, so that its documents can still be built.',
  flags: jsonFlag,
  async run({ json }, [typed = ''], workspace) {
    const { url, from, formerUrls } = await move(workspace, typed);
    const done = from === url ? `The site's url is ${url}` : `Moved the site from ${from} to ${url}`;
    return answer(json, { url, formerUrls }, lines(done, nextSteps(workspace, url, formerUrls)));
  },
});
