/** Starts the service in a site's clone. */
import { once, setMaxListeners } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { requireSite } from '../../issuing/index.ts';
import { acquireLock, type Workspace } from '../../storage/index.ts';
import type { Env } from '../web/index.ts';
import { createApp } from './app.ts';
import { openLinks } from './links.ts';
import { createLog } from './log.ts';
import { openOutbox } from './mail/outbox.ts';
import { openQueue } from './queue/index.ts';
import type { Ground, Service } from './service.ts';
import { standingIn } from './standing.ts';
import { openTokens } from './tokens.ts';

export interface ServiceOptions {
  /** Default: any free one. */
  port?: number;
  /** The interface to listen on. Default: 127.0.0.1. */
  host?: string;
  /** The public origin, with a slash. It says that a proxy stands in front. */
  url?: string;
  onLog: (line: string) => void;
}

export interface RunningService {
  service: Service;
  /** Where it listens. */
  localUrl: string;
  routes: Hono<Env>['routes'];
  close: () => Promise<void>;
}

async function assemble(ground: Ground): Promise<Service> {
  const queue = await openQueue(ground);
  const core = { ...ground, queue, standing: standingIn(queue.workspace), tokens: openTokens(ground) };
  const withMail = { ...core, outbox: openOutbox(core) };
  return { ...withMail, links: openLinks(withMail) };
}

async function open(
  home: Workspace,
  options: ServiceOptions,
  defer: (undo: () => unknown) => void,
): Promise<Omit<RunningService, 'close'>> {
  const { port = 0, host = '127.0.0.1' } = options;
  defer(await acquireLock(home.root, 'service', { patienceMs: 2000 }));
  const database = new (await import('../../storage/database.ts')).Database(home.root);
  defer(() => database.close());

  // Longer than a proxy keeps an idle connection, so that we never close one that it is about to use.
  const server = createServer({ keepAliveTimeout: 75_000, requestTimeout: 120_000 });
  await once(server.listen(port, host), 'listening');
  const localUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const [url, stopper] = [options.url ?? localUrl, new AbortController()];
  defer(() => server.close().closeAllConnections());
  defer(() => stopper.abort());
  // Every timer and request listens to it.
  setMaxListeners(0, stopper.signal);

  const ready = assemble({
    url,
    home,
    database,
    log: createLog(options.onLog),
    stopping: stopper.signal,
  }).then((service) => ({ service, app: createApp(service, url !== localUrl) }));
  // Requests that come while the clone is made wait for it.
  const listener = getRequestListener(async (request, env) => (await ready).app.fetch(request, env), {
    overrideGlobalObjects: false,
  });
  server.on('request', (request, response) => void listener(request, response));
  const { service, app } = await ready;
  defer(service.queue.stop);
  defer(service.outbox.stop);
  service.queue.start();
  return { service, localUrl, routes: app.routes };
}

export async function startService(home: Workspace, options: ServiceOptions): Promise<RunningService> {
  await requireSite(home);
  const undos: (() => unknown)[] = [];
  async function close(): Promise<void> {
    for (const undo of undos.splice(0).reverse()) await undo();
  }
  try {
    return { ...(await open(home, options, (undo) => undos.push(undo))), close };
  } catch (error) {
    await close();
    throw error;
  }
}
