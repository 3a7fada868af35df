/**
 * Serves a preview, and reloads its pages. Eleventy's own server listens on every interface, with no option against
 * that, and a path that it cannot map ends the process.
 */
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import mime from 'mime';
import { WebSocketServer } from 'ws';
import { paths } from '../formats/addresses.ts';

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

/** A file, since the pages' security policy allows no inline script. */
const RELOAD_PATH = '/.badgewright-reload.js';
const RELOAD_SCRIPT = `const socket = new WebSocket('ws://' + location.host);
socket.onopen = () => console.log('Connected: this page reloads after each build.');
socket.onmessage = () => location.reload();`;

async function answer(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  function send(status: number, name: string, contents: Buffer | string): void {
    const type = mime.getType(name) ?? 'application/octet-stream';
    const isOpened = type === 'text/html' && (request.headers['sec-fetch-mode'] ?? 'navigate') === 'navigate';
    const script = `<script type="module" src="${RELOAD_PATH}"></script>`;
    response.writeHead(status, {
      'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    });
    response.end(isOpened ? contents.toString().replace('</head>', `${script}$&`) : contents);
  }

  const [, typed = '', query = ''] = /^([^?]*)(.*)/s.exec(request.url ?? '') ?? [];
  if (typed === RELOAD_PATH) {
    send(200, typed, RELOAD_SCRIPT);
    return;
  }
  try {
    const path = decodeURIComponent(typed);
    if (BAD_PATH.test(path)) throw new Error('No file has such a path.');
    const file = join(folder, path, path.endsWith('/') ? 'index.html' : '');
    if ((await stat(file)).isDirectory()) response.writeHead(302, { Location: `${typed}/${query}` }).end();
    else send(200, file, await readFile(file));
  } catch {
    send(404, paths.notFound, await readFile(join(folder, paths.notFound)).catch(() => 'Not found\n'));
  }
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
  const openPages = new WebSocketServer({ noServer: true });
  const listeners: Server[] = [];
  const bound = (): AddressInfo[] => listeners.map((listener) => listener.address() as AddressInfo);
  const boundPort = (): number => bound()[0]?.port ?? port;
  const close = (): void => listeners.forEach((listener) => listener.close());

  for (const host of addressesFor(extra)) {
    const listener = createServer((request, response) => void answer(folder, request, response));
    listener.on('upgrade', (request, socket, head) =>
      // A socket that gets a malformed message closes itself; unheard, its error would end the process too.
      openPages.handleUpgrade(request, socket, head, (page) => page.on('error', () => undefined)),
    );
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
  const reload = (): void => openPages.clients.forEach((page) => page.send('reload'));
  return { port: boundPort(), addresses, reload, close };
}
