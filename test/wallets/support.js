// A signed, deployed site, and the real command behind https on localhost.
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer, globalAgent } from 'node:https';
import { createRequire } from 'node:module';
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { afterEach, expect } from 'vitest';
import { freePort } from '../hosts/nginx.js';
import { git, pushAll } from '../server/support/publishing.js';
import { makeWorld, spawnService } from '../service/support/service.js';
import { afterFile } from '../support/after-file.js';
import { makeCertificate } from '../support/mail-server.js';
import { siteYaml } from '../support/site.js';

const require = createRequire(import.meta.url);
const guard = require.resolve('./loopback-only.cjs');
const { refused } = require(guard);

/** For `fetch`, and for clients that use node:https. They then trust no other certificate. */
function trust(ca) {
  const [before, agent] = [getGlobalDispatcher(), new Agent({ connect: { ca } })];
  setGlobalDispatcher(agent);
  globalAgent.options.ca = ca;
  afterFile(() => {
    delete globalAgent.options.ca;
    setGlobalDispatcher(before);
    return agent.destroy();
  });
}

/** Resolves to its url. `asked` gets each request as "METHOD path status". */
async function startProxy(certificate, port, asked) {
  const proxy = createServer(certificate, (incoming, outgoing) => {
    const { method, url: path } = incoming;
    const headers = { ...incoming.headers, 'x-forwarded-for': incoming.socket.remoteAddress };
    const onward = request({ host: '127.0.0.1', port, method, path, headers }, (answer) => {
      asked.push(`${method} ${path} ${answer.statusCode}`);
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.rawHeaders));
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  afterFile(() => proxy.close().closeAllConnections());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return `https://localhost:${proxy.address().port}/`;
}

/**
 * Await it at the top of a test file. It gives what `spawnService` does, with an https `url`. `files` add to the site,
 * and `env` to the service's variables. A test fails if this process or the service tries to leave loopback.
 */
export async function serviceOverHttps({ files, env } = {}) {
  const [certificate, port, asked] = [await makeCertificate(), await freePort(), []];
  trust(certificate.cert);
  const url = await startProxy(certificate, port, asked);
  // DIDKit reads a did:web over http for this name alone.
  const named = (address) => address.replace('127.0.0.1', 'localhost');
  const world = await makeWorld({
    files: (address) => ({ 'content/site.yaml': siteYaml(named(address), `service: ${url}\n`), ...files }),
  });
  const { site, remote } = world;

  /** Runs a command as the issuer, and pushes what it changed. */
  async function change(...args) {
    git(site, 'pull', '--ff-only');
    const { status, output } = await site.call(args);
    expect(status, output).toBe(0);
    pushAll(site);
  }
  /** From the issuer's own clone, which has the key. */
  async function deploy() {
    git(site, 'pull', '--ff-only');
    world.host.folder = (await site.build()).path('_site');
  }
  await change('keys', 'new');
  await deploy();

  const running = await spawnService({
    world,
    port,
    args: ['--url', url],
    env: { NODE_OPTIONS: `--require ${JSON.stringify(guard)}`, ...env },
  });
  afterEach(() => {
    expect(refused.splice(0), 'hosts beyond loopback').toEqual([]);
    expect(running.log.join('')).not.toContain('Tried to leave loopback');
  });

  /** The remote's whole history, the site as it is built now, and the log. */
  async function traces() {
    await deploy();
    return {
      remote: git(remote, 'log', '--all', '--patch', '--text', '--format=fuller'),
      site: site
        .files('_site')
        .map((file) => file + site.read(`_site/${file}`))
        .join(),
      log: running.log.join(''),
    };
  }

  return { ...running, siteUrl: named(world.siteUrl), asked, change, deploy, traces };
}
