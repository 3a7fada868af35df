import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterFile } from './after-file.js';

const types = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
  '.woff2': 'font/woff2',
};

/** A context fetches and compiles these once, so a test of which ones are fetched needs a new context. */
const unchanging = /(^|\/)(scripts|fonts|styles)\/(?!theme\.css)/;

/**
 * A static host on loopback, closed after the test file. It starts empty so that a site can be built for its
 * `url`; then set `folder`. `routes` ({path: (request, response) => …}) answer first. `requests` logs paths.
 */
export async function startHost({ path = '/', cors = true } = {}) {
  const host = { folder: undefined, routes: {}, requests: [] };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, host.origin);
    host.requests.push(pathname);
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*');
    if (host.routes[pathname]) return host.routes[pathname](request, response);
    const file = pathname.slice(path.length) + (pathname.endsWith('/') ? 'index.html' : '');
    const body =
      host.folder && pathname.startsWith(path) && (await readFile(join(host.folder, file)).catch(() => null));
    if (!body) return response.writeHead(404).end('Not found');
    if (unchanging.test(file)) response.setHeader('Cache-Control', 'max-age=3600');
    response.writeHead(200, { 'Content-Type': types[extname(file)] ?? 'application/octet-stream' }).end(body);
  });
  afterFile(() => server.close().closeAllConnections());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  host.origin = `http://127.0.0.1:${server.address().port}`;
  host.url = host.origin + path;
  return host;
}

/** Builds the site that `make(url)` returns and hosts it. */
export async function hostSite(make, options) {
  const host = await startHost(options);
  const site = await (await make(host.url)).build();
  host.folder = site.path('_site');
  return Object.assign(host, { site });
}
