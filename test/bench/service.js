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

const [AWARDS, ALONE, ROOM] = [1000, 5, 200];
const RUNS = 3;

export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SMTP|BADGEWRIGHT)_/.test(name))),
  NODE_EXTRA_CA_CERTS: undefined,
  GIT_CONFIG_GLOBAL: join(import.meta.dirname, '../fixtures/gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
};
export const git = (cwd, ...args) => time('git', args, { cwd, env });

/** Built, sealed and committed. Gives a single-use code for each claim. */
async function makeSite(command, cwd, url) {
  await generateSite(cwd, AWARDS);
  const settings = join(cwd, 'content/site.yaml');
  writeFileSync(settings, readFileSync(settings, 'utf8').replace(/^url: .*/, `url: ${url}`));
  appendFileSync(join(cwd, '.gitignore'), '_site/\n');
  command(cwd, 'build');
  command(cwd, 'seal');
  const count = String(1 + ALONE + ROOM);
  const codes = JSON.parse(command(cwd, 'codes', 'new', 'course-1', '--count', count, '--json'));
  git(cwd, 'init');
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-m', 'Start');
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
    const ones = [];
    for (let run = 0; run < ALONE; run++) ones.push(await together(1));
    return { one: median(ones), room: await together(ROOM) };
  } finally {
    close();
  }
}

export async function withService(badgewright, cwd, measure, more = {}) {
  const args = ['--import', reportMemory, badgewright, 'service', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd, env: { ...env, ...more } });
  const ended = once(child, 'close');
  let stderr = '';
  let times;
  child.stderr.on('data', (chunk) => (stderr += chunk));
  try {
    const url = await new Promise((resolve, reject) => {
      createInterface(child.stdout).on(
        'line',
        (line) => line.startsWith('Service at ') && resolve(line.split(' ')[2]),
      );
      void ended.then(() => reject(new Error(`The service did not start:\n${stderr}`)));
    });
    times = await measure(url);
  } finally {
    child.kill();
    await ended;
  }
  return { ...times, megabytes: megabytesIn(stderr) };
}

export async function service(bench) {
  const command = (cwd, ...args) => time(process.execPath, [bench.badgewright, ...args], { cwd, env }).stdout;
  // A host that has not deployed yet. This spelling of loopback is no preview, so the site keeps a ledger.
  const host = createServer((_, response) => response.writeHead(404).end());
  await once(host.listen(0, '127.0.0.1').unref(), 'listening');
  const [source, siteUrl] = [
    bench.folder('source-service'),
    `http://[::ffff:7f00:1]:${host.address().port}/`,
  ];
  const codes = await makeSite(command, source, siteUrl);

  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const [remote, cwd, clone] = ['remote', 'service', 'clone'].map((name) => bench.folder(`${name}-${run}`));
    git(remote, 'clone', '--bare', source, '.');
    git(cwd, 'clone', remote, '.');
    runs.push(await withService(bench.badgewright, cwd, (url) => timeClaims(url, cwd, siteUrl, codes)));
    checkRemote(command, clone, remote, codes);
  }
  host.close();
  const all = (key) => runs.map((run) => run[key]);
  bench.report(
    `${ROOM} claims at once, ${AWARDS} awards`,
    median(all('room')),
    'one claim',
    median(all('one')),
    5,
  );
  bench.reportMemory('The service', Math.max(...all('megabytes')), 400);
}
