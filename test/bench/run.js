// Prints each speed as a ratio to a baseline measured in the same run. docs/performance.md has the figures.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateSite } from './generate.js';
import { median, time, timeNode } from './measure.js';

const command = join(import.meta.dirname, '../../dist/cli/main.js');
const cwd = mkdtempSync(join(tmpdir(), 'badgewright-bench-'));
const AWARDS = 10_000;

try {
  await generateSite(cwd, AWARDS);
  const runs = [1, 2, 3].map((run) => ({
    build: timeNode([command, 'build', '--output', `site-${run}`], { cwd }),
    copy: time('cp', ['-r', `site-${run}`, `copy-${run}`], { cwd }),
  }));
  const build = median(runs.map((run) => run.build.seconds));
  const copy = median(runs.map((run) => run.copy.seconds));
  const megabytes = Math.max(...runs.map((run) => run.build.megabytes));
  console.log(
    `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}; medians of ${runs.length} runs`,
  );
  console.log(
    `Cold build of ${AWARDS} awards: ${(build / copy).toFixed(2)} x cp -r ` +
      `(${build.toFixed(2)} s against ${copy.toFixed(2)} s), ${megabytes.toFixed(0)} MB at most`,
  );

  const signed = { cwd: join(cwd, 'signed') };
  await generateSite(signed.cwd, 2000);
  timeNode([command, 'keys', 'new'], signed);
  const signing = timeNode([command, 'build'], signed).seconds;
  const loop = Number(
    time(process.execPath, [join(import.meta.dirname, 'issue-loop.js'), '_site'], signed).stdout,
  );
  console.log(
    `Cold signed build of 2000 awards: ${(signing / loop).toFixed(2)} x a vc.issue loop (${signing.toFixed(2)} s against ${loop.toFixed(2)} s)`,
  );
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
