/** Deletes submissions with their images, reviews, flags and email addresses. */
import { join } from 'node:path';
import { isApplicant, SUBMISSION_FILE } from '../../content/reviews/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { forgetAddresses } from '../address-book.ts';
import { contentFolder } from '../catalog.ts';
import { deleteFolder } from '../recovery.ts';

/** Those with one of the `ids`, which are also their awards', and all from `email`. Returns how many. */
export function eraseSubmissions(
  workspace: Workspace,
  { ids, email }: { ids: string[]; email?: string },
): number {
  const content = contentFolder(workspace);
  const isTheirs = (folder: string): boolean => {
    if (email === undefined) return false;
    const [recipient] =
      /hmailto:[^\s'",}]+/.exec(content.readText(`${folder}/${SUBMISSION_FILE}`) ?? '') ?? [];
    return recipient !== undefined && isApplicant({ recipient }, email);
  };
  const folders = content
    .namesIn(content.name)
    .filter((name) => name.toLowerCase() === 'submissions')
    .flatMap((top) =>
      content.namesIn(`${content.name}/${top}`).map((id) => ({ id, folder: `${content.name}/${top}/${id}` })),
    )
    .filter(({ id, folder }) => ids.includes(id) || isTheirs(folder));

  // First, since the folders lead to them.
  forgetAddresses(workspace.root, [...ids, ...folders.map(({ id }) => id)], email);
  for (const { folder } of folders) deleteFolder(join(workspace.root, folder));
  return folders.length;
}
