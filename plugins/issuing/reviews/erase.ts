/** Deletes submissions with their images, reviews and flags. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Findings } from '../../content/findings.ts';
import { ContentFolder } from '../../content/folder.ts';
import { isApplicant } from '../../content/reviews/rules.ts';
import { SUBMISSION_FILE } from '../../content/reviews/submissions.ts';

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

  for (const { folder } of folders) {
    const path = join(root, folder);
    // The file that says whose they are goes last, so that a second run finds what a killed one left.
    for (const name of readdirSync(path))
      if (name !== SUBMISSION_FILE) rmSync(join(path, name), { recursive: true });
    rmSync(path, { recursive: true });
  }
  return folders.length;
}
