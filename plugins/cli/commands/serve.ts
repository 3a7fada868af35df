import { isIP } from 'node:net';
import { resolve } from 'node:path';
import type { PreviewServer } from '../../eleventy/preview-server.ts';
import { defineCommand, exit } from '../command.ts';
import { printNote } from '../output.ts';
import { UsageError } from '../usage-error.ts';

/** Apart from _site/, so that a preview is never deployed by mistake. */
const PREVIEW_FOLDER = '.badgewright/preview';
const DEFAULT_PORT = 8080;

function readPort(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed) && Number(typed) < 65_536) return Number(typed);
  throw new UsageError(`--port needs a number up to 65535, not "${typed}".`);
}

function readHost(typed: string | undefined): string | undefined {
  if (typed === undefined || typed === 'localhost') return undefined;
  const host = typed.replace(/^\[(.*)]$/, '$1');
  if (isIP(host)) return host;
  throw new UsageError(`--host needs an IP address of this computer, or 0.0.0.0 for all, not "${typed}".`);
}

async function listen(port: number | undefined, host: string | undefined): Promise<PreviewServer> {
  const { startPreviewServer } = await import('../../eleventy/preview-server.ts');
  try {
    return await startPreviewServer(PREVIEW_FOLDER, port ?? DEFAULT_PORT, host);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRNOTAVAIL' && host)
      throw new UsageError(
        `${host} is not an IP address of this computer. --host 0.0.0.0 takes all that are.`,
      );
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    if (port === undefined) return listen(0, host);
    const cause = code === 'EACCES' ? 'is not open to this user' : 'is in use';
    throw new UsageError(`Port ${port} ${cause}. Choose another with --port.`);
  }
}

async function buildOnEveryChange(url: string, reload: () => void): Promise<void> {
  // Eleventy would report a first failure in its own words as well as ours.
  const { loadCatalog } = await import('../../content/index.ts');
  await loadCatalog(process.cwd(), { url });

  const { createEleventy } = await import('../../eleventy/standalone.ts');
  const { describeBuild } = await import('../../site/index.ts');
  const eleventy = createEleventy(
    PREVIEW_FOLDER,
    {
      onWait: printNote,
      url,
      onBuild(summary) {
        describeBuild(summary);
        reload();
      },
    },
    'serve',
  );
  const { stampOf } = await import('../../content/files/index.ts');
  const before = stampOf(resolve('content'));
  await eleventy.init();
  const rebuild = await eleventy.watch();
  // Eleventy does not rebuild for a deleted file by itself.
  eleventy.watcher.on('unlink', (path) => void rebuild(path));
  // It starts watching only after its first build, and so misses what changed during that.
  if (stampOf(resolve('content')) !== before) void rebuild('content/site.yaml');
}

export default defineCommand({
  details: `The preview is built in ${PREVIEW_FOLDER}/ and leaves _site/ alone.
Only this computer can open it, unless you add --host.`,
  flags: {
    port: { value: 'N', help: `Listen on this port (default ${DEFAULT_PORT}, or any free one)` },
    host: { value: 'IP', help: 'Also listen on this IP address, for other devices; 0.0.0.0 means all' },
  },
  async run(flags) {
    const { port, addresses, reload, close } = await listen(readPort(flags.port), readHost(flags.host));
    const url = `http://localhost:${port}/`;
    try {
      await buildOnEveryChange(url, reload);
    } catch (error) {
      close();
      throw error;
    }
    const exposed = addresses.find((address) => !/^(127\.|::1$)/.test(address));
    if (exposed) {
      printNote(
        `The preview is open to the network on ${exposed}, port ${port}. Anyone there can read it, with earners' names.`,
      );
    }
    console.log(`Server at ${url}`);
    return exit.done;
  },
});
