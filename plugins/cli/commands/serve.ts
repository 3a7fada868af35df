import { createServer, type AddressInfo } from 'node:net';
import { defineCommand, exit } from '../command.ts';
import { UsageError } from '../usage-error.ts';

/** Apart from _site/, so that a preview is never deployed by mistake. */
const PREVIEW_FOLDER = '.badgewright/preview';

/** Resolves to the port if it is free; port 0 asks for any that is. */
function tryPort(port: number): Promise<number | undefined> {
  return new Promise((resolve) => {
    const server = createServer().on('error', () => resolve(undefined));
    server.listen(port, () => {
      const { port: bound } = server.address() as AddressInfo;
      server.close(() => resolve(bound));
    });
  });
}

async function choosePort(asked: string | undefined): Promise<number> {
  if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) < 65_536)) {
    throw new UsageError(`--port needs a number up to 65535, not "${asked}".`);
  }
  const port = asked ? await tryPort(Number(asked)) : ((await tryPort(8080)) ?? (await tryPort(0)));
  if (port === undefined)
    throw new UsageError(`Port ${asked ?? 8080} is in use. Choose another with --port.`);
  return port;
}

export default defineCommand({
  details: `The preview is built in ${PREVIEW_FOLDER}/ and leaves _site/ alone.`,
  flags: { port: { value: 'N', help: 'Listen on this port (default 8080, or any free one)' } },
  async run(flags) {
    const port = await choosePort(flags.port);
    const url = `http://localhost:${port}/`;
    // Eleventy would report a first failure in its own words as well as ours.
    const { loadCatalog } = await import('../../content/index.ts');
    await loadCatalog(process.cwd(), { url });

    const { createEleventy } = await import('../eleventy.ts');
    const eleventy = createEleventy(PREVIEW_FOLDER, { url }, 'serve');
    await eleventy.init();
    const rebuild = await eleventy.watch();
    // Eleventy does not rebuild for a deleted file by itself.
    eleventy.watcher.on('unlink', (path) => void rebuild(path));
    await eleventy.serve(port);
    return exit.done;
  },
});
