/** Stands in for the whole suite where the public test files are missing. */
import { test } from 'vitest';
import { folder } from './vectors.js';

const warning = `THE CONFORMANCE SUITE WAS SKIPPED: there is no folder of public test files at ${folder}.`;
const remedy = 'Set BADGEWRIGHT_VECTORS to where it is.';

test('the public test files', ({ skip }) => {
  if (process.env.BADGEWRIGHT_VECTORS)
    throw new Error(`BADGEWRIGHT_VECTORS names ${folder}, which is missing.`);
  const rule = '!'.repeat(80);
  process.stderr.write(`\n${rule}\n${warning}\n${remedy}\n${rule}\n\n`);
  // GitHub shows this on the run's own page.
  if (process.env.GITHUB_ACTIONS) process.stdout.write(`::warning::${warning} ${remedy}\n`);
  skip();
});
