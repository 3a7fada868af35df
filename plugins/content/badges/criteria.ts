/** What the files of a badge and of its translations have in common. */
import { numberedItems } from '../../formats/html/markdown.ts';
import type { Badge } from '../model/catalog.ts';
import type { Findings } from '../files/findings.ts';
import type { MarkdownFile } from '../files/markdown-file.ts';

export const badgeOpening = 'name: The name of the badge\ndescription: What an earner has achieved.';

export function readCriteria(
  { body, bodyPlace }: MarkdownFile<unknown>,
  { problems }: Findings,
): Pick<Badge, 'criteria' | 'numberedCriteria'> {
  if (body === '') {
    problems.add(bodyPlace, {
      code: 'missing-criteria',
      message: 'The badge has no criteria.',
      remedy: 'Below this line, write what it takes to earn it.',
    });
  }
  return { criteria: body, numberedCriteria: numberedItems(body) };
}
