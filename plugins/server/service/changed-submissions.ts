import { groupBy } from '../../formats/group-by.ts';
import type { Change } from './queue/contract.ts';

/** The files of a change that lie in a submission's folder, by its id. */
export function submissionsIn({ after, files }: Change): Map<string, string[]> {
  const folder = `${after.folder}/submissions/`;
  const inside = files.filter((file) => file.startsWith(folder));
  return groupBy(inside, (file) => file.slice(folder.length).split('/')[0] ?? '');
}
