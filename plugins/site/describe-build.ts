import { relative } from 'node:path';
import { count } from '../formats/text.ts';
import { formatProblem } from '../storage/index.ts';
import type { BuildSummary } from './build-summary.ts';

export function printWarnings({ warnings }: BuildSummary): void {
  for (const warning of warnings) console.warn(`Warning: ${formatProblem(warning)}`);
}

/** Says what a build did: warnings on standard error, then one line. */
export function describeBuild(summary: BuildSummary): void {
  const { badges, awards, written, unchanged, removed } = summary;
  printWarnings(summary);
  console.log(
    `Built ${count(badges, 'badge')} and ${count(awards, 'award')} in ${relative('.', summary.output)}/ ` +
      `(${count(written, 'file')} written, ${unchanged} unchanged, ${removed} removed).`,
  );
  if (summary.signed) console.log('Each award also has a signed Open Badges 3.0 credential.');
  if (summary.ledgerWritten) console.log(`Updated ${summary.ledgerWritten}: commit it with your content.`);
  if (summary.preview)
    console.log(`This is a preview: badges at ${summary.url} verify on this computer only.`);
}
