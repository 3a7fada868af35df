/**
 * Eleventy's development server, behind sockets of our own. Left to itself it listens on every interface, with no
 * option against that, and a path that it cannot map ends the process.
 */
import { once, type EventEmitter } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';
import DevServer, { type Middleware } from '@11ty/eleventy-dev-server';

export interface PreviewServer {
  port: number;
  /** The IP addresses that it listens on. */
  addresses: string[];
  /** Reloads the pages that are open. */
  reload: () => void;
  close: () => void;
}

const EVERY_INTERFACE = ['0.0.0.0', '::'];

/** A path that leaves the folder, that no file can have, or whose redirect would name another host. */
const BAD_PATH = /\/\.\.?(\/|$)|\/\/|[\\\0]/;

const refuseBadPaths: Middleware = (request, response, next) => {
  const notFound = (): void =>
    void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  const [path = ''] = (request.url ?? '').split('?');
  try {
    if (BAD_PATH.test(decodeURIComponent(path))) notFound();
    else next();
  } catch {
    // The path cannot be decoded, or a rebuild has just removed its file.
    notFound();
  }
};

function createDevServer(folder: string): DevServer {
  const devServer = new DevServer('badgewright', folder, { domDiff: false, middleware: [refuseBadPaths] });
  devServer.setupReloadNotifier();
  // A socket that gets a malformed message closes itself; unheard, its error would end the process too.
  devServer.updateServer.on('connection', (socket: EventEmitter) => socket.on('error', () => undefined));
  return devServer;
}

/** The preview's own URL says localhost, which may mean either loopback address, so both are always served. */
function addressesFor(extra: string | undefined): string[] {
  if (extra !== undefined && EVERY_INTERFACE.includes(extra)) return [extra];
  return [...new Set(['127.0.0.1', '::1', extra ?? '::1'])];
}

/** Listens on loopback and, if it is given, on the IP address `extra`. Port 0 asks for any that is free. */
export async function startPreviewServer(
  folder: string,
  port: number,
  extra?: string,
): Promise<PreviewServer> {
  const devServer = createDevServer(folder);
  const listeners: Server[] = [];
  const bound = (): AddressInfo[] => listeners.map((listener) => listener.address() as AddressInfo);
  const boundPort = (): number => bound()[0]?.port ?? port;
  const close = (): void => listeners.forEach((listener) => listener.close());

  for (const host of addressesFor(extra)) {
    const listener = createServer({ noDelay: true }, (socket) => devServer.server.emit('connection', socket));
    try {
      await once(listener.listen(boundPort(), host), 'listening');
      listeners.push(listener);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const lacksIpv6 = host === '::1' && host !== extra && code !== 'EADDRINUSE';
      if (lacksIpv6) continue;
      close();
      throw error;
    }
  }
  const addresses = bound().map(({ address }) => address);
  return { port: boundPort(), addresses, reload: () => devServer.reload(), close };
}
