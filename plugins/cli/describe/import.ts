import { count } from '../../formats/text.ts';
import type { ImportedBadge, ImportResult } from '../../issuing/badges/index.ts';
import { formatProblem } from '../../storage/index.ts';
import { firstFew, indented, lines, paragraphs, titled } from '../output.ts';
import { printable } from '../terminal.ts';

function describeBadge({ name, files: [file, ...others], leftBehind, notes }: ImportedBadge): string[] {
  const beside = others.map((path) => path.split('/').at(-1)).join(', ');
  const remarks = [...notes, ...(leftBehind.length > 0 ? [`Left behind: ${leftBehind.join('; ')}.`] : [])];
  return [
    `${printable(name)}: ${file}${beside && `, with ${beside}`}`,
    ...remarks.map((remark) => indented([printable(remark)])),
  ];
}

export function describeImport({ imported, skipped, ignored, notes }: ImportResult, dryRun: boolean): string {
  const remark = ({ source, message }: ImportResult['notes'][number]) => printable(`${source}: ${message}`);
  const done = `${dryRun ? 'Would import' : 'Imported'} ${count(imported.length, 'badge')}:`;
  const next = lines(
    'Only badges are imported, not their awards. Read the new files, then bring the awards in with:',
    '  badgewright award --from <export.csv>',
  );
  return paragraphs(
    titled(done, imported.flatMap(describeBadge)) || 'There is no new badge to import.',
    titled(
      `Skipped ${count(skipped.length, 'badge')} that the site has already:`,
      skipped.map(({ name, slug }) => `${printable(name)}: ${slug}`),
    ),
    titled(`Ignored ${count(ignored.length, 'file')}:`, firstFew(ignored.map(remark), 10)),
    titled('Notes:', firstFew(notes.map(remark), 10)),
    dryRun ? 'Nothing was written.' : imported.length > 0 && next,
  );
}

export function describeUnread({ problems }: ImportResult): string {
  const shown = problems.map((problem) => formatProblem({ ...problem, file: printable(problem.file) }));
  return paragraphs(
    ...firstFew(shown, 10),
    `${count(problems.length, 'item')} could not be read. Fix that and import again: nothing comes in twice.`,
  );
}
