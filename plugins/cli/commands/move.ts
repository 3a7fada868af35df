import { isLoopback, parseSiteUrl } from '../../content/values/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { answer, lines } from '../output.ts';
import { UsageError } from '../usage-error.ts';

function nextSteps(url: string, formerUrls: string[]): string {
  const publish = `Next: run "badgewright build", commit content/ and publish _site/ at ${url}`;
  if (formerUrls.length === 0) return publish;
  return [
    publish,
    'Badges that earners already hold name the old address. If you deployed there, keep serving it,',
    'and publish this there again after each revocation or erasure:',
    ...formerUrls.map(
      (former, index) =>
        `  badgewright build --url ${former} --output _site-former${index > 0 ? `-${index + 1}` : ''}`,
    ),
  ].join('\n');
}

export default defineCommand({
  operands: '<url>',
  details:
    'Changes the url in site.yaml and records the former one, so that its documents can still be built.',
  flags: jsonFlag,
  async run({ json }, [typed = '']) {
    const url = parseSiteUrl(typed.trim());
    if (url === undefined) {
      throw new UsageError(
        `"${typed}" is not an address that a site can have. Write it in full, without ? or #: https://badges.example.org/.`,
      );
    }
    if (isLoopback(url))
      throw new UsageError(`${url} is on this computer only. For a preview, run "badgewright serve".`);

    const { moveSite } = await import('../../content/ledger/index.ts');
    const { from, formerUrls } = await moveSite(process.cwd(), url);
    const done = from === url ? `The site's url is ${url}` : `Moved the site from ${from} to ${url}`;
    return answer(json, { url, formerUrls }, lines(done, nextSteps(url, formerUrls)));
  },
});
