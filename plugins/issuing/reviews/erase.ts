/** Deletes submissions with their images, reviews, flags and email addresses. */
import { join } from 'node:path';
import { ContentFolder, Findings } from '../../content/files/index.ts';
import { isApplicant, SUBMISSION_FILE } from '../../content/reviews/index.ts';
import { forgetAddresses } from '../address-book.ts';
import { deleteFolder } from '../leftovers.ts';

/** Those with one of the `ids`, which are also their awards', and all from `email`. Returns how many. */
export function eraseSubmissions(root: string, { ids, email }: { ids: string[]; email?: string }): number {
  const content = new ContentFolder(root, 'content', new Findings());
  const isTheirs = (folder: string): boolean => {
    if (email === undefined) return false;
    const [recipient] =
      /hmailto:[^\s'",}]+/.exec(content.readText(`${folder}/${SUBMISSION_FILE}`) ?? '') ?? [];
    return recipient !== undefined && isApplicant({ recipient }, email);
  };
  const folders = content
    .namesIn('content')
    .filter((name) => name.toLowerCase() === 'submissions')
    .flatMap((top) => content.namesIn(`content/${top}`).map((id) => ({ id, folder: `content/${top}/${id}` })))
    .filter(({ id, folder }) => ids.includes(id) || isTheirs(folder));

  // First, since the folders lead to them.
  forgetAddresses(root, [...ids, ...folders.map(({ id }) => id)], email);
  for (const { folder } of folders) deleteFolder(join(root, folder));
  return folders.length;
}
