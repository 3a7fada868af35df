// Each run has a folder of its own: deleting many files slows the next writes on some file systems.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSite } from './generate.js';
import { median, time, timeNode } from './measure.js';
import { service } from './service.js';
import { studio } from './studio.js';
import { wallet } from './wallet.js';

const RUNS = 5;

const repeat = (count, run) => Array.from({ length: count }, (_, n) => run(n));
const middle = (runs, key) => median(runs.map((run) => run[key].seconds));

function copyOf(bench, source, name) {
  const cwd = bench.folder(name);
  cpSync(join(source, 'content'), join(cwd, 'content'), { recursive: true });
  return { cwd };
}

function help(bench) {
  const runs = repeat(11, () => ({
    help: time(process.execPath, [bench.badgewright, '--help']),
    node: time(process.execPath, ['-e', '0']),
  }));
  bench.report('--help', middle(runs, 'help'), 'node -e 0', middle(runs, 'node'), 3);
}

function example(bench) {
  const cwd = bench.folder('one-page');
  writeFileSync(join(cwd, 'index.md'), '# One page\n');
  const runs = repeat(7, (n) => ({
    ours: time(
      process.execPath,
      [bench.badgewright, 'build'],
      copyOf(bench, join(import.meta.dirname, '../..'), `example-${n}`),
    ),
    eleventy: time(process.execPath, [bench.eleventy], { cwd }),
  }));
  bench.report(
    'The example, cold',
    middle(runs, 'ours'),
    'a one-page Eleventy build',
    middle(runs, 'eleventy'),
    3,
  );
}

/** Cold means no output, cache or ledger. `more` measures further things on each built site. */
async function coldBuilds(bench, count, more = () => ({}), badges = 5) {
  const source = bench.folder(`source-${count}-${badges}`);
  await generateSite(source, count, badges);
  const runs = repeat(RUNS, (n) => {
    const site = copyOf(bench, source, `site-${count}-${badges}-${n}`);
    return { cold: timeNode([bench.badgewright, 'build'], site), ...more(site) };
  });
  return { runs, cold: middle(runs, 'cold'), memory: Math.max(...runs.map(({ cold }) => cold.megabytes)) };
}

const copyOutput = (site) => ({ copy: time('cp', ['-r', '_site', 'copy'], site) });

async function small(bench) {
  for (const count of [100, 1000]) {
    const { runs, cold } = await coldBuilds(bench, count, copyOutput);
    bench.report(`${count} awards, cold`, cold, 'cp -r', middle(runs, 'copy'));
  }
}

async function tenThousand(bench) {
  const roster = repeat(5000, (n) => `Example Newcomer ${n},newcomer${n}@example.org\n`);
  const { runs, cold, memory } = await coldBuilds(bench, 10_000, (site) => {
    const command = (...args) => timeNode([bench.badgewright, ...args], site);
    const { copy } = copyOutput(site);
    command('award', 'course-1', 'one-more@example.org', '--listed');
    const rebuild = command('build');
    command('seal');
    writeFileSync(join(site.cwd, 'roster.csv'), `Name,Email\n${roster.join('')}`);
    const award = command('award', 'course-1', '--from', 'roster.csv');
    writeFileSync(
      join(site.cwd, 'roster.csv'),
      `Name,Email\n${roster.join('').replaceAll('Example', 'Sample')}`,
    );
    return { copy, rebuild, award, update: command('award', 'course-1', '--from', 'roster.csv', '--update') };
  });
  bench.report('10000 awards, cold', cold, 'cp -r', middle(runs, 'copy'), 2.5);
  bench.reportMemory('10000 awards', memory);
  bench.report(
    'Rebuild after one more award',
    middle(runs, 'rebuild'),
    'that cp -r',
    middle(runs, 'copy'),
    1,
  );
  bench.report('award --from, 5000 rows into 10000 sealed', middle(runs, 'award'), 'the cold build', cold, 1);
  bench.report('award --update, 5000 changed names', middle(runs, 'update'), 'the cold build', cold, 1);
  bench.tenThousand = cold;
}

async function hundredThousand(bench) {
  const baseline = bench.tenThousand ?? (await coldBuilds(bench, 10_000)).cold;
  const { cold, memory } = await coldBuilds(bench, 100_000);
  bench.report('100000 awards, cold', cold, '10000', baseline, 11);
  bench.reportMemory('100000 awards', memory, 800);
}

async function manyBadges(bench) {
  const { runs, cold, memory } = await coldBuilds(bench, 1000, copyOutput, 500);
  bench.report('500 badges with 1000 awards, cold', cold, 'cp -r', middle(runs, 'copy'));
  bench.reportMemory('500 badges', memory, 400);
}

async function signed(bench) {
  const source = bench.folder('source-signed');
  await generateSite(source, 2000);
  const runs = repeat(RUNS, (n) => {
    const site = copyOf(bench, source, `signed-${n}`);
    timeNode([bench.badgewright, 'keys', 'new'], site);
    const build = timeNode([bench.badgewright, 'build'], site);
    const { stdout } = time(process.execPath, [join(import.meta.dirname, 'issue-loop.js'), '_site'], site);
    return { build, loop: { seconds: Number(stdout) } };
  });
  bench.report(
    '2000 signed awards, cold',
    middle(runs, 'build'),
    'a vc.issue loop',
    middle(runs, 'loop'),
    0.6,
  );
}

export const measures = {
  help,
  example,
  small,
  large: tenThousand,
  studio,
  service,
  wallet,
  signed,
  badges: manyBadges,
  huge: hundredThousand,
};
