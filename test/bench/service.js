// A room that claims at once, against one claim: from the form's post, through the mailed link, to "it is yours".
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { claimants } from './claimants.js';
import { generateSite } from './generate.js';
import { median, megabytesIn, reportMemory, time } from './measure.js';

const [AWARDS, RUNS, ROOM] = [1000, 5, 200];
const ROOMS = 3;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SMTP|BADGEWRIGHT)_/.test(name))),
  NODE_EXTRA_CA_CERTS: undefined,
  GIT_CONFIG_GLOBAL: join(import.meta.dirname, '../fixtures/gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
};
const git = (cwd, ...args) => time('git', args, { cwd, env });

/** Built, sealed and pushed. Gives a single-use code for each claim. */
async function pushSite(command, cwd, remote, url) {
  await generateSite(cwd, AWARDS);
  const settings = join(cwd, 'content/site.yaml');
  writeFileSync(settings, readFileSync(settings, 'utf8').replace(/^url: .*/, `url: ${url}`));
  appendFileSync(join(cwd, '.gitignore'), '_site/\n');
  command(cwd, 'build');
  command(cwd, 'seal');
  const count = String(1 + RUNS + ROOMS * ROOM);
  const codes = JSON.parse(command(cwd, 'codes', 'new', 'course-1', '--count', count, '--json'));
  git(remote, 'init', '--bare');
  git(cwd, 'init');
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-m', 'Start');
  git(cwd, 'remote', 'add', 'origin', remote);
  git(cwd, 'push', '-u', 'origin', 'HEAD');
  return codes;
}

/** The remote must have one award for each code, no other new one, and a ledger that pins them all. */
function checkRemote(command, clone, remote, codes) {
  git(clone, 'clone', remote, '.');
  const used = JSON.parse(command(clone, 'codes', 'list', '--json')).filter(
    ({ awards }) => awards.length === 1,
  );
  const awards = JSON.parse(command(clone, 'list', '--json'));
  const names = new Set(awards.map(({ name }) => name));
  const isExact = used.length === codes.length && awards.length === AWARDS + codes.length;
  if (!isExact || !codes.every(({ id }) => names.has(`Claimant ${id}`)))
    throw new Error(`The remote has ${awards.length} awards and ${used.length} used codes.`);
  command(clone, 'build', '--frozen');
}

async function timeClaims(url, cwd, siteUrl, codes) {
  const { claim, close } = claimants(url, siteUrl, join(cwd, '.badgewright/outbox'));
  const unused = [...codes];
  async function together(count) {
    time('sync', []);
    const start = performance.now();
    await Promise.all(unused.splice(0, count).map(claim));
    return (performance.now() - start) / 1000;
  }
  try {
    // The first loads the service's code.
    await together(1);
    const [ones, rooms] = [[], []];
    for (let run = 0; run < RUNS; run++) ones.push(await together(1));
    for (let run = 0; run < ROOMS; run++) rooms.push(await together(ROOM));
    return { one: median(ones), room: median(rooms), first: rooms[0] };
  } finally {
    close();
  }
}

export async function service(bench) {
  const command = (cwd, ...args) => time(process.execPath, [bench.badgewright, ...args], { cwd, env }).stdout;
  const [cwd, remote, clone] = ['service', 'service-remote', 'service-clone'].map(bench.folder);
  // A host that has not deployed yet. This spelling of loopback is no preview, so the site keeps a ledger.
  const host = createServer((_, response) => response.writeHead(404).end());
  await once(host.listen(0, '127.0.0.1').unref(), 'listening');
  const siteUrl = `http://[::ffff:7f00:1]:${host.address().port}/`;
  const codes = await pushSite(command, cwd, remote, siteUrl);

  const args = ['--import', reportMemory, bench.badgewright, 'service', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd, env });
  const ended = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  try {
    const url = await new Promise((resolve, reject) => {
      createInterface(child.stdout).on(
        'line',
        (line) => line.startsWith('Service at') && resolve(line.slice(11)),
      );
      void ended.then(() => reject(new Error(`The service did not start:\n${stderr}`)));
    });
    const { one, room, first } = await timeClaims(url, cwd, siteUrl, codes);
    bench.report(`${ROOM} claims at once, ${AWARDS} awards`, room, 'one claim', one, 5);
    bench.report('The first such room', first, 'one claim', one, 5);
  } finally {
    child.kill();
    await ended;
    host.close().closeAllConnections();
  }
  bench.reportMemory('The service', megabytesIn(stderr), 400);
  checkRemote(command, clone, remote, codes);
}
