// Prints each speed as a ratio to a baseline measured in the same run. docs/performance.md has the figures.
// `npm run bench -- example help` runs only those measures.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { time } from './measure.js';
import { measures } from './measures.js';

function install(folder) {
  time('npm', ['pack', '--pack-destination', folder], { cwd: join(import.meta.dirname, '../..') });
  const [packed] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  time('npm', ['install', '--prefer-offline', `./${packed}`], { cwd: folder });
}

const verdict = (value, target) =>
  target === undefined ? '' : `, target ${target}: ${value <= target ? 'met' : 'MISSED'}`;

const worded = (seconds) => (seconds < 0.1 ? `${(seconds * 1000).toFixed(1)} ms` : `${seconds.toFixed(2)} s`);

const chosen = process.argv.slice(2);
const work = mkdtempSync(join(tmpdir(), 'badgewright-bench-'));
try {
  install(work);
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}; medians\n`);
  const bench = {
    badgewright: join(work, 'node_modules/badgewright/dist/cli/main.js'),
    eleventy: join(work, 'node_modules/@11ty/eleventy/cmd.cjs'),
    folder(name) {
      mkdirSync(join(work, name), { recursive: true });
      return join(work, name);
    },
    report(what, seconds, baseline, baselineSeconds, target) {
      const ratio = seconds / baselineSeconds;
      const times = `${worded(seconds)} against ${worded(baselineSeconds)}`;
      console.log(`${what}: ${ratio.toFixed(2)} x ${baseline}${verdict(ratio, target)} (${times})`);
    },
    reportMemory(what, megabytes, target) {
      console.log(`${what}, peak memory: ${megabytes.toFixed(0)} MB${verdict(megabytes, target)}`);
    },
  };
  for (const [name, measure] of Object.entries(measures)) {
    if (chosen.length === 0 || chosen.includes(name)) await measure(bench);
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
