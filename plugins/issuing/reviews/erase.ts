/** Deletes submissions with their images, reviews, flags and email addresses. */
import { join } from 'node:path';
import { isApplicant, SUBMISSION_FILE } from '../../content/reviews/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { forgetAddresses } from '../address-book.ts';
import { contentFolder } from '../catalog.ts';
import { deleteFolder } from '../recovery.ts';

/** The files are not parsed, so that a damaged one keeps nobody from being erased. */
function submissionFolders(workspace: Workspace): { id: string; folder: string; text: () => string }[] {
  const content = contentFolder(workspace);
  return content
    .namesIn(content.name)
    .filter((name) => name.toLowerCase() === 'submissions')
    .flatMap((top) =>
      content.namesIn(`${content.name}/${top}`).map((id) => {
        const folder = `${content.name}/${top}/${id}`;
        return { id, folder, text: () => content.readText(`${folder}/${SUBMISSION_FILE}`) ?? '' };
      }),
    );
}

/** The earner's key of each submission, by its id. */
export function applicantsIn(workspace: Workspace): Map<string, string> {
  return new Map(
    submissionFolders(workspace).flatMap(({ id, text }) => {
      const [, earner] = /^earner: *['"]?(\w+)/m.exec(text()) ?? [];
      return earner === undefined ? [] : [[id, earner] as const];
    }),
  );
}

/** Those with one of the `ids`, which are also their awards', and all from `email`. Returns how many. */
export function eraseSubmissions(
  workspace: Workspace,
  { ids, email }: { ids: string[]; email?: string },
): number {
  const isTheirs = (text: () => string): boolean => {
    if (email === undefined) return false;
    const [recipient] = /hmailto:[^\s'",}]+/.exec(text()) ?? [];
    return recipient !== undefined && isApplicant({ recipient }, email);
  };
  const folders = submissionFolders(workspace).filter(({ id, text }) => ids.includes(id) || isTheirs(text));

  // First, since the folders lead to them.
  forgetAddresses(workspace.root, [...ids, ...folders.map(({ id }) => id)], email);
  for (const { folder } of folders) deleteFolder(join(workspace.root, folder));
  return folders.length;
}
