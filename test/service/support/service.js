import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { simpleParser } from 'mailparser';
import { expect, vi } from 'vitest';
import { startService } from '../../../plugins/server/index.ts';
import { cloneOf, git, gitEnv, makeRemote, pushAll } from '../../server/support/publishing.js';
import { afterFile } from '../../support/after-file.js';
import { startHost } from '../../support/server.js';
import { command, makeSite } from '../../support/site.js';
import { visitorAt } from './visitor.js';

export const API_TOKEN = 'an-example-token-for-the-tests';
/** The issuer's email address in `makeSite`. */
export const ADMIN = 'club@example.org';

export const eventually = (look, timeout = 60_000) => vi.waitFor(look, { timeout, interval: 50 });

/**
 * A site that is pushed to a bare remote, and a host on loopback that serves it after `deploy()`. `files` may be a
 * function of the host's url. With `ledger`, that url is a spelling of loopback that does not make the site a preview.
 */
export async function makeWorld({ files = {}, ledger = false } = {}) {
  const [host, remote] = [await startHost(), makeRemote()];
  const siteUrl = ledger ? host.url.replace('127.0.0.1', '[::ffff:7f00:1]') : host.url;
  const own = typeof files === 'function' ? files(siteUrl) : files;
  const site = makeSite({ '.gitignore': '_site/\n', ...own }, siteUrl);
  git(site, 'init');
  git(site, 'remote', 'add', 'origin', remote.root);
  pushAll(site);
  let clone;

  /** A colleague's clone, brought up to the remote. Change it and `pushAll` it to act as that colleague. */
  function colleague() {
    clone ??= cloneOf(remote);
    git(clone, 'pull', '--ff-only');
    return clone;
  }

  async function deploy(env) {
    const { status, output } = await colleague().call(['build'], { env });
    expect(status, output).toBe(0);
    host.folder = clone.path('_site');
  }

  /** The parsed messages in the outbox, all or those to one address. */
  async function letters(to) {
    const folder = '.badgewright/outbox';
    const names = existsSync(site.path(folder))
      ? site.files(folder).filter((name) => /^[^.].*\.eml$/.test(name))
      : [];
    const all = await Promise.all(names.map((name) => simpleParser(site.bytes(`${folder}/${name}`))));
    return all.filter((letter) => to === undefined || letter.to.value[0].address === to);
  }

  return { host, remote, site, siteUrl, colleague, deploy, letters };
}

/** What a test does with a running service. With a mail server, give its `letters`. */
export function handlesFor(world, url, letters = world.letters) {
  const seen = new Set();

  /** Waits for a link to the service in a message to this address, and gives each link once. */
  const nextLink = (to) =>
    eventually(async () => {
      const links = (await letters(to)).flatMap(
        ({ text }) => text.match(/https?:\/\/\S+\/[\w-]{43}(?=\s|$)/g) ?? [],
      );
      const link = links.find((each) => !seen.has(each));
      expect(link, `a new link for ${to}`).toBeDefined();
      seen.add(link);
      return link;
    });

  /** A visitor who has signed in by a mailed link. */
  async function signIn(email) {
    const visitor = visitorAt(url);
    await visitor.post('sign-in', { email });
    await visitor.post(await nextLink(email));
    return visitor;
  }

  /** Signs the browser's page in, as a person would. */
  async function signInPage(page, email) {
    await page.goto(`${url}sign-in`);
    await page.fill('#email', email);
    await page.click('main form button');
    await page.goto(await nextLink(email));
    await page.click('main form button');
    await page.waitForURL((at) => !at.pathname.startsWith('/sign-in'));
  }

  /** `api('POST', 'awards', {…})` resolves to {status, headers, body}. */
  async function api(method, path, body, headers = {}) {
    const response = await fetch(`${url}api/${path}`, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: { authorization: `Bearer ${API_TOKEN}`, 'content-type': 'application/json', ...headers },
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined };
  }

  return { ...world, url, letters, nextLink, signIn, signInPage, api, visitor: () => visitorAt(url) };
}

const environment = (env) => ({ ...gitEnv, BADGEWRIGHT_API_TOKEN: API_TOKEN, ...env });

/** The service in this process. Give `world` to start it again, or the options of `makeWorld`. `log` has its lines. */
export async function openService({ world, env, now, url, port, letters, ...options } = {}) {
  world ??= await makeWorld(options);
  const log = [];
  const home = { ...world.site.workspace, env: environment(env), ...(now && { now }) };
  const running = await startService(home, { url, port, onLog: (line) => log.push(line) });
  afterFile(running.close);
  return { ...running, ...handlesFor(world, running.service.url, letters), world, log };
}

/** The real command, or `through` a program that then runs it. `kill()` resolves once it has gone. */
export async function spawnService({
  world,
  env,
  args = [],
  through = [],
  port = 0,
  letters,
  ...options
} = {}) {
  world ??= await makeWorld(options);
  const [program, ...first] = [...through, process.execPath];
  const child = spawn(program, [...first, command, 'service', '--port', String(port), ...args], {
    cwd: world.site.root,
    env: { ...process.env, ...environment(env) },
  });
  const [log, gone] = [[], once(child, 'exit')];
  const kill = (signal = 'SIGKILL') => (child.kill(signal), gone);
  afterFile(kill);
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => {
        log.push(String(chunk));
        const [, printed] = /^Service at (\S+\/)/m.exec(log.join('')) ?? [];
        if (printed) resolve(printed);
      });
    void gone.then(() => reject(new Error(log.join(''))));
  });
  return { ...handlesFor(world, url, letters), world, log, child, kill };
}
