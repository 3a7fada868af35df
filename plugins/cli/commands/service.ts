import { once } from 'node:events';
import { parseServiceUrl } from '../../content/values/index.ts';
import { openWorkspace, refuseMisplacedSite, UsageError } from '../../storage/index.ts';
import { contentFlag, defineCommand, exit } from '../command.ts';
import { portRefusal, readPort } from '../port.ts';

const USUAL_PORT = 8790;
const SHORTEST_TOKEN = 16;

function readUrl(typed: string | undefined): string | undefined {
  const url = typed === undefined ? undefined : parseServiceUrl(typed);
  if (typed === undefined || url !== undefined) return url;
  throw new UsageError(`--url needs https and no path, as in https://claim.example.org/, not "${typed}".`);
}

export default defineCommand({
  details: `Run it in a clone of the site's repository. It works in a clone of its own, and pushes to "origin".
Without the SMTP_ variables, it writes mail to .badgewright/outbox/. BADGEWRIGHT_API_TOKEN turns the API on.`,
  flags: {
    port: { value: 'N', help: `Listen on this port (default: ${USUAL_PORT})` },
    url: { value: 'URL', help: 'Its public URL, behind a proxy (default: where it listens)' },
    listen: { value: 'IP', help: 'Listen on this interface, as in a container (default: 127.0.0.1)' },
    ...contentFlag,
  },
  async run({ content, ...flags }) {
    const [port, url] = [readPort(flags.port) ?? USUAL_PORT, readUrl(flags.url)];
    const token = process.env.BADGEWRIGHT_API_TOKEN?.trim();
    if (url && token && token.length < SHORTEST_TOKEN)
      throw new UsageError('BADGEWRIGHT_API_TOKEN could be guessed. Make one with "openssl rand -hex 32".');
    const site = openWorkspace({ root: '.', content, env: process.env });
    refuseMisplacedSite(site);
    const { startService } = await import('../../server/index.ts');
    const options = {
      port,
      url,
      host: flags.listen,
      onLog: (line: string) => process.stdout.write(`${line}\n`),
    };
    const { service, localUrl, close } = await startService(site, options).catch((error: unknown) => {
      throw portRefusal(error, port) ?? error;
    });
    console.log(`Service at ${service.url}${url ? `, listening on ${localUrl}` : ''}`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await close();
    return exit.done;
  },
});
