import { relative } from 'node:path';
import { count } from '../formats/text.ts';
import { formatProblem } from '../storage/index.ts';
import type { BuildSummary } from './build-summary.ts';

/** Says what a build did: its warnings, then a line or a few. */
export function describeBuild(summary: BuildSummary, out: Pick<Console, 'log' | 'warn'>): void {
  const { badges, awards, written, unchanged, removed } = summary;
  for (const warning of summary.warnings) out.warn(`Warning: ${formatProblem(warning)}`);
  out.log(
    `Built ${count(badges, 'badge')} and ${count(awards, 'award')} in ${relative('.', summary.output)}/ ` +
      `(${count(written, 'file')} written, ${unchanged} unchanged, ${removed} removed).`,
  );
  if (summary.signed) out.log('Each award also has a signed Open Badges 3.0 credential.');
  if (summary.ledgerWritten) out.log(`Updated ${summary.ledgerWritten}: commit it with your content.`);
  if (summary.preview) out.log(`This is a preview: badges at ${summary.url} verify on this computer only.`);
}
